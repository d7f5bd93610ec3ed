package dev.aisle.functions.service;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Json;
import dev.aisle.store.pending.FeedUpload;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;

/** How the build of an upload stands. */
public final class UploadState {
    /** Longer than the builder function may run. */
    private static final Duration SILENCE = Duration.ofMinutes(16);

    private UploadState() {}

    /** As the API shows it. It has a {@code build} once it has ended. */
    public static ObjectNode of(FeedUpload upload, FeedUpload.Order order, Instant now) throws IOException {
        FeedUpload.Status status = upload.status(order).orElse(null);
        ObjectNode state = Json.MAPPER.createObjectNode().put("name", order.name());
        if (status != null && status.finished()) {
            state.put("state", "finished").set("build", status.detail());
        } else if ((status == null ? order.time() : status.time()).plus(SILENCE).isBefore(now)) {
            String cause = "the builder has not been heard from for " + SILENCE.toMinutes()
                    + " minutes; if the feed needs longer than Lambda allows, run aisle build --store s3://… on any machine";
            state.put("state", "finished")
                    .putObject("build")
                    .put("outcome", "failed")
                    .put("cause", cause);
        } else if (status != null) {
            state.put("state", "building").set("progress", status.detail());
        } else {
            state.put("state", "waiting");
        }
        return state;
    }
}
