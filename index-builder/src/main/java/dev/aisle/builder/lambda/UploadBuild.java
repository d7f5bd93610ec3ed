package dev.aisle.builder.lambda;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.builder.build.BuildRequest;
import dev.aisle.builder.build.BuildResult;
import dev.aisle.builder.build.MassRemovalException;
import dev.aisle.builder.build.context.BuildProgress;
import dev.aisle.builder.build.context.BuildProgress.Phase;
import dev.aisle.builder.file.BadFileException;
import dev.aisle.engine.input.Json;
import dev.aisle.store.pending.FeedUpload;
import dev.aisle.store.publication.FeedEvent;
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

    /** Builds an upload unless it has no order, has been built, or was ordered or heard of within {@code patience}. Returns what came of it. */
    static Optional<ObjectNode> run(FeedUpload upload, Duration patience, Builder builder, Clock clock)
            throws IOException {
        FeedUpload.Order order = upload.order().read().orElse(null);
        if (order == null) {
            return Optional.empty();
        }
        Optional<FeedUpload.Status> status = upload.status(order);
        Instant lastWord = status.map(FeedUpload.Status::time).orElse(order.time());
        if (status.filter(FeedUpload.Status::finished).isPresent()
                || (patience.isPositive() && lastWord.plus(patience).isAfter(clock.instant()))) {
            return Optional.empty();
        }
        return Optional.of(new UploadBuild(upload, order, clock).build(builder));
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

    /** A failure is reported like a refusal and not thrown, since the person who is watching can order it again. */
    private ObjectNode build(Builder builder) throws IOException {
        BuildRequest request = BuildRequest.of(upload.index(), List.of(new UploadedFeed(upload, order)))
                .withForce(order.force())
                .withEvent(new FeedEvent(upload.orderKey().value(), "", order.time()));
        ObjectNode account = Json.MAPPER.createObjectNode();
        try {
            account.setAll(builder.build(request, this).account());
        } catch (BadFileException e) {
            account.put("outcome", "refused")
                    .put("cause", e.getMessage())
                    .put("forcible", e instanceof MassRemovalException);
        } catch (IOException e) {
            account.put("outcome", "failed").put("cause", e.getMessage());
        }
        upload.report(new FeedUpload.Status(order.time(), clock.instant(), true, account));
        if (!account.has("cause")) {
            upload.deleteParts();
        }
        return account;
    }
}
