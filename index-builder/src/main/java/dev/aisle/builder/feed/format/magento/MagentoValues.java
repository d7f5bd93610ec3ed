package dev.aisle.builder.feed.format.magento;

import dev.aisle.builder.feed.record.StableIds;
import dev.aisle.builder.value.Flags;
import dev.aisle.builder.value.Html;
import dev.aisle.engine.input.Header;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Parses the cells in which Magento packs several values. It does not escape commas, so a comma is a separator only if
 * what follows looks like the start of a value.
 */
final class MagentoValues {
    private static final Pattern NEXT_CODE = Pattern.compile("\\s{0,2}([a-zA-Z][a-zA-Z0-9_]{0,80})=");
    private static final Pattern NEXT_VARIATION = Pattern.compile("\\|\\s?(?=sku=)");
    private static final Pattern LEVEL = Pattern.compile("(?<!\\\\)/");
    private static final Set<String> ROOTS = MagentoColumn.WORDS.keys("ROOTS");
    private static final Set<String> NEGATIONS = MagentoColumn.WORDS.keys("NEGATIONS");

    private MagentoValues() {}

    /** Reads {@code color=Red,climate=Cool|Windy}, also with each value in quotes. */
    static Map<String, List<String>> pairs(String cell) {
        var pairs = new LinkedHashMap<String, List<String>>();
        Matcher code = NEXT_CODE.matcher(cell);
        int at = 0;
        while (at < cell.length() && code.region(at, cell.length()).lookingAt()) {
            var values = new ArrayList<String>();
            pairs.put(code.group(1), values);
            at = code.end();
            do {
                var value = new StringBuilder();
                at = readValue(cell, at, code, value) + 1;
                if (!value.toString().isBlank()) {
                    values.add(value.toString().strip());
                }
            } while (at <= cell.length() && cell.charAt(at - 1) == '|');
        }
        return pairs;
    }

    /** Returns the position of the separator after the value, or the cell's length. */
    private static int readValue(String cell, int start, Matcher code, StringBuilder value) {
        boolean quoted = cell.startsWith("\"", start);
        int at = quoted ? start + 1 : start;
        for (; at < cell.length(); at++) {
            char c = cell.charAt(at);
            if (quoted && c == '"') {
                quoted = cell.startsWith("\"", at + 1);
                if (quoted) {
                    value.append(cell.charAt(++at));
                }
            } else if (!quoted
                    && (c == '|'
                            || (c == ',' && code.region(at + 1, cell.length()).lookingAt()))) {
                break;
            } else {
                value.append(c);
            }
        }
        return at;
    }

    /** Reads {@code sku=A,size=S|sku=B,size=M} into each SKU's options. */
    static Map<String, Map<String, List<String>>> variations(String cell) {
        var variations = new LinkedHashMap<String, Map<String, List<String>>>();
        NEXT_VARIATION.splitAsStream(cell).map(MagentoValues::pairs).forEach(options -> {
            List<String> sku = options.remove("sku");
            // Early versions list prices and swatches among the options.
            options.keySet().removeAll(Set.of("price", "display", "image", "default"));
            if (sku != null && !sku.isEmpty()) {
                variations
                        .computeIfAbsent(StableIds.key(String.join("|", sku)), _ -> new LinkedHashMap<>())
                        .putAll(options);
            }
        });
        return variations;
    }

    /** Reads {@code Default Category/Men/Tops,Default Category/Sale}, without the root that no shopper sees. */
    static List<List<String>> paths(String cell) {
        String root = cell.split("[/,]", 2)[0];
        var paths = new ArrayList<StringBuilder>();
        for (String part : cell.split(",", -1)) {
            if (paths.isEmpty() || !part.startsWith(" ") || part.strip().startsWith(root)) {
                paths.add(new StringBuilder(part));
            } else {
                paths.getLast().append(',').append(part);
            }
        }
        return paths.stream()
                .map(MagentoValues::path)
                .filter(path -> !path.isEmpty())
                .distinct()
                .toList();
    }

    private static List<String> path(CharSequence text) {
        return LEVEL.splitAsStream(text)
                .map(name ->
                        Html.text(name.replace("\\/", "/").replace("\\,", ",")).strip())
                .filter(name -> !name.isEmpty())
                .dropWhile(name -> ROOTS.contains(Header.key(name)))
                .toList();
    }

    /** Magento writes 2 for a disabled product, and also takes 0. */
    static boolean isDisabled(String online) {
        return online.equals("2") || online.equalsIgnoreCase("disabled") || Flags.isNo(online);
    }

    /** The four labels are in the admin's language, but only "Not Visible Individually" contains a negation. */
    static boolean isInvisible(String visibility) {
        return visibility.equals("1") || Header.words(visibility).stream().anyMatch(NEGATIONS::contains);
    }
}
