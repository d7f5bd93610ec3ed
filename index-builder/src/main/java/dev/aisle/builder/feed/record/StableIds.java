package dev.aisle.builder.feed.record;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.aisle.builder.value.BadValueException;
import dev.aisle.builder.value.Identifiers;
import dev.aisle.engine.input.Header;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Makes ids from what a variant is, never from where it stands, so that they last from one export to the next. */
public final class StableIds {
    private static final int LONGEST = 400;
    private static final Pattern RESERVED = Pattern.compile("[%:/\\p{Cntrl}]");

    private StableIds() {}

    /** The product's id and each value that is not empty, as in {@code tee:Red:M}. */
    public static String of(String product, List<String> values) {
        var id = new StringBuilder(product);
        values.stream()
                .filter(value -> !value.isEmpty())
                .forEach(value -> id.append(':').append(escape(value)));
        return id.length() <= LONGEST
                ? id.toString()
                : UUID.nameUUIDFromBytes(id.toString().getBytes(UTF_8)).toString();
    }

    /**
     * An id for each item. Items that would share one get their {@code difference} added, and failing that a count.
     * Items that are equal in {@code content} keep sharing it, so that the copy is reported as a repeat.
     */
    public static <T> List<String> distinct(
            List<T> items, Function<T, String> id, Function<T, String> difference, Function<T, ?> content) {
        List<String> plain = items.stream().map(id).toList();
        if (new HashSet<>(plain).size() == plain.size()) {
            return plain;
        }
        Map<String, Set<Object>> sharers = new HashMap<>();
        for (int i = 0; i < items.size(); i++) {
            sharers.computeIfAbsent(plain.get(i), _ -> new HashSet<>()).add(content.apply(items.get(i)));
        }
        Map<String, Map<Object, Integer>> counts = new HashMap<>();
        var ids = new ArrayList<String>();
        for (int i = 0; i < items.size(); i++) {
            T item = items.get(i);
            boolean shared = requireNonNull(sharers.get(plain.get(i))).size() > 1;
            String longer = shared ? of(plain.get(i), List.of(difference.apply(item))) : plain.get(i);
            Map<Object, Integer> earlier = counts.computeIfAbsent(longer, _ -> new HashMap<>());
            int next = earlier.size() + 1;
            int count = earlier.computeIfAbsent(content.apply(item), _ -> next);
            ids.add(count == 1 ? longer : longer + "::" + count);
        }
        return ids;
    }

    /** A code as rows are matched by it. A ruined one stands as it is: its own row will report it. */
    public static String key(String code) {
        try {
            return Identifiers.clean(code);
        } catch (BadValueException _) {
            return code;
        }
    }

    /** A title as the platforms put it into an address: {@code Men's Café Mug} gives {@code mens-cafe-mug}. */
    public static String slug(String title) {
        return String.join("-", Header.words(title.toLowerCase(Locale.ROOT).replaceAll("['’]", "")));
    }

    /** Text as one part of an address. */
    public static String inUrl(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    private static String escape(String value) {
        return RESERVED.matcher(value)
                .replaceAll(
                        reserved -> "%%%02X".formatted((int) reserved.group().charAt(0)));
    }
}
