package dev.aisle.functions.dialect.spryker;

import dev.aisle.functions.http.Request;
import dev.aisle.functions.http.Response;
import dev.aisle.functions.http.Route;
import dev.aisle.functions.search.ReadContext;
import dev.aisle.functions.serving.MappedPublication;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;

/** Spryker's search routes. Their errors are the native ones, which have Spryker's shape. Thread-safe. */
public final class SprykerRoutes {
    private final ReadContext.Factory contexts;

    /** An entry goes when its publication does. */
    private final Map<MappedPublication, CatalogMetadata> glossaries = Collections.synchronizedMap(new WeakHashMap<>());

    public SprykerRoutes(ReadContext.Factory contexts) {
        this.contexts = contexts;
    }

    /** The rows for a routing table. */
    public List<Route> routes() {
        return List.of(
                route(CatalogSearch.TYPE, (query, storefront) -> new CatalogSearch(query, storefront).answer()),
                route(
                        CatalogSuggestions.TYPE,
                        (query, storefront) -> new CatalogSuggestions(query, storefront).answer()));
    }

    private Route route(String type, Operation operation) {
        return new Route("GET", "/" + type, request -> answer(request, operation));
    }

    private Response answer(Request request, Operation operation) throws IOException {
        request.allowBarePercentSigns();
        try (ReadContext context = contexts.open(request)) {
            var query = new GlueParameters(request);
            return operation.answer(query, new Storefront(context, query, this::glossaryOf));
        }
    }

    private CatalogMetadata glossaryOf(MappedPublication publication) throws IOException {
        CatalogMetadata known = glossaries.get(publication);
        if (known == null) {
            known = CatalogMetadata.of(publication);
            glossaries.put(publication, known); // Threads that race here have made the same.
        }
        return known;
    }

    private interface Operation {
        Response answer(GlueParameters query, Storefront storefront) throws IOException;
    }
}
