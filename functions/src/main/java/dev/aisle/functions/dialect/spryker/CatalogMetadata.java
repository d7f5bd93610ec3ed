package dev.aisle.functions.dialect.spryker;

import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.functions.dialect.QueryParameters;
import dev.aisle.functions.serving.MappedPublication;
import java.io.IOException;
import java.util.Currency;
import java.util.Locale;

/**
 * A publication's currency and categories, as Spryker shows them. Making it reads every category path. Immutable.
 *
 * @param currencyJson the object that stands in every price
 */
record CatalogMetadata(String currency, SerializedString currencyJson, CategoryNodes categories) {
    private static final String GROSS_MODE = "GROSS_MODE";

    static CatalogMetadata of(MappedPublication publication) throws IOException {
        String code = publication.currency();
        ObjectNode json = Json.MAPPER.createObjectNode();
        json.put("code", code).put("symbol", code).put("name", code);
        for (Currency known : Currency.getAvailableCurrencies()) {
            if (known.getCurrencyCode().equals(code)) {
                json.put("symbol", known.getSymbol(Locale.US)).put("name", known.getDisplayName(Locale.US));
            }
        }
        var categories = new CategoryNodes(publication.engine().categoryPaths());
        return new CatalogMetadata(code, new SerializedString(json.toString()), categories);
    }

    /** The name of the price facet, which says which prices it counts. */
    String priceFacetName() {
        return "price-DEFAULT-" + currency + "-" + GROSS_MODE;
    }

    /** Refuses a request for other prices than the index holds. */
    void takePriceParameters(QueryParameters query) {
        requireOnly(query, "currency", currency);
        requireOnly(query, "priceMode", GROSS_MODE);
    }

    private static void requireOnly(QueryParameters query, String name, String held) {
        String asked = query.take(name, "");
        if (!asked.isEmpty() && !asked.equalsIgnoreCase(held)) {
            throw new InvalidInputException(
                    name,
                    "must be " + held + ", not " + Json.quote(asked)
                            + "; an index holds one set of prices, so map a Store to an index with the others");
        }
    }
}
