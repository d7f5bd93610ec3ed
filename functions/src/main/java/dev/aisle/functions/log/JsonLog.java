package dev.aisle.functions.log;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.aisle.engine.input.Json;
import dev.aisle.store.installation.Metric;
import dev.aisle.store.installation.Metrics;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.Instant;

/** Writes each entry as one line of JSON, in one write, so that the lines of several threads never mix. */
record JsonLog(PrintStream out, Clock clock, Metrics metrics) implements Log {

    @Override
    public void request(RequestSummary request) {
        long micros = request.nanos() / 1000;
        write("INFO", (json, now) -> {
            json.writeStringField("request_id", request.id());
            json.writeStringField("route", request.route());
            json.writeNumberField("status", request.status());
            json.writeNumberField("duration_us", micros);
            if (request.source() != null) {
                json.writeStringField("index", request.source().index());
                json.writeNumberField("publication", request.source().publication());
            }
            if (request.status() >= 500) {
                metrics.write(json, now, Metric.SERVER_ERRORS, 1);
            } else if (request.search()) {
                metrics.write(json, now, Metric.SEARCH_LATENCY, micros / 1000.0);
            }
        });
    }

    @Override
    public void problem(String message) {
        write("WARN", (json, now) -> {
            json.writeStringField("message", message);
            metrics.write(json, now, Metric.SERVING_PROBLEMS, 1);
        });
    }

    @Override
    public void defect(String requestId, Throwable cause) {
        var trace = new StringWriter();
        cause.printStackTrace(new PrintWriter(trace));
        write("ERROR", (json, now) -> {
            json.writeStringField("request_id", requestId);
            json.writeStringField("message", cause.toString());
            json.writeStringField("stack_trace", trace.toString());
        });
    }

    private void write(String level, Entry entry) {
        var line = new ByteArrayOutputStream(512);
        Instant now = clock.instant();
        try {
            try (JsonGenerator json = Json.MAPPER.getFactory().createGenerator(line)) {
                json.writeStartObject();
                json.writeStringField("timestamp", now.toString());
                json.writeStringField("level", level);
                entry.writeTo(json, now);
                json.writeEndObject();
            }
            line.write('\n');
            line.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException("neither memory nor a PrintStream throws", e);
        }
    }

    private interface Entry {
        void writeTo(JsonGenerator json, Instant now) throws IOException;
    }
}
