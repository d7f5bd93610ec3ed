package dev.aisle.builder.feed.format.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.builder.feed.mapping.ColumnGuesser;
import dev.aisle.builder.feed.mapping.ColumnRole;
import dev.aisle.builder.feed.record.FeedEntry;
import dev.aisle.builder.feed.record.FeedOptions;
import dev.aisle.builder.value.BadValueException;
import dev.aisle.builder.value.CurrencyMark;
import dev.aisle.builder.value.Decimals;
import dev.aisle.engine.record.StandardField;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads native records, which have Aisle's own field names, and keeps them as they were sent. */
final class NativeRecords {
    private static final List<StandardField> PRICES = List.of(StandardField.SALE_PRICE, StandardField.ORIGINAL_PRICE);

    private NativeRecords() {}

    /** Whether it has a {@code product_id}, and does not use other names for both its title and its price. */
    static boolean isOne(JsonNode object) {
        return object.has(StandardField.PRODUCT_ID.key())
                && !JsonProducts.hasVariants(object)
                && (object.has(StandardField.TITLE.key())
                        || object.has(StandardField.SALE_PRICE.key())
                        || object.propertyStream().noneMatch(member -> isTitle(member.getKey())));
    }

    private static boolean isTitle(String key) {
        return ColumnGuesser.column(key).role() == ColumnRole.TITLE;
    }

    static List<FeedEntry.Outcome> read(long line, JsonNode record, FeedOptions options) {
        // Before a spelled price is replaced by its number.
        Optional<CurrencyMark> currency = CurrencyMark.ofMember(record)
                .or(() -> Optional.ofNullable(
                                record.path(StandardField.SALE_PRICE.key()).textValue())
                        .flatMap(CurrencyMark::ofPrice));
        List<FeedEntry.Outcome> outcomes = validate(line, record, options);
        return currency.isEmpty() || outcomes.getFirst() instanceof FeedEntry.Bad
                ? outcomes
                : Stream.concat(outcomes.stream(), Stream.of(new FeedEntry.PricedIn(currency.orElseThrow())))
                        .toList();
    }

    private static List<FeedEntry.Outcome> validate(long line, JsonNode record, FeedOptions options) {
        FeedEntry.Outcome outcome = FeedEntry.validate(line, record);
        if (outcome instanceof FeedEntry.Bad && record instanceof ObjectNode object) {
            return List.of(withSpelledPrices(line, object));
        }
        if (!options.isUpdate() && record.has("price") && !record.has(StandardField.SALE_PRICE.key())) {
            String advice =
                    "price is kept as an attribute; to sort and filter by price, name it sale_price or map it with the setting columns";
            return List.of(outcome, new FeedEntry.Warning(line, "price", advice));
        }
        return List.of(outcome);
    }

    private static FeedEntry.Outcome withSpelledPrices(long line, ObjectNode record) {
        for (StandardField field : PRICES) {
            JsonNode price = record.path(field.key());
            try {
                if (price.isTextual() && !price.textValue().isBlank()) {
                    record.put(field.key(), Decimals.POINT.parse(price.textValue()));
                }
            } catch (BadValueException e) {
                return new FeedEntry.Bad(line, "field " + field.key(), field.key() + " => " + e.getMessage());
            }
        }
        return FeedEntry.validate(line, record);
    }
}
