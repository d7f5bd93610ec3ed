package dev.aisle.functions.lambda;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.amazonaws.services.lambda.runtime.events.APIGatewayV2HTTPEvent;
import com.amazonaws.services.lambda.runtime.events.APIGatewayV2HTTPResponse;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.request.Caller;
import dev.aisle.engine.search.SampleRequest;
import dev.aisle.functions.access.JwtSigner;
import dev.aisle.functions.http.HttpApiEvents;
import dev.aisle.functions.http.RequestIds;
import dev.aisle.functions.http.Route;
import dev.aisle.functions.http.Router;
import dev.aisle.functions.log.Log;
import dev.aisle.functions.serving.MappedPublication;
import dev.aisle.functions.serving.ServedIndexes;
import dev.aisle.functions.serving.ServedKeys;
import dev.aisle.functions.serving.UnavailableException;
import dev.aisle.store.keys.ApiKey;
import dev.aisle.store.keys.KeyKind;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Sends requests drawn from the mapped catalogs along the whole request path, so that the snapshot holds compiled code
 * and the pages that searches touch.
 */
record Priming(List<Route> routes, ServedKeys keys, ServedIndexes indexes, Clock clock, Log log) {
    private static final int SAMPLES_PER_INDEX = 600;

    /** Enough for the optimizing compiler to take up the methods that run once a request. */
    private static final int REQUESTS = 20_000;

    /** The dialects and recommendations share most of their path with a search, so a few samples do for them. */
    private static final int DIALECT_INTERVAL = 11;

    /** Well inside what Lambda allows for init, however slow the searches. */
    private static final Duration TIME_ALLOWED = Duration.ofSeconds(30);

    void run() {
        // The log lines are written, so that their code is compiled too, but go nowhere.
        var nowhere = new PrintStream(OutputStream.nullOutputStream(), false, UTF_8);
        var router = new Router(routes, new RequestIds(), Log.json(nowhere, clock));
        Instant deadline = clock.instant().plus(TIME_ALLOWED);
        List<Call> calls = calls();
        int failed = 0;
        for (int sent = 0; sent < REQUESTS && clock.instant().isBefore(deadline); sent++) {
            Call call = calls.get(sent % calls.size());
            if (send(call, router) != call.status()) {
                failed++;
            }
        }
        if (failed > 0) {
            log.problem(failed + " priming requests failed, so the first requests after a restore may be slow");
        }
    }

    private static int send(Call call, Router router) {
        try {
            APIGatewayV2HTTPEvent event = Payloads.readEvent(new ByteArrayInputStream(Payloads.write(call.event())));
            APIGatewayV2HTTPResponse reply = router.answer(event, call.caller());
            OutputStream.nullOutputStream().write(Payloads.write(reply));
            return reply.getStatusCode();
        } catch (IOException e) {
            throw new UncheckedIOException("memory does not fail", e);
        }
    }

    private List<Call> calls() {
        var calls = new ArrayList<Call>();
        indexes.mapped().forEach(index -> addSamples(index, calls));
        // Only digests are stored, so no valid key is at hand. A wrong key with a real id takes the same steps.
        String id = keys.held().stream().findFirst().map(ApiKey::id).orElse("0");
        calls.add(new Call(event("GET", "/v1/search", "q=caf%C3%A9&api_key=pk_" + id + "_0", ""), null, 401));
        calls.add(new Call(event("POST", "/v1/search", "", "{"), Caller.SHOPPER, 422));
        calls.add(new Call(event("OPTIONS", "/v1/search", "", ""), null, 204));
        calls.add(new Call(event("GET", "/v1/health", "", ""), null, 200));
        return calls;
    }

    private void addSamples(String index, List<Call> calls) {
        try (MappedPublication publication = indexes.acquire(index).orElseThrow()) {
            int drawn = 0;
            for (SampleRequest sample : publication.engine().sampleRequests(SAMPLES_PER_INDEX)) {
                String path = sample.completion() ? "/v1/autocomplete" : "/v1/search";
                String query = "engine_id=" + index + "&q="
                        + URLEncoder.encode(sample.body().path("q").asText(), UTF_8);
                calls.add(post(path, sample.body().deepCopy().put("engine_id", index)));
                calls.add(get(path, query));
                if (drawn++ % DIALECT_INTERVAL == 0) {
                    addDialects(index, sample, query, calls);
                    addRecommendations(index, sample.productId(), calls);
                }
            }
            addScopedToken(index, calls);
        } catch (IOException | UnavailableException | RuntimeException e) {
            // A hook that throws fails the deployment, which is worse than a slow first request.
            log.problem("cannot prime on " + index + ", so its first requests may be slow: " + e.getMessage());
        }
    }

    private static void addDialects(String index, SampleRequest sample, String query, List<Call> calls) {
        ObjectNode body = sample.body().deepCopy().put("engine_id", index);
        calls.add(post(sample.completion() ? "/v1/search/autocomplete" : "/v1/search/search", body));
        calls.add(get("/search/suggest.json", query + "a&resources[type]=product")); // It refuses a blank query.
        calls.add(get("/search/suggest", query + "a&section_id=predictive-search"));
        ObjectNode batch = Json.MAPPER.createObjectNode();
        batch.putArray("requests")
                .addObject()
                .put("indexName", index)
                .put("query", sample.body().path("q").asText())
                .put("params", "facets=sale_price,categories.lvl0&facetFilters=brand:-a&numericFilters=sale_price>0");
        calls.add(post("/1/indexes/*/queries", batch));
        calls.add(get(sample.completion() ? "/catalog-search-suggestions" : "/catalog-search", query));
    }

    private static void addRecommendations(String index, String seed, List<Call> calls) {
        for (String model : List.of("similar", "bought_together", "trending", "for_you")) {
            ObjectNode body =
                    Json.MAPPER.createObjectNode().put("engine_id", index).put("model", model);
            body.putArray("product_ids").add(seed);
            calls.add(post("/v1/recommendations", body));
        }
        calls.add(get("/v1/recommendations", "engine_id=" + index + "&model=for_you&anonymous_id=a"));
    }

    private static Call get(String path, String query) {
        return new Call(event("GET", path, query, ""), Caller.SHOPPER, 200);
    }

    private static Call post(String path, ObjectNode body) {
        return new Call(event("POST", path, "", body.toString()), Caller.TRUSTED, 200);
    }

    /** A secret key's digest signs as the key does, so priming can make a valid token, which expires soon after. */
    private void addScopedToken(String index, List<Call> calls) {
        Instant expiry = clock.instant().plus(TIME_ALLOWED.multipliedBy(2));
        keys.held().stream()
                .filter(key -> key.kind() == KeyKind.SECRET && key.reaches(index))
                .findFirst()
                .ifPresent(key -> {
                    String query = "engine_id=" + index + "&anonymous_id=a&api_key="
                            + JwtSigner.scopedToken(key, "-product_id:a", expiry);
                    calls.add(new Call(event("GET", "/v1/search", query, ""), null, 200));
                });
    }

    static APIGatewayV2HTTPEvent event(String method, String path, String query, String body) {
        APIGatewayV2HTTPEvent event = HttpApiEvents.of(method, path, query, body);
        event.getRequestContext().setRequestId("priming");
        event.getHeaders().put("content-type", "application/json");
        return event;
    }

    private record Call(
            APIGatewayV2HTTPEvent event, @Nullable Caller caller, int status) {}
}
