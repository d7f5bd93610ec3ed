package dev.aisle.engine.settings;

import static dev.aisle.engine.input.ValueType.STRING;
import static dev.aisle.engine.input.ValueType.map;
import static dev.aisle.engine.input.ValueType.text;

import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.input.Property;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.record.privacy.FieldNames;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The settings that say how feeds are read.
 *
 * @param baseUrl the shop's address, with no slash at its end
 * @param encoding of files that are not Unicode, or null to detect it
 */
public record FeedSettings(
        Map<String, String> columns,
        @Nullable String baseUrl,
        @Nullable Charset encoding) {
    /** What {@code columns}, and the build's report, call a column that gives no field. */
    public static final String IGNORED = "ignored";

    private static final int LONGEST_TEXT = 500;
    private static final Pattern ADDRESS = Pattern.compile("(?i)https?://[^\\s/?#][^\\s?#]*");

    private static final Property<Map<String, String>> COLUMNS = Property.of(
            "columns",
            map(1000, text(LONGEST_TEXT).nonNull()),
            "A feed's column names, each with the field that it gives.");
    static final Property<String> BASE_URL = Property.of(
            "base_url",
            text(LONGEST_TEXT),
            "The shop's address, for the `url` of products from a platform's export. Absent: what the feed's links or images tell.");
    private static final Property<String> ENCODING =
            Property.of("encoding", STRING, "The code page of feeds that are not Unicode.");

    static FeedSettings read(Input in) {
        return new FeedSettings(in.get(COLUMNS), address(in), encoding(in));
    }

    private static @Nullable String address(Input in) {
        String address = in.get(BASE_URL).strip();
        if (address.isEmpty()) {
            return null;
        }
        if (!ADDRESS.matcher(address).matches()) {
            in.at(BASE_URL).fault(Json.quote(address) + " is not an address such as https://shop.example");
        }
        return address.replaceFirst("/+$", "");
    }

    private static @Nullable Charset encoding(Input in) {
        String name = in.find(ENCODING);
        try {
            return name == null ? null : Charset.forName(name);
        } catch (IllegalArgumentException _) {
            in.at(ENCODING).fault(Json.quote(in.at(ENCODING).node()) + " is not an encoding such as windows-1250");
            return null;
        }
    }

    /** Whether a value of {@code columns} names a field that a column can give. */
    public static boolean isField(String field) {
        return StandardField.named(field) != null
                || (field.startsWith(FieldNames.ATTRIBUTES) && !field.equals(FieldNames.ATTRIBUTES));
    }

    /** Whether a value of {@code columns} drops its column. */
    public static boolean isIgnored(String field) {
        return field.equals(IGNORED) || field.equals("ignore");
    }
}
