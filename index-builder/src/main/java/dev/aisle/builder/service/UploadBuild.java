package dev.aisle.builder.service;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.builder.build.BuildRequest;
import dev.aisle.builder.build.BuildResult;
import dev.aisle.builder.build.context.BuildProgress;
import dev.aisle.builder.build.context.BuildProgress.Phase;
import dev.aisle.builder.file.BadFileException;
import dev.aisle.engine.input.Json;
import dev.aisle.store.pending.FeedUpload;
import dev.aisle.store.publication.Author;
import dev.aisle.store.publication.FeedEvent;
import dev.aisle.store.publication.Publications;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Builds one order of an upload, and keeps its status up to date for whoever is watching. For one use. */
final class UploadBuild implements BuildProgress {
    private static final Duration BETWEEN_REPORTS = Duration.ofSeconds(1);

    private final FeedUpload upload;
    private final FeedUpload.Order order;
    private final Clock clock;
    private Instant nextReport = Instant.MIN;
    private @Nullable Phase reported;
    private boolean muted;

    /** Publishes a feed. */
    interface Builder {
        BuildResult build(BuildRequest request, BuildProgress progress) throws IOException;
    }

    private UploadBuild(FeedUpload upload, FeedUpload.Order order, Clock clock) {
        this.upload = upload;
        this.order = order;
        this.clock = clock;
    }

    /** Skips an upload that has no order or has been built. */
    static JobReport.Step run(BuildJob.Upload job, Builder builder, Clock clock) throws IOException {
        FeedUpload.Order order = job.upload().order().read().orElse(null);
        if (order != null) {
            Optional<FeedUpload.Status> status = job.upload().status(order);
            Instant lastHeard = status.map(FeedUpload.Status::time).orElse(order.time());
            boolean isUnderWay = job.patience().isPositive()
                    && lastHeard.plus(job.patience()).isAfter(clock.instant());
            if (!isUnderWay && status.filter(FeedUpload.Status::finished).isEmpty()) {
                return new UploadBuild(job.upload(), order, clock).build(builder);
            }
        }
        return new JobReport.Skipped(BuildResult.Outcome.SUPERSEDED);
    }

    @Override
    public void update(Phase phase, long done, long total) {
        Instant now = clock.instant();
        if (muted || (phase == reported && now.isBefore(nextReport))) {
            return;
        }
        reported = phase;
        nextReport = now.plus(BETWEEN_REPORTS);
        ObjectNode progress = Json.MAPPER
                .createObjectNode()
                .put("phase", phase.name().toLowerCase(Locale.ROOT))
                .put("done", done)
                .put("total", total);
        try {
            upload.report(new FeedUpload.Status(order.time(), now, false, progress));
        } catch (IOException e) {
            muted = true; // Progress is not worth a build. If the store stays down, the build itself will say so.
        }
    }

    /** If another builder has just published this very pull, the pull has not failed. */
    private BuildResult ownIfPublished(BuildResult result) throws IOException {
        if (order.pulled() == null || result.outcome() != BuildResult.Outcome.SUPERSEDED) return result;
        boolean isOwn = new Publications(upload.store(), upload.index(), clock)
                .current()
                .map(publication -> publication.contents().feedEvent())
                .filter(event -> event.key().equals(upload.orderKey().value()))
                .isPresent();
        return isOwn ? result.withOutcome(BuildResult.Outcome.PUBLISHED) : result;
    }

    private BuildRequest request() {
        BuildRequest request = BuildRequest.of(upload.index(), List.of(new UploadedFeed(upload, order)))
                .withAuthor(requireNonNullElse(order.author(), Author.BUCKET))
                .withForce(order.force());
        FeedUpload.Pulled pulled = order.pulled();
        if (pulled != null && pulled.isUpdate()) {
            return request.withOrigin(BuildRequest.Origin.PULLED_UPDATE);
        }
        return request.withOrigin(pulled == null ? BuildRequest.Origin.PERSON : BuildRequest.Origin.PULL)
                .withEvent(new FeedEvent(upload.orderKey().value(), "", pulled == null ? order.time() : pulled.asOf()));
    }

    /** A failure is reported like a refusal and not thrown, since the person who is watching can order it again. */
    private JobReport.Step build(Builder builder) throws IOException {

        JobReport.Step step;
        try {
            step = new JobReport.Built(ownIfPublished(builder.build(request(), this)));
        } catch (BadFileException | IOException e) {
            step = new JobReport.UploadFailed(e);
        }
        upload.report(
                new FeedUpload.Status(order.time(), clock.instant(), true, new JobReport(List.of(step)).account()));
        if (step instanceof JobReport.Built) {
            upload.deleteParts();
        }
        return step;
    }
}
