package dev.aisle.functions.dialect.spryker;

import dev.aisle.engine.input.NotAllowedException;
import dev.aisle.engine.input.Property;
import dev.aisle.engine.input.RequestBuilder;
import dev.aisle.functions.access.ShopperAccess;
import dev.aisle.functions.dialect.QueryParameters;
import dev.aisle.functions.http.ApiException;
import dev.aisle.functions.http.Request;
import dev.aisle.functions.search.AuthorizedIndex;
import dev.aisle.functions.search.IndexChoice;
import dev.aisle.functions.search.ReadContext;
import dev.aisle.store.installation.MappingTable;
import dev.aisle.store.publication.IndexName;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The indexes that are mapped to the store and the locale in a request's headers. For one thread. */
final class Storefront {
    private static final String PRODUCT_SOURCE = "product";

    private final ReadContext context;
    private final MappingTable mappings;
    private final String store;
    private final String locale;
    private final Map<Property<String>, String> shopper = new HashMap<>();
    private final AuthorizedIndex products;

    /** Takes the parameters that name the shopper and the index, and opens the index of products. */
    Storefront(QueryParameters query, Request request, ReadContext context) {
        this.context = context;
        mappings = context.mappings();
        store = request.header("store");
        locale = mappings.negotiate(store, languages(request.header("accept-language")));
        shopper.put(ShopperAccess.ANONYMOUS_ID, request.header("x-anonymous-customer-unique-id"));
        for (Property<String> property : ShopperAccess.PROPERTIES) {
            String value = query.take(property.name(), "");
            if (!value.isEmpty()) {
                shopper.put(property, value);
            }
        }
        String named = query.take(IndexChoice.ENGINE_ID.name(), "");
        IndexName mapped = mappings.find(PRODUCT_SOURCE, store, locale).orElse(IndexName.DEFAULT);
        products = authorize(named.isEmpty() ? mapped.value() : named);
    }

    AuthorizedIndex products() {
        return products;
    }

    /** The index of each other kind of entity that a mapping names. */
    Map<String, IndexName> otherSources() {
        Map<String, IndexName> sources = mappings.sources(store, locale);
        sources.remove(PRODUCT_SOURCE);
        return sources;
    }

    /** Null, and no error, for an index that is not built or that the caller may not read: they have not named it. */
    @Nullable
    AuthorizedIndex authorizeIfReadable(IndexName index) {
        try {
            return authorize(index.value());
        } catch (ApiException | NotAllowedException _) {
            return null;
        }
    }

    private AuthorizedIndex authorize(String index) {
        var request = new RequestBuilder().set(IndexChoice.ENGINE_ID, index);
        shopper.forEach(request::set);
        return context.authorize(request);
    }

    /** The most preferred first. Browsers add this header on their own, so a malformed one is ignored, not refused. */
    private static List<String> languages(String header) {
        if (header.isBlank()) {
            return List.of();
        }
        try {
            return Locale.LanguageRange.parse(header.replace('_', '-')).stream()
                    .filter(range -> range.getWeight() > 0)
                    .map(Locale.LanguageRange::getRange)
                    .toList();
        } catch (IllegalArgumentException | IndexOutOfBoundsException broken) {
            return List.of();
        }
    }
}
