package dev.aisle.functions.dialect.miso;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Fault;
import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.RequestBuilder;
import dev.aisle.engine.reply.JsonFields;
import dev.aisle.engine.reply.Reply;
import dev.aisle.functions.http.Response;
import dev.aisle.functions.search.AuthorizedIndex;
import dev.aisle.functions.search.Batch;
import dev.aisle.functions.search.ReadContext;
import java.io.IOException;
import java.util.List;

/** Miso's batch. Each call gets the status and the body that it would have got alone, even if others are refused. */
final class BulkRequest {
    private static final Batch BATCH = new Batch(
            "data",
            new Fault(
                    "requests",
                    "those before this one took " + Batch.SECONDS_TO_BEGIN + " seconds; send it again with fewer"),
            refusal -> result(refusal.status(), JsonFields.members(MisoEnvelope.failure(refusal))));

    private BulkRequest() {}

    static Response answer(ObjectNode body, String requestId, ReadContext context) throws IOException {
        List<JsonNode> calls =
                Input.read(body, "body", in -> in.get("requests").required().list(Batch.MOST_SEARCHES, Input::node));
        Reply results = BATCH.run(calls, call -> authorize(call, requestId, context), context);
        return context.respond(json -> {
            json.writeBooleanField("errors", false); // If this is true, Miso's SDK settles none of the calls' promises.
            results.writeFields(json);
        });
    }

    private static Batch.Entry authorize(JsonNode call, String requestId, ReadContext context) {
        MisoApi api = MisoApi.named(Input.read(call, "requests", in -> {
            in.get("body").required().object(Input::allowOthers);
            return in.get("api_name").required().string("");
        }));
        ObjectNode body = (ObjectNode) call.required("body");
        AuthorizedIndex index = context.authorize(new RequestBuilder(body));
        return position -> {
            long start = System.nanoTime();
            Reply data = api.answer(body, index);
            return result(200, MisoEnvelope.success(data, requestId + '/' + position, () -> System.nanoTime() - start));
        };
    }

    private static Reply result(int status, Reply body) {
        return json -> {
            json.writeBooleanField("error", status != 200);
            json.writeNumberField("status_code", status);
            JsonFields.object(json, "body", body);
        };
    }
}
