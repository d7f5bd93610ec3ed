package dev.aisle.functions.dialect.algolia;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.view.TimeBudget;
import dev.aisle.functions.access.Credentials;
import dev.aisle.functions.http.ApiError;
import dev.aisle.functions.http.ApiException;
import dev.aisle.functions.http.Request;
import dev.aisle.functions.http.Response;
import dev.aisle.functions.http.Route;
import dev.aisle.functions.search.Batches;
import dev.aisle.functions.search.Visits;
import java.io.IOException;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The three search routes of Algolia's API. Thread-safe. */
public final class AlgoliaRoutes {
    private static final String KEY = "x-algolia-api-key";

    private final Visits visits;
    private final Clock clock;

    public AlgoliaRoutes(Visits visits, Clock clock) {
        this.visits = visits;
        this.clock = clock;
    }

    /** The rows for a routing table. */
    public List<Route> routes() {
        return Stream.of(
                        new Route("POST", "/1/indexes/{index}/queries", this::answerBatch),
                        new Route("POST", "/1/indexes/{index}/query", request -> answer(request, null)),
                        new Route(
                                "POST",
                                "/1/indexes/{index}/facets/{facet+}/query",
                                request -> answer(request, request.segment("facet"))))
                .map(route -> route.withErrors(AlgoliaErrors::reply))
                .toList();
    }

    private Response answer(Request request, @Nullable String facet) throws IOException {
        try (Visits.Visit visit = visits.begin(request, keyOf(request))) {
            ObjectNode parameters = ParameterValues.merged(request.body()).put("indexName", request.segment("index"));
            if (facet != null) {
                parameters.put("type", "facet").put("facet", facet);
            }
            AlgoliaQuery query = AlgoliaQuery.read(parameters, visit::offers);
            Visits.Admission admitted = visit.admit(query.body().json());
            return Response.streamed(
                    visit.source(),
                    json -> AlgoliaResult.of(query, admitted, request.id()).writeFields(json));
        }
    }

    /** As at Algolia, one request that is refused fails the whole batch. */
    private Response answerBatch(Request request) throws IOException {
        if (!request.segment("index").equals("*")) {
            throw new ApiException(ApiError.NOT_FOUND, "path", "a batch goes to /1/indexes/*/queries");
        }
        try (Visits.Visit visit = visits.begin(request, keyOf(request))) {
            List<AlgoliaQuery> queries = new ArrayList<>();
            List<Visits.Admission> admissions = new ArrayList<>();
            for (ObjectNode parameters : Input.read(request.body(), "body", AlgoliaRoutes::requests)) {
                AlgoliaQuery query = AlgoliaQuery.read(ParameterValues.merged(parameters), visit::offers);
                queries.add(query);
                admissions.add(visit.admit(query.body().json()));
            }
            TimeBudget budget = Batches.begin(visit, clock);
            return Response.streamed(visit.source(), json -> {
                json.writeArrayFieldStart("results");
                for (int i = 0; i < queries.size(); i++) {
                    if (budget.isSpent()) {
                        throw new InvalidInputException(
                                "requests",
                                "took over " + Batches.TIME_TO_BEGIN.toSeconds() + " seconds; send fewer at once");
                    }
                    json.writeStartObject();
                    AlgoliaResult.of(queries.get(i), admissions.get(i), request.id() + '/' + i)
                            .writeFields(json);
                    json.writeEndObject();
                }
                json.writeEndArray();
            });
        }
    }

    private static List<ObjectNode> requests(Input batch) {
        ParameterValues.choice(batch.get("strategy"), "none");
        return batch.get("requests").required().list(Batches.MOST_SEARCHES, request -> {
            if (request.node() instanceof ObjectNode parameters) {
                return parameters;
            }
            request.fault("must be an object");
            return Json.MAPPER.createObjectNode();
        });
    }

    /** A browser sends in the query string what a server sends as headers. Nothing else belongs there. */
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
