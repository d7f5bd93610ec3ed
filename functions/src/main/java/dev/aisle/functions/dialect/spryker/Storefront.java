package dev.aisle.functions.dialect.spryker;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.input.NotAllowedException;
import dev.aisle.engine.input.RequestBuilder;
import dev.aisle.engine.request.Caller;
import dev.aisle.engine.search.SearchEngine;
import dev.aisle.engine.view.FieldAccess;
import dev.aisle.functions.http.ApiException;
import dev.aisle.functions.log.RequestSummary;
import dev.aisle.functions.search.AuthorizedIndex;
import dev.aisle.functions.search.ReadContext;
import dev.aisle.store.installation.MappingTable;
import dev.aisle.store.publication.IndexName;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The indexes of the store and the locale that a request's headers name, as its caller may read them. For one thread. */
final class Storefront {
    private static final String PRODUCT_SOURCE = "product";
    private static final String GROSS_MODE = "GROSS_MODE";

    private final ReadContext context;
    private final MappingTable mappings;
    private final String store;
    private final String locale;
    private final ObjectNode shopper = Json.MAPPER.createObjectNode();
    private final AuthorizedIndex products;
    private final FieldAccess fields;
    private final CatalogMetadata glossary;

    /** Admits the caller to the index of products, and refuses prices that it does not hold. */
    Storefront(ReadContext context, GlueParameters query, CatalogMetadata.Source glossaries) throws IOException {
        this.context = context;
        mappings = context.mappings();
        store = query.request().header("store");
        locale = mappings.negotiate(store, languages(query.request().header("accept-language")));
        readShopper(query);
        String named = query.take("engine_id");
        products = admit(
                named.isEmpty()
                        ? mappings.find(PRODUCT_SOURCE, store, locale)
                                .orElse(IndexName.DEFAULT)
                                .value()
                        : named);
        fields = engine().fields(caller());
        glossary = glossaries.of(products.publication());
        requireOnly(query, "currency", glossary.currency());
        requireOnly(query, "priceMode", GROSS_MODE);
    }

    SearchEngine engine() {
        return products.publication().engine();
    }

    Caller caller() {
        return products.caller();
    }

    FieldAccess fields() {
        return fields;
    }

    CatalogMetadata glossary() {
        return glossary;
    }

    RequestSummary.Source source() {
        return products.publication().source();
    }

    /** The name of the facet of prices, which says which prices they are. */
    String priceFacetName() {
        return "price-DEFAULT-" + glossary.currency() + "-" + GROSS_MODE;
    }

    /** The index of each other kind of entity that a mapping names. */
    Map<String, IndexName> otherSources() {
        Map<String, IndexName> sources = mappings.sources(store, locale);
        sources.remove(PRODUCT_SOURCE);
        return sources;
    }

    /** Null for an index that is not built, or that the caller may not read: they have not asked for it by name. */
    @Nullable
    AuthorizedIndex admitIfOpen(IndexName index) {
        try {
            return admit(index.value());
        } catch (ApiException | NotAllowedException closed) {
            return null;
        }
    }

    private AuthorizedIndex admit(String index) {
        return context.authorize(new RequestBuilder(shopper.deepCopy().put("engine_id", index)));
    }

    private void readShopper(GlueParameters query) {
        String guest = query.request().header("x-anonymous-customer-unique-id");
        if (!guest.isEmpty()) {
            shopper.put("anonymous_id", guest);
        }
        for (String name : List.of("user_id", "user_hash", "anonymous_id")) {
            String value = query.take(name);
            if (!value.isEmpty()) {
                shopper.put(name, value);
            }
        }
    }

    private static void requireOnly(GlueParameters query, String name, String held) {
        String asked = query.take(name);
        if (!asked.isEmpty() && !asked.equalsIgnoreCase(held)) {
            throw new InvalidInputException(
                    name,
                    "must be " + held + ", not " + Json.quote(asked)
                            + "; an index holds one set of prices, so map a Store to an index with the others");
        }
    }

    /** The most wanted first. Browsers send this header unasked, so one that is broken says nothing. */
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
