package dev.aisle.builder.lambda;

import com.amazonaws.services.lambda.runtime.Context;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.builder.build.BuildResult;
import dev.aisle.builder.service.BuildJob;
import dev.aisle.builder.service.JobReport;
import dev.aisle.builder.snapshot.Renewal;
import dev.aisle.engine.input.Json;
import dev.aisle.store.installation.Metric;
import dev.aisle.store.installation.Metrics;
import dev.aisle.store.publication.IndexName;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One call of the builder function. It runs each job and logs a line for it, even if an earlier one failed. */
final class Invocation {
    private final Function<BuildJob, JobReport> runner;
    private final JobLog log;
    private final Clock clock;
    private final ObjectNode reply = Json.MAPPER.createObjectNode();
    private final ArrayNode entries = reply.putArray("builds");
    private final List<Map.Entry<IndexName, BuildResult>> published = new ArrayList<>();
    private @Nullable IOException failure;

    Invocation(Function<BuildJob, JobReport> runner, Context context, Metrics metrics, Clock clock) {
        this.runner = runner;
        this.log = new JobLog(context, metrics, clock);
        this.clock = clock;
    }

    /** @param key of the object that gave rise to the job, if one did */
    void run(@Nullable String key, BuildJob job) throws IOException {
        Instant began = clock.instant();
        JobReport report = runner.apply(job);
        ObjectNode entry =
                key == null ? entries.addObject() : entries.addObject().put("key", key);
        entry.put("index", job.index().value()).setAll(report.account());
        if (failure == null && report.failure() instanceof IOException worthRetrying) {
            failure = worthRetrying;
        }
        BuildResult build = report.published().orElse(null);
        if (build == null) {
            logUnpublished(entry);
        } else {
            published.add(Map.entry(job.index(), build));
            double seconds = Duration.between(began, clock.instant()).toMillis() / 1000.0;
            log.write(entry, Metric.BUILD_SECONDS, seconds);
        }
    }

    /** Logs why an object gives rise to no job. */
    void decline(String key, String outcome, @Nullable String cause) throws IOException {
        logUnpublished(
                entries.addObject().put("key", key).put("outcome", outcome).put("cause", cause));
    }

    /** Logs what became of a snapshot, which never fails the call. */
    void report(Renewal renewal) throws IOException {
        ObjectNode entry = reply.withArrayProperty("snapshots")
                .addObject()
                .put("function", renewal.function())
                .put("snapshot", renewal.outcome().name().toLowerCase(Locale.ROOT))
                .put("detail", renewal.detail());
        log.write(entry, renewal.outcome() == Renewal.Outcome.FAILED ? Metric.SNAPSHOT_FAILURES : null, 1);
    }

    boolean anyPublished(BiPredicate<IndexName, BuildResult> test) {
        return published.stream().anyMatch(each -> test.test(each.getKey(), each.getValue()));
    }

    /** Returns the reply, or throws the first failure. When the event comes again, the finished jobs cost nothing. */
    ObjectNode finish() throws IOException {
        if (failure != null) {
            throw failure;
        }
        return reply;
    }

    private void logUnpublished(ObjectNode entry) throws IOException {
        log.write(entry, entry.path("outcome").asText().equals("refused") ? Metric.REFUSED_BUILDS : null, 1);
    }
}
