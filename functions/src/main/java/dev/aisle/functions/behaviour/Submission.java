package dev.aisle.functions.behaviour;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.events.LogItem;
import dev.aisle.engine.input.Fault;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.input.NotAllowedException;
import dev.aisle.functions.http.ApiError;
import dev.aisle.functions.http.ApiException;
import dev.aisle.functions.http.Refusal;
import dev.aisle.functions.http.Response;
import dev.aisle.store.pending.Inbox;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The items of one call that are good, and the faults of those that are not. For one request. */
final class Submission {
    private static final int MOST_ITEMS = 1000;

    private final List<ObjectNode> accepted = new ArrayList<>();
    private final List<Refusal.Cause> faults = new ArrayList<>();

    /** Reads each item of the body's {@code data}, which may also be a single one. {@code reader} refuses one by throwing. */
    Submission(ObjectNode body, Function<ObjectNode, LogItem> reader) {
        JsonNode data = body.path("data");
        if (!data.isContainerNode()) {
            throw new InvalidInputException("data", "is required, as a list of objects");
        }
        if (data.isArray() && data.size() > MOST_ITEMS) {
            throw new InvalidInputException(
                    "data", "must have at most " + MOST_ITEMS + " entries; send the rest in another call");
        }
        int place = 0;
        for (JsonNode item : data.isArray() ? data : List.of(data)) {
            read(item, "data[" + place++ + "]", reader);
        }
    }

    /** Logs the good items with one write, and answers. If there are only bad ones, the call is refused. */
    Response postTo(Inbox inbox, Instant now) throws IOException {
        if (accepted.isEmpty() && !faults.isEmpty()) {
            throw new ApiException(new Refusal(faults));
        }
        if (!accepted.isEmpty()) {
            inbox.post(now, accepted);
        }
        ObjectNode reply = Json.MAPPER
                .createObjectNode()
                .put("message", faults.isEmpty() ? "success" : faults.getFirst().detail());
        reply.putObject("data").put("accepted", accepted.size());
        // Clients take even an empty list of errors for a failure.
        faults.forEach(fault -> reply.withArrayProperty("errors").add(fault.json()));
        return Response.of(200, reply);
    }

    private void read(JsonNode item, String place, Function<ObjectNode, LogItem> reader) {
        if (!(item instanceof ObjectNode object)) {
            faults.add(new Refusal.Cause(ApiError.INVALID, new Fault(place, "must be an object").detail()));
            return;
        }
        try {
            accepted.add(reader.apply(object).json());
        } catch (InvalidInputException | NotAllowedException e) {
            Refusal.Cause first = Refusal.of(e).orElseThrow().causes().getFirst();
            faults.add(new Refusal.Cause(first.error(), place + "." + first.detail()));
        }
    }
}
