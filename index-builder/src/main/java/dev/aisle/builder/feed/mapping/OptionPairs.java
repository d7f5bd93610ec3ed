package dev.aisle.builder.feed.mapping;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.aisle.builder.feed.record.AttributeNames;
import dev.aisle.engine.record.PairKeys;
import dev.aisle.engine.record.StandardField;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a value into named options: an object, a list of name-value pairs, or {@code Color: Red; Size: M}. */
final class OptionPairs {
    private static final Pattern PAIR_BREAK = Pattern.compile("[;|\\n]|,(?=[^,=:]{1,64}[=:])");
    private static final Pattern PAIR = Pattern.compile("([^=:]{1,64})[=:](.*)", Pattern.DOTALL);

    private OptionPairs() {}

    static void addTo(MappedRow row, MappedColumn column, JsonNode value) {
        if (value.isTextual()) {
            PAIR_BREAK.splitAsStream(value.textValue()).forEach(part -> addText(row, column, part.strip()));
        } else if (value.isObject()) {
            value.properties().forEach(member -> add(row, member.getKey(), member.getValue()));
        } else {
            int number = 1;
            for (MappedValue element : new MappedValue(column, value).elements()) {
                addPair(row, column, element.value(), number++);
            }
        }
    }

    private static void addText(MappedRow row, MappedColumn column, String part) {
        Matcher pair = PAIR.matcher(part);
        if (pair.matches()) {
            add(row, pair.group(1), TextNode.valueOf(pair.group(2).strip()));
        } else {
            row.add(column.as(ColumnRole.OPTION), TextNode.valueOf(part));
        }
    }

    private static void addPair(MappedRow row, MappedColumn column, JsonNode pair, int number) {
        JsonNode name = member(pair, PairKeys.NAMES);
        JsonNode value = member(pair, PairKeys.VALUES);
        if (!name.isTextual() || value.isMissingNode()) {
            row.add(column.as(ColumnRole.OPTION), pair);
            return;
        }
        // WooCommerce shows an attribute that is used for variations, whatever its flag says.
        if (!pair.path("visible").asBoolean(true) && !pair.path("variation").asBoolean(false)) {
            row.add(HiddenAttributes.column(name.textValue()), value);
            return;
        }
        add(row, name.textValue(), value);
        if (value.isArray()) {
            // A product that lists its choices also names its variants' option1, option2 and so on.
            row.add(new MappedColumn("option" + number + " name", ColumnRole.OPTION_NAME, 0), name);
        }
    }

    private static JsonNode member(JsonNode pair, List<String> keys) {
        return keys.stream().filter(pair::has).findFirst().map(pair::path).orElse(MissingNode.getInstance());
    }

    private static void add(MappedRow row, String name, JsonNode value) {
        StandardField field = AttributeNames.standardOption(name);
        row.add(new MappedColumn(name, field == null ? ColumnRole.OPTION : ColumnRole.of(field), 0), value);
    }
}
