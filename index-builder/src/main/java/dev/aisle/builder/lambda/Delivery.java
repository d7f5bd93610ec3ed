package dev.aisle.builder.lambda;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.builder.service.BuildJob;
import dev.aisle.engine.input.Json;
import dev.aisle.store.publication.IndexName;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One event for the builder: from the bucket, from the schedule, or a reminder. A reminder is the builder's message
 * to itself that an entry of a change log is still to be published.
 *
 * @param receipt names the queue's message that held the event. Null if the function was called with the event itself
 * @param isRetry whether an earlier call had this message, and so may have left its work half done
 */
record Delivery(JsonNode event, @Nullable String receipt, boolean isRetry) {
    private static final int REMINDER_FORMAT = 1;

    /** The events in what Lambda passed to the handler. */
    static List<Delivery> in(JsonNode payload) throws IOException {
        if (!payload.at("/Records/0/eventSource").asText().equals("aws:sqs")) {
            return List.of(new Delivery(payload, null, false));
        }
        var deliveries = new ArrayList<Delivery>();
        for (JsonNode message : payload.path("Records")) {
            deliveries.add(new Delivery(
                    Json.MAPPER.readTree(message.path("body").asText()),
                    message.path("receiptHandle").asText(),
                    message.at("/attributes/ApproximateReceiveCount").asInt() > 1));
        }
        return deliveries;
    }

    /** The event that {@link #reminder} reads. */
    static String reminderOf(BuildJob.Changes job) {
        var json = Json.MAPPER.createObjectNode().put("format", REMINDER_FORMAT);
        json.putObject("pending").put("index", job.index().value()).put("entry", job.entry());
        return json.toString();
    }

    /** Null if the event is no reminder. */
    @Nullable
    BuildJob reminder() {
        String index = event.at("/pending/index").asText();
        return event.path("format").asInt() == REMINDER_FORMAT && IndexName.isValid(index)
                ? new BuildJob.Changes(
                        new IndexName(index), event.at("/pending/entry").asLong(), isRetry)
                : null;
    }

    /** False for the message with which S3 tests the queue. */
    boolean asksForWork() {
        return event.has("Records") || isScheduled() || reminder() != null;
    }

    boolean isScheduled() {
        return event.path("detail-type").asText().equals("Scheduled Event");
    }
}
