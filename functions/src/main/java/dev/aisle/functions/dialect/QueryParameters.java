package dev.aisle.functions.dialect;

import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** A query string. Taking a parameter removes it, so that a dialect can see which ones it has not read. For one thread. */
public final class QueryParameters {
    private static final int MOST_DIGITS = 9;

    private final Map<String, List<String>> rest;

    public QueryParameters(Map<String, List<String>> parameters) {
        rest = new LinkedHashMap<>(parameters);
    }

    /** The parameters that have not been taken, in the order sent. */
    public Map<String, List<String>> rest() {
        return rest;
    }

    /** The value of a parameter that may be given once. */
    public String take(String name, String fallback) {
        List<String> values = rest.remove(name);
        return values == null ? fallback : only(name, values);
    }

    public int takeNumber(String name, int fallback, int least, int most) {
        String text = take(name, "");
        int number = isDigits(text) && text.length() <= MOST_DIGITS ? Integer.parseInt(text) : -1;
        if (!text.isEmpty() && (number < least || number > most)) {
            throw new InvalidInputException(name, "must be a whole number between " + least + " and " + most);
        }
        return text.isEmpty() ? fallback : number;
    }

    /** The one of the {@code known} choices that a parameter's value spells. */
    public static <T> T choice(String name, String value, T[] known, Function<T, String> spelling) {
        List<String> spellings = Stream.of(known).map(spelling).toList();
        if (!spellings.contains(value)) {
            throw new InvalidInputException(
                    name, "must be one of " + String.join(", ", spellings) + ", not " + Json.quote(value));
        }
        return known[spellings.indexOf(value)];
    }

    public static String only(String name, List<String> values) {
        if (values.size() > 1) {
            throw new InvalidInputException(name, "is given twice; give it once");
        }
        return values.getFirst();
    }

    /** The items of a list with commas, without the blank ones. */
    public static List<String> split(String list) {
        return Stream.of(list.split(",", -1))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    public static boolean isDigits(String text) {
        return !text.isEmpty() && text.chars().allMatch(c -> c >= '0' && c <= '9');
    }

    public static String lowerCase(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
