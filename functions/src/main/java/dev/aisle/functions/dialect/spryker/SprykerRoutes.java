package dev.aisle.functions.dialect.spryker;

import dev.aisle.functions.access.Credentials;
import dev.aisle.functions.dialect.QueryParameters;
import dev.aisle.functions.http.Request;
import dev.aisle.functions.http.Response;
import dev.aisle.functions.http.Route;
import dev.aisle.functions.search.ReadContext;
import dev.aisle.functions.serving.MappedPublication;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Stream;

/** Spryker's search routes. Their errors are the native ones, which have Spryker's shape. Thread-safe. */
public final class SprykerRoutes {
    /** The key, the usual cache buster, and advertisers' click ids. */
    private static final Set<String> IGNORED = Set.of(Credentials.KEY_PARAMETER, "_", "gclid", "fbclid", "msclkid");

    private final ReadContext.Factory contexts;

    /** Weak keys drop an entry when its publication is no longer served. */
    private final Map<MappedPublication, CatalogMetadata> catalogs = Collections.synchronizedMap(new WeakHashMap<>());

    public SprykerRoutes(ReadContext.Factory contexts) {
        this.contexts = contexts;
    }

    public List<Route> routes() {
        return Stream.of(CatalogSearch.TYPE, CatalogSuggestions.TYPE)
                .map(type -> new Route("GET", "/" + type, request -> answer(request, type)))
                .toList();
    }

    private Response answer(Request request, String type) throws IOException {
        request.allowBarePercentSigns();
        try (ReadContext context = contexts.open(request)) {
            var query = new QueryParameters(request.parameterLists());
            query.rest().keySet().removeIf(name -> IGNORED.contains(name) || name.startsWith("utm_"));
            var storefront = new Storefront(query, request, context);
            CatalogMetadata metadata = metadataOf(storefront.products().publication());
            metadata.takePriceParameters(query);
            var document = new JsonApiDocument(type, query, new DocumentLinks(request, type), metadata);
            return type.equals(CatalogSearch.TYPE)
                    ? CatalogSearch.answer(query, storefront.products(), document)
                    : new CatalogSuggestions(query, storefront, document).answer();
        }
    }

    private CatalogMetadata metadataOf(MappedPublication publication) throws IOException {
        CatalogMetadata known = catalogs.get(publication);
        if (known == null) {
            known = CatalogMetadata.of(publication);
            catalogs.put(publication, known); // Threads that race here have made equal values.
        }
        return known;
    }
}
