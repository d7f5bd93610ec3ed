package dev.aisle.builder.value;

import dev.aisle.engine.input.Header;
import dev.aisle.engine.record.Availability;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads availability from a quantity, a yes or no, or the usual words. */
public final class Stock {
    private static final Pattern QUANTITY = Pattern.compile(
            "(?:>=?|≥)? ?(?<minus>-?)(?<digits>\\d[\\d.,' \\h]{0,20}?)\\+? ?(?:pcs|pieces|units?|left|in stock|available|stk|stück|st)?\\.?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern SCHEMA_ORG = Pattern.compile("^https?schemaorg");
    private static final Map<String, Availability> BY_KEY = new NameLists(Stock.class, "values.properties")
            .byKey(List.of(Availability.PRE_ORDER, Availability.IN_STOCK, Availability.OUT_OF_STOCK));

    private Stock() {}

    /** Returns null if the text says nothing of stock. */
    public static @Nullable Availability parse(String text) {
        Matcher quantity = QUANTITY.matcher(Identifiers.unguarded(text));
        if (quantity.matches()) {
            boolean any = quantity.group("digits").chars().anyMatch(c -> c >= '1' && c <= '9');
            return of(quantity.group("minus").isEmpty() && (any || text.startsWith("> 0") || text.startsWith(">0")));
        }
        Availability named = named(text);
        if (named != null) {
            return named;
        }
        Boolean flag = Flags.parse(text);
        return flag == null ? null : of(flag);
    }

    /** As {@link #parse}, but only for words that speak of stock, such as {@code sold out}. */
    public static @Nullable Availability named(String text) {
        return BY_KEY.get(SCHEMA_ORG.matcher(Header.key(text)).replaceFirst(""));
    }

    private static Availability of(boolean inStock) {
        return inStock ? Availability.IN_STOCK : Availability.OUT_OF_STOCK;
    }
}
