package dev.aisle.builder.feed.mapping;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.aisle.builder.feed.record.OptionNames;
import dev.aisle.engine.record.PairKeys;
import dev.aisle.engine.record.StandardField;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes apart a value that holds options with their names: an object, a list of pairs, or {@code Color: Red; Size: M}. */
final class OptionPairs {
    private static final Pattern PAIR_BREAK = Pattern.compile("[;|\\n]|,(?=[^,=:]{1,64}[=:])");
    private static final Pattern PAIR = Pattern.compile("([^=:]{1,64})[=:](.*)", Pattern.DOTALL);

    private OptionPairs() {}

    static void addTo(MappedRow draft, MappedColumn column, JsonNode value) {
        if (value.isTextual()) {
            PAIR_BREAK.splitAsStream(value.textValue()).forEach(part -> addText(draft, column, part.strip()));
        } else if (value.isObject()) {
            value.properties().forEach(member -> add(draft, member.getKey(), member.getValue()));
        } else {
            int number = 1;
            for (MappedValue element : new MappedValue(column, value).elements()) {
                addPair(draft, column, element.value(), number++);
            }
        }
    }

    private static void addText(MappedRow draft, MappedColumn column, String part) {
        Matcher pair = PAIR.matcher(part);
        if (pair.matches()) {
            add(draft, pair.group(1), TextNode.valueOf(pair.group(2).strip()));
        } else {
            draft.add(column.as(ColumnRole.OPTION), TextNode.valueOf(part));
        }
    }

    private static void addPair(MappedRow draft, MappedColumn column, JsonNode pair, int number) {
        JsonNode name = member(pair, PairKeys.NAMES);
        JsonNode value = member(pair, PairKeys.VALUES);
        if (!name.isTextual() || value.isMissingNode()) {
            draft.add(column.as(ColumnRole.OPTION), pair);
            return;
        }
        // WooCommerce shows an attribute that is used for variations, whatever its flag says.
        if (!pair.path("visible").asBoolean(true) && !pair.path("variation").asBoolean(false)) {
            draft.add(HiddenAttributes.column(name.textValue()), value);
            return;
        }
        add(draft, name.textValue(), value);
        if (value.isArray()) {
            // A product that lists its choices also names its variants' option1, option2 and so on.
            draft.add(new MappedColumn("option" + number + " name", ColumnRole.OPTION_NAME, 0), name);
        }
    }

    private static JsonNode member(JsonNode pair, List<String> keys) {
        return keys.stream().filter(pair::has).findFirst().map(pair::path).orElse(MissingNode.getInstance());
    }

    private static void add(MappedRow draft, String name, JsonNode value) {
        StandardField field = OptionNames.field(name);
        draft.add(new MappedColumn(name, field == null ? ColumnRole.OPTION : ColumnRole.of(field), 0), value);
    }
}
