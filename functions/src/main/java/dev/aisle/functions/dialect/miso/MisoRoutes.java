package dev.aisle.functions.dialect.miso;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Fault;
import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.RequestBuilder;
import dev.aisle.engine.reply.JsonFields;
import dev.aisle.engine.reply.Reply;
import dev.aisle.functions.access.Credentials;
import dev.aisle.functions.http.Request;
import dev.aisle.functions.http.Response;
import dev.aisle.functions.http.Route;
import dev.aisle.functions.search.AuthorizedIndex;
import dev.aisle.functions.search.Batch;
import dev.aisle.functions.search.ReadContext;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Miso's search, autocomplete, mget and bulk. Interactions go to the native route, which has the same form. Thread-safe. */
public record MisoRoutes(ReadContext.Factory contexts) {
    /** Each call of a batch gets the status and the body that it would have got alone, even if others are refused. */
    private static final Batch BATCH = new Batch(
            "data",
            new Fault(
                    "requests",
                    "those before this one took " + Batch.SECONDS_TO_BEGIN + " seconds; send it again with fewer"),
            refusal -> result(refusal.status(), JsonFields.members(MisoEnvelope.failure(refusal))));

    public List<Route> routes() {
        var routes = new ArrayList<Route>();
        for (MisoApi api : MisoApi.values()) {
            routes.add(route(api.apiName(), request -> answer(api, request)));
        }
        routes.add(route("bulk", this::answerBulk));
        return routes;
    }

    private static Route route(String name, Route.Action action) {
        return new Route("POST", "/v1/" + name, action)
                .withErrors(refusal -> Response.of(refusal.status(), MisoEnvelope.failure(refusal)));
    }

    private Response answer(MisoApi api, Request request) throws IOException {
        try (ReadContext context = contexts.open(request)) {
            ObjectNode body = bodyOf(request);
            Reply data = api.answer(body, context.authorize(new RequestBuilder(body)));
            return context.respond(MisoEnvelope.success(data, request.id(), request::elapsedNanos));
        }
    }

    private Response answerBulk(Request request) throws IOException {
        try (ReadContext context = contexts.open(request)) {
            List<JsonNode> calls = Input.read(
                    bodyOf(request),
                    "body",
                    in -> in.get("requests").required().list(Batch.MOST_SEARCHES, Input::node));
            Reply results = BATCH.run(calls, call -> authorize(call, request.id(), context), context);
            return context.respond(json -> {
                // If this is true, Miso's SDK settles none of the calls' promises.
                json.writeBooleanField("errors", false);
                results.writeFields(json);
            });
        }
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

    private static ObjectNode bodyOf(Request request) {
        for (String name : request.parameterLists().keySet()) {
            if (!name.equals(Credentials.KEY_PARAMETER)) {
                throw new InvalidInputException(name, "is not read from the address; move it into the body");
            }
        }
        return request.body();
    }
}
