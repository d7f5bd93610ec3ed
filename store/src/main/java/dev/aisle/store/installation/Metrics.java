package dev.aisle.store.installation;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.time.Instant;
import java.util.Map;

/**
 * Puts a value into a line of JSON in CloudWatch's embedded metric format, so that it costs a function no call.
 * Immutable.
 */
public final class Metrics {
    /** Writes nothing. */
    public static final Metrics NONE = new Metrics("");

    private static final String DIMENSION = "Installation";

    private final String installation;

    private Metrics(String installation) {
        this.installation = installation;
    }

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
        writeDirective(json, metric);
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void writeDirective(JsonGenerator json, Metric metric) throws IOException {
        json.writeStartObject();
        json.writeStringField("Namespace", "Aisle");
        json.writeArrayFieldStart("Dimensions");
        json.writeArray(new String[] {DIMENSION}, 0, 1);
        json.writeEndArray();
        json.writeArrayFieldStart("Metrics");
        json.writeStartObject();
        json.writeStringField("Name", metric.label());
        json.writeStringField("Unit", metric.unit());
        json.writeEndObject();
        json.writeEndArray();
        json.writeEndObject();
    }
}
