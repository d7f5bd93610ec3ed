package dev.aisle.builder.feed.format.shopify;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.builder.feed.record.AttributeNames;
import dev.aisle.builder.feed.record.CostNames;
import dev.aisle.builder.feed.record.RecordBuilder;
import dev.aisle.builder.value.BadValueException;
import dev.aisle.builder.value.Decimals;
import dev.aisle.builder.value.Html;
import dev.aisle.engine.input.Header;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.StandardField;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A value that a shop has added to its products.
 *
 * @param name what it is called as an attribute
 * @param isList whether semicolons separate several values, as in the fields of Shopify's own taxonomy
 */
record Metafield(String name, boolean isList) {
    private static final String RATING = "rating";
    private static final Pattern COLUMN = Pattern.compile(
            "(?:metafields\\.|Metafield: ?)(?<namespace>[^.\\s]++)\\.(?<key>[^\\s)]++)", Pattern.CASE_INSENSITIVE);
    private static final Pattern GOOGLE_COLUMN =
            Pattern.compile("googleshopping(gender|agegroup|condition|(?:manufacturerpartnumber)?mpn)");
    private static final List<String> GOOGLE_KEYS = List.of("gender", "age_group", "condition", "mpn");
    private static final Pattern ADMINISTRATIVE = Pattern.compile(
            "shopify--.*|app--.*|mm-google-shopping|mc-facebook|msft.*|global|seo|judgeme|loox|yotpo|spr|stamped|okendo");

    /** The metafield in a column that is not one of Shopify's fixed ones, or null if it is of no use to search. */
    static @Nullable Metafield ofColumn(String header) {
        Matcher metafield = COLUMN.matcher(header);
        if (metafield.find()) {
            String key = metafield.group("key");
            String label = header.substring(0, Math.max(0, header.lastIndexOf('(')));
            return CostNames.isNamedBy(label) && !CostNames.isNamedBy(key)
                    ? new Metafield(label, false)
                    : of(metafield.group("namespace"), key);
        }
        Matcher google = GOOGLE_COLUMN.matcher(Header.key(header));
        if (google.matches()) {
            return new Metafield(
                    google.group(1).endsWith("mpn") ? "mpn" : google.group(1).replace("group", " group"), false);
        }
        return CostNames.isNamedBy(header) || AttributeNames.standardOption(header) != null
                ? new Metafield(header, false)
                : null;
    }

    static @Nullable Metafield of(String namespace, String key) {
        String space = namespace.toLowerCase(Locale.ROOT);
        if (ADMINISTRATIVE.matcher(space).matches()) {
            return null;
        }
        if (CostNames.isNamedBy(space) && !CostNames.isNamedBy(key)) {
            return new Metafield(space + " " + key, false);
        }
        return new Metafield(key.equalsIgnoreCase("color-pattern") ? "color" : key, space.equals("shopify"));
    }

    /** A field of the Google channel that the CSV has a column for, or null. */
    static @Nullable Metafield ofGoogle(String namespace, String key) {
        return namespace.equals(ShopifyBulk.GOOGLE_NAMESPACE) && GOOGLE_KEYS.contains(key)
                ? new Metafield(key.replace('_', ' '), false)
                : null;
    }

    String field() {
        return name.equals(RATING) ? RATING : AttributeNames.ofAttribute(name);
    }

    void put(String text, RecordBuilder record) {
        List<String> values = readable(text);
        if (!name.equals(RATING)) {
            record.attribute(name, values);
        } else if (!values.isEmpty()) {
            Supplier<BigDecimal> rating = () -> Decimals.POINT.parse(values.getFirst());
            record.warnIfBad(() -> record.put(StandardField.RATING, BadValueException.inColumn(name, rating)));
        }
    }

    /** As {@link #put}, for a value that shoppers must not see. */
    void putHidden(String text, RecordBuilder record) {
        record.hiddenAttribute(name, readable(text));
    }

    private List<String> readable(String text) {
        return values(text)
                .map(String::strip)
                .filter(value -> !value.isEmpty() && !value.startsWith("gid://"))
                .toList();
    }

    private Stream<String> values(String text) {
        if (!text.startsWith("[\"") && !text.startsWith("{\"") && !text.startsWith("[{") && !text.equals("[]")) {
            return isList ? Stream.of(text.split(";")) : Stream.of(Html.text(text));
        }
        try {
            JsonNode json = Json.MAPPER.readTree(text);
            return (json.isArray() ? json.valueStream() : Stream.of(json)).map(Metafield::shown);
        } catch (JsonProcessingException _) {
            return Stream.of(text);
        }
    }

    /** Ratings, measures, money and rich text are JSON objects. This extracts what a shopper sees of them. */
    private static String shown(JsonNode value) {
        if (value.isValueNode()) {
            return value.asText("");
        }
        return Stream.of("value", "amount", "unit")
                .flatMap(name -> value.findValuesAsText(name).stream())
                .map(String::strip)
                .collect(joining(" "));
    }
}
