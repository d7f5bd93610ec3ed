package dev.aisle.builder.lambda;

import com.amazonaws.services.lambda.runtime.Context;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Json;
import dev.aisle.store.installation.Metric;
import dev.aisle.store.installation.Metrics;
import java.io.IOException;
import java.io.StringWriter;
import java.time.Clock;
import org.jspecify.annotations.Nullable;

/** Writes lines of JSON to the log of one call, each with a metric if it has one. */
record JobLog(Context context, Metrics metrics, Clock clock) {
    void write(ObjectNode entry, @Nullable Metric metric, double value) throws IOException {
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
