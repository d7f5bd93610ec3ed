package dev.aisle.functions.dialect.spryker;

import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Json;
import dev.aisle.functions.serving.MappedPublication;
import java.io.IOException;
import java.util.Currency;
import java.util.Locale;
import java.util.Optional;

/**
 * What Spryker calls a publication's currency and categories. Making it reads every category path. Immutable.
 *
 * @param currencyJson the object that stands in every price
 */
record CatalogMetadata(String currency, SerializedString currencyJson, CategoryNodes categories) {
    /** Gives the glossary of a publication. */
    interface Source {
        CatalogMetadata of(MappedPublication publication) throws IOException;
    }

    static CatalogMetadata of(MappedPublication publication) throws IOException {
        String code = publication.currency();
        Optional<Currency> known = Currency.getAvailableCurrencies().stream()
                .filter(currency -> currency.getCurrencyCode().equals(code))
                .findFirst();
        ObjectNode json = Json.MAPPER
                .createObjectNode()
                .put("code", code)
                .put(
                        "symbol",
                        known.map(currency -> currency.getSymbol(Locale.US)).orElse(code))
                .put(
                        "name",
                        known.map(currency -> currency.getDisplayName(Locale.US))
                                .orElse(code));
        return new CatalogMetadata(
                code,
                new SerializedString(json.toString()),
                new CategoryNodes(publication.engine().categoryPaths()));
    }
}
