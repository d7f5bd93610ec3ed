package dev.aisle.functions.dialect.algolia;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Fault;
import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.reply.Reply;
import dev.aisle.functions.access.Credentials;
import dev.aisle.functions.http.ApiError;
import dev.aisle.functions.http.ApiException;
import dev.aisle.functions.http.Request;
import dev.aisle.functions.http.Response;
import dev.aisle.functions.http.Route;
import dev.aisle.functions.search.AuthorizedIndex;
import dev.aisle.functions.search.Batch;
import dev.aisle.functions.search.ReadContext;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The three search routes of Algolia's API. Thread-safe. */
public record AlgoliaRoutes(ReadContext.Factory contexts) {
    static final String KEY = "x-algolia-api-key";

    /** As at Algolia, one request that is refused fails the whole batch. */
    private static final Batch BATCH = new Batch(
            "results",
            new Fault("requests", "took over " + Batch.SECONDS_TO_BEGIN + " seconds; send fewer at once"),
            refusal -> {
                throw new ApiException(refusal);
            });

    public List<Route> routes() {
        Route.Action facetSearch = request -> answer(request, request.segment("facet"));
        return Stream.of(
                        new Route("POST", "/1/indexes/{index}/queries", this::answerBatch),
                        new Route("POST", "/1/indexes/{index}/query", request -> answer(request, null)),
                        new Route("POST", "/1/indexes/{index}/facets/{facet+}/query", facetSearch))
                .map(route -> route.withErrors(AlgoliaErrors::reply))
                .toList();
    }

    private Response answer(Request request, @Nullable String facet) throws IOException {
        try (ReadContext context = contexts.open(request, keyOf(request))) {
            ObjectNode parameters = ParameterValues.merged(request.body()).put("indexName", request.segment("index"));
            if (facet != null) {
                parameters.put("type", "facet").put("facet", facet);
            }
            AlgoliaQuery query = AlgoliaQuery.read(parameters, context::canRead);
            AuthorizedIndex index = context.authorize(query.request());
            return context.respond(AlgoliaResult.of(query, index, request.id()));
        }
    }

    private Response answerBatch(Request request) throws IOException {
        if (!request.segment("index").equals("*")) {
            throw ApiError.NOT_FOUND.of("path", "a batch goes to /1/indexes/*/queries");
        }
        try (ReadContext context = contexts.open(request, keyOf(request))) {
            List<ObjectNode> requests = Input.read(request.body(), "body", AlgoliaRoutes::requests);
            Reply results = BATCH.run(requests, one -> authorize(one, request.id(), context), context);
            return context.respond(results);
        }
    }

    private static Batch.Entry authorize(ObjectNode parameters, String requestId, ReadContext context) {
        AlgoliaQuery query = AlgoliaQuery.read(ParameterValues.merged(parameters), context::canRead);
        AuthorizedIndex index = context.authorize(query.request());
        return position -> AlgoliaResult.of(query, index, requestId + '/' + position);
    }

    private static List<ObjectNode> requests(Input batch) {
        ParameterValues.choice(batch.get("strategy"), "none");
        return batch.get("requests").required().list(Batch.MOST_SEARCHES, request -> {
            if (request.node() instanceof ObjectNode parameters) {
                return parameters;
            }
            request.fault("must be an object");
            return Json.MAPPER.createObjectNode();
        });
    }

    /** Algolia's browser clients send their {@code x-} headers as query parameters. Any other parameter is refused. */
    private static String keyOf(Request request) {
        String key = request.header(KEY).strip();
        for (Map.Entry<String, String> parameter : request.parameters().entrySet()) {
            String name = parameter.getKey().toLowerCase(Locale.ROOT);
            if (name.equals(KEY) && key.isEmpty()) {
                key = parameter.getValue();
            } else if (!name.startsWith("x-") && !name.equals(Credentials.KEY_PARAMETER)) {
                throw new InvalidInputException(parameter.getKey(), "belongs in the body; move it there");
            }
        }
        return key;
    }
}
