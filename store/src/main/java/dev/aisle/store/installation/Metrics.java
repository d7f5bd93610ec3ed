package dev.aisle.store.installation;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.time.Instant;
import java.util.Map;

/**
 * Puts a value into a line of JSON in CloudWatch's embedded metric format, so that it costs a function no call.
 * Immutable.
 */
public record Metrics(String installation) {
    /** Writes nothing. */
    public static final Metrics NONE = new Metrics("");

    static final String DIMENSION = "Installation";

    /** The metrics of the installation that {@code AISLE_INSTALLATION} names. Without it there are none. */
    public static Metrics of(Map<String, String> environment) {
        return new Metrics(environment.getOrDefault("AISLE_INSTALLATION", "").strip());
    }

    /** Adds fields to the line's outermost object, which must be open. At most once a line. */
    public void write(JsonGenerator json, Instant time, Metric metric, double value) throws IOException {
        if (installation.isEmpty()) {
            return;
        }
        json.writeStringField(DIMENSION, installation);
        json.writeNumberField(metric.label(), value);
        json.writeObjectFieldStart("_aws");
        json.writeNumberField("Timestamp", time.toEpochMilli());
        json.writeArrayFieldStart("CloudWatchMetrics");
        json.writeRawValue(metric.directive);
        json.writeEndArray();
        json.writeEndObject();
    }
}
