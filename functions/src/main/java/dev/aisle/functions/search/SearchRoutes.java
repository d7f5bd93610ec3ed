package dev.aisle.functions.search;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Fault;
import dev.aisle.engine.input.GetForm;
import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.input.RequestBuilder;
import dev.aisle.engine.input.ValueType;
import dev.aisle.engine.reply.JsonFields;
import dev.aisle.engine.reply.Reply;
import dev.aisle.engine.request.Caller;
import dev.aisle.engine.request.CompletionRequest;
import dev.aisle.engine.request.RecommendationRequest;
import dev.aisle.engine.request.SearchRequest;
import dev.aisle.engine.search.SearchEngine;
import dev.aisle.functions.access.Credentials;
import dev.aisle.functions.http.Request;
import dev.aisle.functions.http.Response;
import dev.aisle.functions.http.Route;
import dev.aisle.functions.serving.MappedPublication;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Translates between HTTP and the engine. Thread-safe. */
public record SearchRoutes(ReadContext.Factory contexts) {
    /** A search of a batch that is refused gets the error that it would have got alone, and the others run. */
    private static final Batch BATCH = new Batch(
            "results",
            new Fault(
                    "searches",
                    "those before this one took the batch's " + Batch.SECONDS_TO_BEGIN
                            + " seconds; send it again in a smaller batch"),
            refusal -> JsonFields.members(refusal.json()));

    public List<Route> routes() {
        var routes = new ArrayList<Route>();
        add(routes, "/v1/search", SearchRequest.TYPE, SearchEngine::search);
        add(routes, "/v1/facets", SearchRequest.TYPE, SearchEngine::facets);
        add(routes, "/v1/autocomplete", CompletionRequest.TYPE, SearchEngine::complete);
        add(routes, "/v1/recommendations", RecommendationRequest.TYPE, SearchEngine::recommend);
        routes.add(new Route("POST", "/v1/multi-search", this::answerBatch));
        routes.add(new Route("GET", "/v1/health", _ -> health()));
        return routes;
    }

    private <R> void add(List<Route> routes, String path, ValueType<R> type, Operation<R> operation) {
        var queryString = new GetForm(type);
        routes.add(new Route(
                "GET", path, request -> answer(request, get -> queryString.toBody(fieldsIn(get)), type, operation)));
        routes.add(new Route("POST", path, request -> answer(request, SearchRoutes::postedBody, type, operation)));
    }

    private <R> Response answer(
            Request request, Function<Request, ObjectNode> bodyOf, ValueType<R> type, Operation<R> operation)
            throws IOException {
        try (ReadContext context = contexts.open(request)) {
            ObjectNode body = bodyOf.apply(request);
            AuthorizedIndex index = context.authorize(new RequestBuilder(body));
            MappedPublication publication = index.publication();
            Reply reply = operation.run(index.engine(), type.parse(body, "body"), index.caller());
            return Response.streamed(publication.source(), json -> {
                writeHeading(index, json);
                json.writeStringField("request_id", request.id());
                reply.writeFields(json);
                json.writeNumberField("took", request.elapsedNanos() / 1_000_000); // Last, to count reading the hits.
            });
        }
    }

    private Response answerBatch(Request request) throws IOException {
        try (ReadContext context = contexts.open(request)) {
            List<JsonNode> searches = Input.read(
                    postedBody(request),
                    "body",
                    in -> in.get("searches").required().list(Batch.MOST_SEARCHES, Input::node));
            Reply results = BATCH.run(searches, search -> authorize(search, context), context);
            return context.respond(json -> {
                json.writeStringField("request_id", request.id());
                results.writeFields(json);
                json.writeNumberField("took", request.elapsedNanos() / 1_000_000);
            });
        }
    }

    private static Batch.Entry authorize(JsonNode search, ReadContext context) {
        if (!(search instanceof ObjectNode body)) {
            throw new InvalidInputException("searches", "each must be a JSON object, not " + Json.quote(search));
        }
        AuthorizedIndex index = context.authorize(new RequestBuilder(body));
        return _ -> {
            long start = System.nanoTime();
            Reply reply = index.search(SearchRequest.parse(body));
            return json -> {
                writeHeading(index, json);
                reply.writeFields(json);
                json.writeNumberField("took", (System.nanoTime() - start) / 1_000_000);
            };
        };
    }

    private static void writeHeading(AuthorizedIndex index, JsonGenerator json) throws IOException {
        MappedPublication publication = index.publication();
        json.writeNumberField("publication", publication.source().publication());
        json.writeStringField("currency", publication.currency());
        if (publication.baseUrl() != null) {
            json.writeStringField("base_url", publication.baseUrl());
        }
        publication.arms().writeArms(index.caller(), json);
    }

    private Response health() {
        contexts.access().requireServing();
        return Response.of(200, Json.MAPPER.createObjectNode().put("status", "ok"));
    }

    private static ObjectNode postedBody(Request request) {
        if (!request.parameters().isEmpty()) {
            List<Fault> misplaced = fieldsIn(request).keySet().stream()
                    .map(name -> new Fault(name, "belongs in the body of a POST; move it there, or use GET"))
                    .toList();
            if (!misplaced.isEmpty()) {
                throw new InvalidInputException(misplaced);
            }
        }
        return request.body();
    }

    private static Map<String, String> fieldsIn(Request request) {
        Map<String, String> parameters = request.parameters();
        return parameters.containsKey(Credentials.KEY_PARAMETER) ? Credentials.withoutKey(parameters) : parameters;
    }

    private interface Operation<R> {
        Reply run(SearchEngine engine, R request, Caller caller) throws IOException;
    }
}
