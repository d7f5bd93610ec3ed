package dev.aisle.functions.dialect.miso;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.RequestBuilder;
import dev.aisle.engine.reply.Reply;
import dev.aisle.functions.access.Credentials;
import dev.aisle.functions.http.Request;
import dev.aisle.functions.http.Response;
import dev.aisle.functions.http.Route;
import dev.aisle.functions.search.ReadContext;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Miso's search, autocomplete, mget and bulk. Interactions go to the native route, which has the same form. Thread-safe. */
public final class MisoRoutes {
    private final ReadContext.Factory contexts;

    public MisoRoutes(ReadContext.Factory contexts) {
        this.contexts = contexts;
    }

    /** The rows for a routing table. */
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
            return BulkRequest.answer(bodyOf(request), request.id(), context);
        }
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
