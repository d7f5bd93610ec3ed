package dev.aisle.store.pending;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.store.document.DocumentFields;
import dev.aisle.store.document.DocumentFormat;
import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.publication.Author;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One change, as it was logged.
 *
 * @param time by the writer's clock
 * @param bytes its size in the store
 * @param author null if its writer named none
 */
public record LogEntry(
        long number,
        Instant time,
        Change change,
        int bytes,
        @Nullable Author author) {
    private static final DocumentFormat FORMAT = new DocumentFormat(
            1,
            "restore it, or give up that change by replacing it with {\"format\":1,\"time\":\"2000-01-01T00:00:00Z\",\"kind\":\"build\"}");

    /** The stored form. The random {@code writer} makes the bytes unique, so that a writer can tell its own entry from an equal change. */
    static byte[] write(Change change, Instant time, String writer, @Nullable Author author) throws IOException {
        return FORMAT.write(json -> {
            json.put("time", time.toString()).put("writer", writer);
            Author.addTo(json, author);
            switch (change) {
                case Change.Edits(List<JsonNode> edits) ->
                    json.put("kind", "edits").putArray("edits").addAll(edits);
                case Change.Publish(JsonNode settings) ->
                    json.put("kind", "publish").set("settings", settings);
                case Change.Reactivate(long publication, JsonNode settings, boolean withCatalog) ->
                    json.put("kind", "reactivate")
                            .put("publication", publication)
                            .put("with_catalog", withCatalog)
                            .set("settings", settings);
                case Change.Recovery(boolean active) ->
                    json.put("kind", "recovery").put("active", active);
                case Change.Delete _ -> json.put("kind", "delete");
                case Change.Build _ -> json.put("kind", "build");
            }
        });
    }

    static LogEntry read(ObjectKey key, long number, byte[] content) throws IOException {
        return FORMAT.read(
                key,
                content,
                json -> new LogEntry(number, json.instant("time"), change(json), content.length, Author.of(json)));
    }

    private static Change change(DocumentFields json) {
        return switch (json.text("kind")) {
            case "edits" -> new Change.Edits(json.values("edits"));
            case "publish" -> new Change.Publish(json.json("settings"));
            case "reactivate" ->
                new Change.Reactivate(json.number("publication"), json.json("settings"), json.flag("with_catalog"));
            case "recovery" -> new Change.Recovery(json.flag("active"));
            case "delete" -> new Change.Delete();
            case "build" -> new Change.Build();
            default -> throw new IllegalArgumentException("its kind is unknown");
        };
    }
}
