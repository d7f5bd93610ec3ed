package dev.aisle.builder.feed.format.woocommerce;

import static java.util.stream.Collectors.joining;

import dev.aisle.builder.value.Flags;
import dev.aisle.builder.value.Html;
import dev.aisle.builder.value.Lists;
import dev.aisle.builder.value.Stock;
import dev.aisle.engine.input.Header;
import dev.aisle.engine.record.Availability;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How WooCommerce writes values. The exporter leaves them in English, but files made by hand may not. */
final class WooValues {
    enum Kind {
        SINGLE,
        PARENT,
        VARIATION,
        UNKNOWN
    }

    private static final Set<String> SINGLE = WooColumn.WORDS.keys("SINGLE_TYPES");
    private static final Set<String> PARENT = WooColumn.WORDS.keys("PARENT_TYPES");
    private static final Set<String> VARIATION = WooColumn.WORDS.keys("VARIATION_TYPES");
    private static final Set<String> HIDDEN = WooColumn.WORDS.keys("HIDDEN");
    private static final Pattern COMMA = Pattern.compile("(?<!\\\\),");
    private static final Pattern FORMULA_GUARD = Pattern.compile("^'(?=[=+@-])");
    /** A page builder's shortcode, such as {@code [vc_row width="1/2"]}. A plain word in brackets does not match. */
    private static final Pattern SHORTCODE =
            Pattern.compile("\\[/?(?:[a-z]{1,20}_[a-z]|caption|gallery|embed|video)[^\\[\\]]*+]");

    private static final Pattern META = Pattern.compile("^\\p{L}{2,12} ?[:：] ?(\\S+)$");

    /** WordPress hides keys that begin with an underscore. The rest are those of common themes and plugins. */
    private static final Pattern ADMINISTRATIVE_META =
            Pattern.compile("^(_|rank_math|wp|wc|woo|yith|ast[-_]|site-|fb_|rs_|et_|neve|ocean|ekit|eael)"
                    + "|seo|layout|sidebar|header|footer|template|elementor|theme|total_sales|supplier|note");

    private WooValues() {}

    /** The kind of a type such as {@code variation, virtual} or {@code variable-subscription}. */
    static Kind kind(String type) {
        List<String> words = Header.words(type);
        if (words.stream().anyMatch(VARIATION::contains)) {
            return Kind.VARIATION;
        }
        if (words.stream().anyMatch(PARENT::contains)) {
            return Kind.PARENT;
        }
        return words.stream().anyMatch(SINGLE::contains) ? Kind.SINGLE : Kind.UNKNOWN;
    }

    /** Why shoppers do not find the product, or null if they do. 1 is published, 0 private, -1 and 2 a draft. */
    static @Nullable String whyHidden(String published, String visibility) {
        String status = unguarded(published).toLowerCase(Locale.ROOT);
        if (status.startsWith("-1") || Set.of("2", "draft", "pending").contains(status)) {
            return "draft";
        }
        if (status.equals("private") || Flags.isNo(status)) {
            return "unpublished";
        }
        return HIDDEN.contains(Header.key(visibility)) ? "hidden" : null;
    }

    /** Returns null if the row says nothing. A counted stock decides, as it does when WooCommerce saves a product. */
    static @Nullable Availability availability(String inStock, String stock, String backorders) {
        Availability stated = Stock.parse(inStock);
        Availability counted = Stock.parse(stock);
        if (counted != Availability.OUT_OF_STOCK) {
            return stated == null ? counted : stated;
        }
        boolean takesBackorders =
                stated == Availability.PRE_ORDER || backorders.equalsIgnoreCase("notify") || Flags.isYes(backorders);
        return takesBackorders ? Availability.PRE_ORDER : Availability.OUT_OF_STOCK;
    }

    /** Splits a list at its commas. {@code \,} is a comma inside a value. */
    static List<String> list(String cell) {
        return COMMA.splitAsStream(unguarded(cell))
                .map(value -> Html.text(value.replace("\\,", ",")).strip())
                .filter(value -> !value.isEmpty())
                .distinct()
                .toList();
    }

    /** A cell that is one value, even if it has commas. */
    static String single(String cell) {
        return Html.text(unguarded(cell).replace("\\,", ","));
    }

    static List<List<String>> paths(String cell) {
        return list(cell).stream().map(Lists::path).toList();
    }

    /** A description as plain text. The exporter writes a line end as {@code \n}, and that text as {@code \\n}. */
    static String description(String cell) {
        return plain(Stream.of(unguarded(cell).split("\\\\\\\\n", -1))
                .map(part -> part.replace("\\n", "\n"))
                .collect(joining("\\n")));
    }

    /** Text without its markup and shortcodes. */
    static String plain(String html) {
        return Html.text(SHORTCODE.matcher(html).replaceAll(" ")).strip();
    }

    /** Whether a custom field is the shop's own, and not the bookkeeping of WordPress, a theme or a plugin. */
    static boolean isOwnMeta(String key) {
        return !key.isEmpty()
                && !ADMINISTRATIVE_META.matcher(key.toLowerCase(Locale.ROOT)).find();
    }

    /** The key of a column such as {@code Meta: _cost}, or nothing. */
    static String metaKey(String column) {
        Matcher meta = META.matcher(column);
        return meta.matches() ? meta.group(1) : "";
    }

    private static String unguarded(String cell) {
        return cell.startsWith("'") ? FORMULA_GUARD.matcher(cell).replaceFirst("") : cell;
    }
}
