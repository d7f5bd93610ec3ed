package dev.aisle.builder.feed.format.shopify;

import dev.aisle.builder.feed.record.RecordBuilder;
import dev.aisle.builder.feed.record.StableIds;
import dev.aisle.builder.value.Flags;
import dev.aisle.builder.value.Identifiers;
import dev.aisle.builder.value.Lists;
import dev.aisle.builder.value.Stock;
import dev.aisle.engine.input.Header;
import dev.aisle.engine.record.Availability;
import dev.aisle.engine.record.StandardField;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What Shopify's values mean, in a CSV and in JSON alike. */
final class ShopifyRules {
    private static final String NO_OPTION = "Default Title";
    private static final Pattern BARCODE_TYPE = Pattern.compile("^[a-zA-Z]{3,6}: ?");
    private static final Pattern CATEGORY_ID = Pattern.compile("gid://.*|[a-z]{2}(-\\d+){1,10}|Uncategorized");

    private ShopifyRules() {}

    /** Why shoppers do not find the product in the shop, or null if they do. */
    static @Nullable String whyHidden(String status, boolean published) {
        return switch (Header.key(status)) {
            case "draft" -> "draft";
            case "archived" -> "archived";
            case "unlisted" -> "hidden";
            default -> published ? null : "unpublished";
        };
    }

    /** A variant can always be bought if its stock is not tracked, or if the shop keeps selling it when sold out. */
    static Availability availability(boolean tracked, String quantity, String policy) {
        boolean sellsOn = policy.equalsIgnoreCase("continue") || Flags.isYes(policy);
        return tracked && !sellsOn && Stock.parse(quantity) == Availability.OUT_OF_STOCK
                ? Availability.OUT_OF_STOCK
                : Availability.IN_STOCK;
    }

    /** An option's value, or an empty string for "Default Title", which Shopify gives a product without options. */
    static String optionValue(String value) {
        return value.equalsIgnoreCase(NO_OPTION) ? "" : value;
    }

    /** Sets each option, and {@code variant_title}. An option called "Title" goes into the variant's title only. */
    static void putOptions(List<String> names, List<String> values, RecordBuilder record) {
        var title = new StringJoiner(" / ");
        for (int i = 0; i < values.size(); i++) {
            if (!values.get(i).isEmpty()) {
                title.add(values.get(i));
                if (i < names.size() && !names.get(i).equalsIgnoreCase("Title")) {
                    record.option(names.get(i), values.get(i));
                }
            }
        }
        record.put(StandardField.VARIANT_TITLE, title.toString());
    }

    /** The first of a list such as {@code ean:4006381333931; upc:036000291452}. */
    static String barcode(String text) {
        return Identifiers.barcode(BARCODE_TYPE.matcher(text.split(";", 2)[0]).replaceFirst(""));
    }

    static List<String> tags(String text) {
        return Lists.values(text).stream().distinct().toList();
    }

    /** The path in Shopify's taxonomy and the collection, or with neither the shop's own product type. */
    static List<List<String>> categories(String category, String collection, String type) {
        List<List<String>> paths = Stream.of(CATEGORY_ID.matcher(category).matches() ? "" : category, collection)
                .map(Lists::path)
                .filter(path -> !path.isEmpty())
                .toList();
        return paths.isEmpty() && !type.isEmpty() ? List.of(Lists.path(type)) : paths;
    }

    /** The product's page, or nothing without the shop's address. */
    static String url(@Nullable String baseUrl, String handle) {
        return baseUrl == null || handle.isEmpty() ? "" : baseUrl + "/products/" + StableIds.inUrl(handle);
    }
}
