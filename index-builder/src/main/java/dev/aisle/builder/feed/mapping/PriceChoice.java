package dev.aisle.builder.feed.mapping;

import com.fasterxml.jackson.databind.node.DecimalNode;
import dev.aisle.builder.feed.record.FeedOptions;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Chooses among each variant's prices, so that a whole file is in one currency: that of the settings, or else the first
 * that it meets. For one thread, in feed order.
 */
public final class PriceChoice {
    private static final int MOST_LISTED = 5;
    private static final Comparator<ScopedPrice> BEST_FIRST =
            Comparator.comparingInt(ScopedPrice::scope).thenComparing(price -> !price.isDated());

    private final Instant now = Instant.now();
    private final boolean isSet;
    private final Set<String> met = new LinkedHashSet<>();
    private String currency;

    public PriceChoice(FeedOptions options) {
        currency = Objects.requireNonNullElse(options.currency(), "");
        isSet = !currency.isEmpty();
    }

    /** Gives the row its widest price that holds now. Throws a {@link BadValueException} for a bad date. */
    public void apply(List<ScopedPrice> prices, MappedRow row) {
        if (prices.isEmpty() || row.hasPrice()) {
            return;
        }
        List<ScopedPrice> current =
                prices.stream().filter(price -> price.holdsAt(now)).toList();
        current.stream()
                .map(ScopedPrice::currency)
                .filter(code -> !code.isEmpty())
                .forEach(this::meet);
        current.stream()
                .filter(price -> price.currency().isEmpty() || price.currency().equals(currency))
                .min(BEST_FIRST)
                .ifPresentOrElse(
                        price -> put(price, row),
                        () -> row.warn(
                                "price in currency",
                                "none of its prices %sholds today. The record is kept without one; add such a price, or change the setting currency"
                                        .formatted(currency.isEmpty() ? "" : "is in " + currency + " and ")));
    }

    /** Warnings about the whole file, worded to follow its name. */
    public List<String> doubts() {
        return isSet ? List.of() : doubts(List.copyOf(met));
    }

    /** The warning for a file whose prices are in these currencies, of which the first is read by default. */
    public static List<String> doubts(List<String> currencies) {
        return currencies.size() < 2
                ? List.of()
                : List.of("has prices in %s, and only those in %s are read; choose with the setting currency"
                        .formatted(String.join(", ", currencies), currencies.getFirst()));
    }

    private void meet(String code) {
        if (currency.isEmpty()) {
            currency = code;
        }
        if (met.size() < MOST_LISTED) {
            met.add(code);
        }
    }

    private static void put(ScopedPrice price, MappedRow row) {
        row.add(new MappedColumn("price", ColumnRole.PRICE, 0, "price"), DecimalNode.valueOf(price.amount()));
        if (price.reduced() != null) {
            row.add(new MappedColumn("price", ColumnRole.SALE_PRICE, 0, "price"), DecimalNode.valueOf(price.reduced()));
        }
        row.set(ColumnRole.CURRENCY, price.currency());
    }
}
