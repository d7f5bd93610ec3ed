package dev.aisle.functions.dialect.shopify;

import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One request for suggestions.
 *
 * @param prefix whether the last word may be unfinished
 * @param takeTurns whether the types share the limit evenly, and not in their order
 * @param unavailable the native value
 * @param visitor the native fields that choose the index and name the shopper
 */
record SuggestRequest(
        String q,
        boolean prefix,
        Set<ResourceType> types,
        int limit,
        boolean limitsEach,
        boolean takeTurns,
        Set<SearchedField> fields,
        String unavailable,
        Map<String, String> visitor) {
    private static final int MOST_RESULTS = 10;
    private static final int LONGEST_Q = 512;

    /** Reads today's spelling or the older one, which is known by its {@code s} and has other defaults. */
    static SuggestRequest read(Map<String, List<String>> parameters) {
        var in = new SuggestParameters(parameters);
        boolean isOlder = parameters.containsKey("s");
        String q = in.one("q");
        if (q == null || q.isBlank() || q.codePointCount(0, q.length()) > LONGEST_Q) {
            throw new InvalidInputException(
                    isOlder ? "s" : "q", "is required, and must be 1 to " + LONGEST_Q + " characters");
        }
        List<ResourceType> types = in.choices("type", List.of(ResourceType.values()), ResourceType::singular);
        if (isOlder && types.isEmpty()) {
            throw new InvalidInputException("types", "is required; add resources[types][]=product");
        }
        List<SearchedField> fields = in.choices("fields", List.of(SearchedField.values()), SearchedField::parameter);
        String unavailable =
                in.choice("unavailable_products", isOlder ? "show" : "last", "show", "hide", "last", "bury");
        var visitor = new HashMap<String, String>();
        for (String name : SuggestParameters.VISITOR) {
            String value = in.one(name);
            if (value != null) {
                visitor.put(name, value);
            }
        }
        return new SuggestRequest(
                q,
                in.choice("prefix", "last", "last", "none").equals("last"),
                types.isEmpty() ? EnumSet.complementOf(EnumSet.of(ResourceType.ARTICLE)) : EnumSet.copyOf(types),
                limit(in.one("limit")),
                in.choice("limit_scope", "all", "all", "each").equals("each"),
                !types.isEmpty(),
                fields.isEmpty() ? SearchedField.DEFAULTS : EnumSet.copyOf(fields),
                unavailable.equals("last") ? "bury" : unavailable,
                visitor);
    }

    /** How many results of each type to show, given how many were found. */
    int[] shares(int[] found) {
        if (limitsEach) {
            return found;
        }
        int[] shares = new int[found.length];
        int left = limit;
        for (int round = 0; round < limit; round++) {
            for (int type = 0; type < found.length; type++) {
                int taken = Math.min(found[type] - shares[type], takeTurns ? Math.min(left, 1) : left);
                shares[type] += taken;
                left -= taken;
            }
        }
        return shares;
    }

    private static int limit(@Nullable String text) {
        if (text == null) {
            return MOST_RESULTS;
        }
        int limit = ShopLinks.isNumber(text) && text.length() <= 2 ? Integer.parseInt(text) : 0;
        if (limit < 1 || limit > MOST_RESULTS) {
            throw new InvalidInputException("limit", "must be from 1 to " + MOST_RESULTS + ", not " + Json.quote(text));
        }
        return limit;
    }
}
