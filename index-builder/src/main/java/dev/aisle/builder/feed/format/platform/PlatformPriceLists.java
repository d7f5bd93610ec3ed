package dev.aisle.builder.feed.format.platform;

import dev.aisle.builder.feed.mapping.PriceChoice;
import dev.aisle.builder.feed.mapping.ScopedPrice;
import dev.aisle.builder.value.BadValueException;
import dev.aisle.builder.value.Decimals;
import dev.aisle.builder.value.MinorUnits;
import dev.aisle.engine.input.Json;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the prices of an export in which a variant has several, in minor units: packed into a cell, or one in each row. */
final class PlatformPriceLists {
    /** The groups of a page's {@code price}, and the part that holds the same where each price has a row. */
    private static final Map<String, PlatformPart> GROUPS = Map.of(
            "cents", PlatformPart.PRICE_CENTS,
            "reduced", PlatformPart.REDUCED_CENTS,
            "currency", PlatformPart.PRICE_CURRENCY,
            "country", PlatformPart.PRICE_COUNTRY,
            "channel", PlatformPart.PRICE_CHANNEL,
            "customers", PlatformPart.PRICE_GROUP,
            "from", PlatformPart.PRICE_FROM,
            "until", PlatformPart.PRICE_UNTIL);

    private final PlatformTable table;
    private final Pattern packed;
    private final PriceChoice choice;

    PlatformPriceLists(PlatformTable table) {
        this.table = table;
        packed = table.platform().price();
        choice = new PriceChoice(table.options());
    }

    /** Throws a {@link BadValueException} for a price that is not understood. For one thread, in feed order. */
    void apply(PlatformVariant variant) {
        var prices = new ArrayList<ScopedPrice>();
        for (String text : table.platform().split(table.text(variant.own(), PlatformPart.PACKED_PRICES))) {
            Matcher price = packed.matcher(text);
            if (!price.matches()) {
                throw new BadValueException("%s %s is not understood; write it as the platform exports it"
                        .formatted(table.name(PlatformPart.PACKED_PRICES), Json.quote(text)));
            }
            add(group -> Objects.requireNonNullElse(price.group(group), "").strip(), prices);
        }
        variant.rows()
                .filter(row -> !table.text(row, PlatformPart.PRICE_CENTS).isEmpty())
                .forEach(row -> add(group -> table.text(row, Objects.requireNonNull(GROUPS.get(group))), prices));
        choice.apply(prices, variant.values());
    }

    List<String> doubts() {
        return Stream.concat(choice.doubts().stream(), PriceChoice.doubts(table.currenciesToChoose()).stream())
                .toList();
    }

    private static void add(UnaryOperator<String> price, List<ScopedPrice> prices) {
        if (!price.apply("customers").isEmpty()) {
            return;
        }
        String currency = price.apply("currency");
        String reduced = price.apply("reduced");
        prices.add(new ScopedPrice(
                currency,
                amount(price.apply("cents"), currency),
                reduced.isEmpty() ? null : amount(reduced, currency),
                (price.apply("channel").isEmpty() ? 0 : 2)
                        + (price.apply("country").isEmpty() ? 0 : 1),
                price.apply("from"),
                price.apply("until")));
    }

    private static BigDecimal amount(String cents, String currency) {
        BigDecimal amount = BadValueException.inColumn("price", () -> Decimals.WHOLE.parse(cents));
        if (amount.stripTrailingZeros().scale() > 0) {
            throw new BadValueException(
                    "price " + Json.quote(cents) + " is no whole number of cents; write 1999 for 19.99");
        }
        return MinorUnits.toMajor(amount.setScale(0, RoundingMode.UNNECESSARY), currency);
    }
}
