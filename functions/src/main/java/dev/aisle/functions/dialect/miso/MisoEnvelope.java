package dev.aisle.functions.dialect.miso;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.reply.Reply;
import dev.aisle.functions.dialect.VendorReplies;
import dev.aisle.functions.http.ApiError;
import dev.aisle.functions.http.Refusal;
import java.util.function.LongSupplier;

/** What Miso puts around an answer or a refusal. */
final class MisoEnvelope {
    private MisoEnvelope() {}

    /** {@code elapsedNanos} is asked last, so that {@code took} includes reading the hits. */
    static Reply success(Reply data, String callId, LongSupplier elapsedNanos) {
        return json -> {
            json.writeStringField("message", "success");
            json.writeObjectFieldStart("data");
            json.writeStringField("miso_id", VendorReplies.uuid(callId));
            data.writeFields(json);
            json.writeNumberField("took", elapsedNanos.getAsLong() / 1_000_000);
            json.writeEndObject();
        };
    }

    /** Miso has two forms for a 422: texts in {@code data}, and located faults in {@code detail}. This gives both. */
    static ObjectNode failure(Refusal refusal) {
        ObjectNode body = Json.MAPPER.createObjectNode().put("errors", true).put("message", refusal.message());
        if (refusal.status() == ApiError.INVALID.status()) {
            for (Refusal.Cause cause : refusal.causes()) {
                body.withArrayProperty("data").add(cause.detail());
                ObjectNode entry = body.withArrayProperty("detail").addObject();
                locate(cause.field(), entry.putArray("loc").add("body"));
                entry.put("msg", cause.problem()).put("type", "value_error");
            }
        }
        return body;
    }

    private static void locate(String field, ArrayNode place) {
        for (String step : field.equals("body") ? new String[0] : field.split("[.\\[]", -1)) {
            if (step.matches("\\d{1,9}]")) {
                place.add(Integer.parseInt(step, 0, step.length() - 1, 10));
            } else {
                place.add(step);
            }
        }
    }
}
