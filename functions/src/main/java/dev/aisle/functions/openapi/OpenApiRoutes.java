package dev.aisle.functions.openapi;

import dev.aisle.functions.http.Response;
import dev.aisle.functions.http.Route;
import dev.aisle.functions.http.StaticReply;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code GET /v1/openapi.json}, which needs no key. Thread-safe. */
public final class OpenApiRoutes {
    private volatile @Nullable StaticReply description;

    /** The rows for a routing table. */
    public List<Route> routes() {
        return List.of(
                new Route("GET", "/v1/openapi.json", request -> description().answer(request)));
    }

    /** Assembled by the first request for it, so that no cold start pays. Threads that race here get the same. */
    private StaticReply description() throws IOException {
        StaticReply known = description;
        if (known == null) {
            known = new StaticReply(
                    Response.of(200, OpenApiDocument.assemble()).withHeader("cache-control", "public, max-age=300"));
            description = known;
        }
        return known;
    }
}
