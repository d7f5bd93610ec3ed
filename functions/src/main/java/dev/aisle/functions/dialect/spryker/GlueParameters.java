package dev.aisle.functions.dialect.spryker;

import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.functions.access.Credentials;
import dev.aisle.functions.http.Request;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** A request's parameters. Each part of the dialect takes its own, so that none is passed over. For one thread. */
final class GlueParameters {
    private static final int MOST_DIGITS = 9;

    /** These cannot change a reply. {@code _} is the usual way to get past a cache. */
    private static final Set<String> IGNORED = Set.of(Credentials.KEY_PARAMETER, "_", "gclid", "fbclid", "msclkid");

    private final Request request;
    private final Map<String, List<String>> left;

    GlueParameters(Request request) {
        this.request = request;
        this.left = new LinkedHashMap<>(request.parameterLists());
        left.keySet().removeIf(name -> IGNORED.contains(name) || name.startsWith("utm_"));
    }

    Request request() {
        return request;
    }

    /** The value of a parameter that may be given once, or an empty string. */
    String take(String name) {
        List<String> values = left.remove(name);
        return values == null ? "" : only(name, values);
    }

    int takeNumber(String name, int fallback, int least, int most) {
        String text = take(name);
        if (text.isEmpty()) {
            return fallback;
        }
        int number = isDigits(text) && text.length() <= MOST_DIGITS ? Integer.parseInt(text) : -1;
        if (number < least || number > most) {
            throw new InvalidInputException(name, "must be a whole number between " + least + " and " + most);
        }
        return number;
    }

    /** The names in a list with commas. */
    List<String> takeList(String name) {
        String text = take(name);
        return text.isEmpty()
                ? List.of()
                : Stream.of(text.split(",", -1))
                        .map(String::strip)
                        .filter(item -> !item.isEmpty())
                        .toList();
    }

    /** The parameters that nothing has taken, in the order sent. */
    Map<String, List<String>> rest() {
        return left;
    }

    static String only(String name, List<String> values) {
        if (values.size() > 1) {
            throw new InvalidInputException(name, "is given twice; give it once");
        }
        return values.getFirst();
    }

    static boolean isDigits(String text) {
        return !text.isEmpty() && text.chars().allMatch(c -> c >= '0' && c <= '9');
    }
}
