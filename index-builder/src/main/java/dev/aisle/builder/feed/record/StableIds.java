package dev.aisle.builder.feed.record;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.aisle.builder.value.BadValueException;
import dev.aisle.builder.value.Identifiers;
import dev.aisle.engine.input.Header;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Makes ids from a variant's values, never from its position in the file, so they stay the same in each export. */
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
     * Returns the id of each item. Items that would share one get their {@code difference} appended, and if that is not
     * enough, a number. Items with equal {@code content} keep the same id, so that the copy is reported as a repeat.
     */
    public static <T> Function<T, String> distinct(
            List<T> items, Function<T, String> id, Function<T, String> difference, Function<T, ?> content) {
        var ids = new IdentityHashMap<T, String>(items.size());
        items.forEach(item -> ids.put(item, id.apply(item)));
        if (new HashSet<>(ids.values()).size() < items.size()) {
            Map<String, Set<Object>> sharers = new HashMap<>();
            ids.forEach((item, plain) ->
                    sharers.computeIfAbsent(plain, _ -> new HashSet<>()).add(content.apply(item)));
            Map<String, Map<Object, Integer>> counts = new HashMap<>();
            for (T item : items) {
                String plain = id.apply(item);
                boolean shared = requireNonNull(sharers.get(plain)).size() > 1;
                String longer = shared ? of(plain, List.of(difference.apply(item))) : plain;
                Map<Object, Integer> earlier = counts.computeIfAbsent(longer, _ -> new HashMap<>());
                int next = earlier.size() + 1;
                int count = earlier.computeIfAbsent(content.apply(item), _ -> next);
                ids.put(item, count == 1 ? longer : longer + "::" + count);
            }
        }
        return item -> requireNonNull(ids.get(item));
    }

    /** A code in the form that rows are matched by. A rounded one stays as it is, since its own row will report it. */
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

    /** Percent-encodes text as one segment of a URL. */
    public static String inUrl(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    private static String escape(String value) {
        return RESERVED.matcher(value)
                .replaceAll(
                        reserved -> "%%%02X".formatted((int) reserved.group().charAt(0)));
    }
}
