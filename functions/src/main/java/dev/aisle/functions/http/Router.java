package dev.aisle.functions.http;

import static java.util.Objects.requireNonNullElse;

import com.amazonaws.services.lambda.runtime.events.APIGatewayV2HTTPEvent;
import com.amazonaws.services.lambda.runtime.events.APIGatewayV2HTTPResponse;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.request.Caller;
import dev.aisle.functions.log.Log;
import dev.aisle.functions.log.RequestSummary;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** Answers gateway events from a table of routes. Every event gets a reply and a log line. Thread-safe. */
public final class Router {
    private static final String RETRY_AFTER_SECONDS = "5";

    private final List<Route> routes;
    private final RouteTable table;
    private final RequestIds ids;
    private final Log log;

    public Router(List<Route> routes, RequestIds ids, Log log) {
        this.routes = List.copyOf(routes);
        this.table = new RouteTable(routes);
        this.ids = ids;
        this.log = log;
    }

    /**
     * Answers one event.
     *
     * @param vouchedFor the caller of a request made inside this process, which then needs no key
     */
    public APIGatewayV2HTTPResponse answer(APIGatewayV2HTTPEvent event, @Nullable Caller vouchedFor) {
        RouteTable.Found found = table.find(requireNonNullElse(event.getRawPath(), ""));
        var request = new Request(event, ids, vouchedFor, found == null ? Map.of() : found.segments());
        boolean head = request.method().equals("HEAD");
        Route route = found == null ? null : found.byMethod().get(head ? "GET" : request.method());
        Response response = route != null
                ? deliverable(route, run(route, request))
                : found == null ? withoutPath(request) : withoutMethod(request, found.byMethod());
        if (found != null && !found.byMethod().firstEntry().getValue().anyOrigin()) {
            response = response.sameOriginOnly();
        }
        var reply = new APIGatewayV2HTTPResponse();
        reply.setStatusCode(response.status());
        reply.setHeaders(response.headers());
        reply.setIsBase64Encoded(response.headers().containsKey(Response.CONTENT_ENCODING));
        reply.setBody(head ? "" : response.body());
        String name = route == null ? null : route.method() + " " + route.path();
        // A preview of draft settings is answered by an index too, but only for the console.
        boolean search = route != null && route.anyOrigin() && response.source() != null;
        log.request(new RequestSummary(
                request.id(), name, response.status(), request.elapsedNanos(), search, response.source()));
        return reply;
    }

    /** The method and the path of each route. */
    public List<String> routes() {
        return routes.stream().map(route -> route.method() + " " + route.path()).toList();
    }

    private Response run(Route route, Request request) {
        try {
            if (!route.anyOrigin() && isFromAnotherSitesPage(request)) {
                throw ApiError.NOT_ALLOWED.of(
                        "origin",
                        "is another site's page, which may not call this route; call it from a server or from the console");
            }
            return route.action().answer(request);
        } catch (IOException | RuntimeException e) {
            Response refusal = route.errors().apply(Refusal.of(e).orElseGet(() -> defect(request, e)));
            return switch (refusal.status()) {
                case 401 -> refusal.withHeader("www-authenticate", "Bearer");
                case 503 -> refusal.withHeader("retry-after", RETRY_AFTER_SECONDS);
                default -> refusal;
            };
        }
    }

    /**
     * Leaving CORS headers out is not enough, since the deployed gateway adds its own to every reply. Browsers set these
     * two headers themselves, and no script can change them.
     */
    private static boolean isFromAnotherSitesPage(Request request) {
        String site = request.header("sec-fetch-site");
        return !request.header("origin").isEmpty() && (site.equals("cross-site") || site.equals("same-site"));
    }

    /** Lambda would turn a reply over its limit into a bare 500. Routes that expect large replies refuse sooner. */
    private static Response deliverable(Route route, Response response) {
        if (ReplyLimit.admits(response.body())) {
            return response;
        }
        boolean refused = response.status() >= 400;
        String problem = refused
                ? "is refused, and the list of its faults would be over the limit of 6 MB; send less at a time"
                : "was carried out, but the reply would be over the limit of 6 MB; ask for less at a time";
        return route.errors().apply(ApiError.INVALID.refusal("request", problem));
    }

    private Refusal defect(Request request, Exception cause) {
        log.defect(request.id(), cause);
        return ApiError.DEFECT.refusal(
                "request", "failed inside Aisle; the log has the cause under request id " + request.id());
    }

    private static Response withoutPath(Request request) {
        String problem = "there is no route " + Json.quote(request.path()) + "; a search goes to /v1/search";
        return request.method().isEmpty()
                ? notAnEvent()
                : ApiError.NOT_FOUND.refusal("path", problem).reply();
    }

    private static Response withoutMethod(Request request, SortedMap<String, Route> byMethod) {
        if (request.method().isEmpty()) {
            return notAnEvent();
        }
        Set<String> methods = byMethod.keySet();
        String allowed = String.join(", ", methods) + (methods.contains("GET") ? ", HEAD, OPTIONS" : ", OPTIONS");
        if (request.method().equals("OPTIONS")) {
            return Response.preflight(allowed);
        }
        Route any = byMethod.firstEntry().getValue();
        return any.errors()
                .apply(ApiError.WRONG_METHOD.refusal("method", any.path() + " takes " + String.join(" or ", methods)))
                .withHeader("allow", allowed);
    }

    private static Response notAnEvent() {
        String problem = "has no requestContext.http.method; send an HTTP API event in payload format 2.0";
        return ApiError.INVALID.refusal("event", problem).reply();
    }
}
