package dev.aisle.builder.lambda;

import com.amazonaws.services.lambda.runtime.Context;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.builder.file.BadFileException;
import dev.aisle.builder.snapshot.Renewal;
import dev.aisle.engine.input.Json;
import dev.aisle.store.installation.Metric;
import dev.aisle.store.installation.Metrics;
import java.io.IOException;
import java.io.StringWriter;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The pieces of work in one call of the builder. Each gets its turn and its log line, whatever became of the others. */
final class InvocationLog {
    private final Context context;
    private final Metrics metrics;
    private final Clock clock;
    private final ObjectNode reply = Json.MAPPER.createObjectNode();
    private final ArrayNode entries = reply.putArray("builds");
    private @Nullable IOException failure;

    /** Does one piece of work, and says in the entry what came of it. */
    interface Work {
        void run(ObjectNode entry) throws IOException;
    }

    InvocationLog(Context context, Metrics metrics, Clock clock) {
        this.context = context;
        this.metrics = metrics;
        this.clock = clock;
    }

    void run(String subject, String name, Work work) throws IOException {
        Instant began = clock.instant();
        ObjectNode entry = entries.addObject().put(subject, name);
        try {
            work.run(entry);
        } catch (BadFileException e) {
            entry.put("outcome", "refused").put("cause", e.getMessage());
        } catch (IOException e) {
            entry.put("outcome", "failed").put("cause", e.getMessage());
            failure = failure == null ? e : failure;
        }
        switch (entry.path("outcome").asText()) {
            case "published" ->
                log(
                        entry,
                        Metric.BUILD_SECONDS,
                        Duration.between(began, clock.instant()).toMillis() / 1000.0);
            case "refused" -> log(entry, Metric.REFUSED_BUILDS, 1);
            default -> log(entry, null, 0);
        }
    }

    /** Logs what became of a snapshot, which never fails the call. */
    void report(Renewal renewal) throws IOException {
        ObjectNode entry = reply.withArrayProperty("snapshots")
                .addObject()
                .put("function", renewal.function())
                .put("snapshot", renewal.outcome().name().toLowerCase(Locale.ROOT))
                .put("detail", renewal.detail());
        log(entry, renewal.outcome() == Renewal.Outcome.FAILED ? Metric.SNAPSHOT_FAILURES : null, 1);
    }

    /** The accounts of the builds that published. */
    Stream<JsonNode> published() {
        return entries.valueStream()
                .filter(entry -> entry.path("outcome").asText().equals("published"));
    }

    /** Returns the reply, or throws the first failure. On the retry the finished pieces are repeats, and cost nothing. */
    ObjectNode finish() throws IOException {
        if (failure != null) {
            throw failure;
        }
        return reply;
    }

    private void log(ObjectNode entry, @Nullable Metric metric, double value) throws IOException {
        var line = new StringWriter();
        try (JsonGenerator json = Json.MAPPER.createGenerator(line)) {
            json.writeStartObject();
            for (var field : entry.properties()) {
                json.writeObjectField(field.getKey(), field.getValue());
            }
            if (metric != null) {
                metrics.write(json, clock.instant(), metric, value);
            }
            json.writeEndObject();
        }
        context.getLogger().log(line + "\n");
    }
}
