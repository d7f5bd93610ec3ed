package dev.aisle.builder.value;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.Availability;
import dev.aisle.engine.record.StandardField;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Parses text as the value of a standard field, by one feed's conventions for numbers and dates.
 *
 * @param baseUrl the shop's address, which completes relative links
 */
public record FieldParser(
        Decimals decimals, Dates dates, @Nullable String baseUrl) {
    private static final Pattern ABSOLUTE = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]*:|//|www\\.");
    private static final Pattern ORIGIN = Pattern.compile("^([^/]*//[^/]*).*");
    private static final Pattern SCALE = Pattern.compile(" ?(?:/ ?5|out of 5(?: stars)?|stars?)$");

    /** Throws a {@link BadValueException} if the text is no value of the field. */
    public JsonNode parse(StandardField field, String text) {
        return switch (field) {
            case PRODUCT_ID, PRODUCT_GROUP_ID, SKU -> TextNode.valueOf(Identifiers.clean(text));
            case GTIN -> TextNode.valueOf(Identifiers.barcode(text));
            case TYPE, LANGUAGE, TITLE, VARIANT_TITLE, BRAND, COLOR, SIZE, MATERIAL -> TextNode.valueOf(text);
            case DESCRIPTION -> TextNode.valueOf(Html.text(text));
            case URL -> TextNode.valueOf(link(text));
            case COVER_IMAGE -> TextNode.valueOf(link(Lists.firstImage(text)));
            case CATEGORIES -> Json.MAPPER.valueToTree(Lists.paths(text, false));
            case TAGS -> Json.MAPPER.valueToTree(Lists.tags(text));
            case SALE_PRICE, ORIGINAL_PRICE, POPULARITY -> DecimalNode.valueOf(decimals.parse(text));
            case RATING -> DecimalNode.valueOf(fraction(SCALE.matcher(text).replaceFirst("")));
            case AVAILABILITY -> availability(text);
            case LOCATION -> point(text);
            case CREATED_AT -> TextNode.valueOf(dates.parse(text));
        };
    }

    private String link(String address) {
        if (baseUrl == null || address.isEmpty() || ABSOLUTE.matcher(address).lookingAt()) {
            return address;
        }
        if (address.startsWith("/")) {
            return ORIGIN.matcher(baseUrl).replaceFirst("$1") + address;
        }
        return baseUrl + (baseUrl.endsWith("/") ? "" : "/") + address;
    }

    private static JsonNode availability(String text) {
        Availability availability = Stock.parse(text);
        if (availability == null) {
            throw new BadValueException(
                    text, "is not understood; write in stock, out of stock, preorder or a quantity");
        }
        return TextNode.valueOf(availability.name());
    }

    private static JsonNode point(String text) {
        String[] degrees = text.split(text.contains(";") ? ";" : ",", -1);
        if (degrees.length == 2) {
            BigDecimal lat = fraction(degrees[0]);
            BigDecimal lon = fraction(degrees[1]);
            if (Math.abs(lat.doubleValue()) <= 90 && Math.abs(lon.doubleValue()) <= 180) {
                return Json.MAPPER.createObjectNode().put("lat", lat).put("lon", lon);
            }
        }
        throw new BadValueException(text, "is not a latitude and a longitude; write it like 52.52, 13.40");
    }

    /** Ratings and degrees never reach a thousand, so their mark is always the decimal one. */
    private static BigDecimal fraction(String text) {
        return new Decimals(amount -> Optional.of(amount.digits().contains(",") ? ',' : '.')).parse(text);
    }
}
