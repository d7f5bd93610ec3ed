package dev.aisle.builder.backfill;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.aisle.builder.file.TableRow;
import dev.aisle.builder.value.BadValueException;
import dev.aisle.builder.value.Identifiers;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Finds which column of a table holds each field of an interaction. */
final class InteractionColumns {
    private final List<String> names;
    private final Map<InteractionField, Integer> places = new EnumMap<>(InteractionField.class);

    InteractionColumns(List<String> names) {
        this.names = names;
        InteractionField.NAMES.positions(names, InteractionField.ALL).forEach((field, column) -> {
            // A column "total" holds a search's hits and a checkout's revenue.
            if (!places.containsValue(column) || field == InteractionField.REVENUE) {
                places.put(field, column);
            }
        });
        if (places.containsKey(InteractionField.REVENUE)) {
            places.remove(InteractionField.LINE_REVENUE); // The total may stand on an order's first line alone.
        }
    }

    /** How much a row looks like a header. A single known name does not count, as "search" may be a value. */
    static int score(List<String> names) {
        int known = Set.copyOf(new InteractionColumns(names).places.values()).size();
        return known < 2 ? 0 : known;
    }

    boolean hasAny(InteractionField... fields) {
        return Stream.of(fields).anyMatch(places::containsKey);
    }

    /** The field's column, or -1. */
    int of(InteractionField field) {
        return places.getOrDefault(field, -1);
    }

    /** Each column that is used under another name than its own, such as "Customer ID → user_id". */
    List<String> renamed() {
        var renamed = new ArrayList<String>();
        places.forEach((field, column) -> {
            if (!names.get(column).equals(field.label())) {
                renamed.add(names.get(column) + " → " + field.label());
            }
        });
        return renamed;
    }

    /** The values of the row's non-empty cells. Throws a {@link BadValueException} if the row is malformed. */
    Map<InteractionField, JsonNode> read(TableRow row) {
        if (row.fault() != null) {
            throw new BadValueException(row.fault());
        }
        Map<InteractionField, JsonNode> values = new EnumMap<>(InteractionField.class);
        places.forEach((field, column) -> {
            String cell = row.cell(column);
            if (!Identifiers.isNothing(cell)) {
                values.put(field, value(field, cell));
            }
        });
        return values;
    }

    private static JsonNode value(InteractionField field, String cell) {
        return switch (field) {
            case USER, VISITOR, ORDER -> TextNode.valueOf(code(field, cell));
            case PRODUCTS, GROUPS -> InteractionMembers.ids(TextNode.valueOf(code(field, cell)));
            default -> TextNode.valueOf(cell);
        };
    }

    /** Cleans an id. Pandas writes the whole numbers of a column that has gaps as {@code 17850.0}. */
    private static String code(InteractionField field, String cell) {
        if (cell.endsWith(".0")
                && cell.length() > 2
                && cell.chars().limit(cell.length() - 2L).allMatch(Character::isDigit)) {
            return cell.substring(0, cell.length() - 2);
        }
        return BadValueException.inColumn(field.label(), () -> Identifiers.clean(cell));
    }
}
