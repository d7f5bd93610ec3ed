package dev.aisle.functions.search;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Fault;
import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.input.RequestBuilder;
import dev.aisle.engine.reply.JsonFields;
import dev.aisle.engine.reply.Reply;
import dev.aisle.engine.request.SearchRequest;
import dev.aisle.functions.http.Request;
import dev.aisle.functions.http.Response;
import java.io.IOException;
import java.util.List;

/** The native batch. A search that is refused gets the error that it would have got alone, and the others run. */
final class MultiSearch {
    private static final Batch BATCH = new Batch(
            "results",
            new Fault(
                    "searches",
                    "those before this one took the batch's " + Batch.SECONDS_TO_BEGIN
                            + " seconds; send it again in a smaller batch"),
            refusal -> JsonFields.members(refusal.json()));

    private MultiSearch() {}

    static Response answer(Request request, ObjectNode body, ReadContext context) throws IOException {
        List<JsonNode> searches =
                Input.read(body, "body", in -> in.get("searches").required().list(Batch.MOST_SEARCHES, Input::node));
        Reply results = BATCH.run(searches, search -> authorize(search, context), context);
        return context.respond(json -> {
            json.writeStringField("request_id", request.id());
            results.writeFields(json);
            json.writeNumberField("took", request.elapsedNanos() / 1_000_000);
        });
    }

    private static Batch.Entry authorize(JsonNode search, ReadContext context) {
        if (!(search instanceof ObjectNode body)) {
            throw new InvalidInputException("searches", "each must be a JSON object, not " + Json.quote(search));
        }
        AuthorizedIndex index = context.authorize(new RequestBuilder(body));
        return _ -> run(index, body);
    }

    private static Reply run(AuthorizedIndex index, ObjectNode body) throws IOException {
        long start = System.nanoTime();
        Reply reply = index.search(SearchRequest.parse(body));
        return json -> {
            json.writeNumberField("publication", index.publication().source().publication());
            json.writeStringField("currency", index.publication().currency());
            reply.writeFields(json);
            json.writeNumberField("took", (System.nanoTime() - start) / 1_000_000);
        };
    }
}
