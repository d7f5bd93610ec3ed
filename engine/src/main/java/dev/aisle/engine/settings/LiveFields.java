package dev.aisle.engine.settings;

import static dev.aisle.engine.input.ValueType.list;
import static dev.aisle.engine.input.ValueType.text;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Property;
import dev.aisle.engine.record.StandardField;
import java.util.List;

/**
 * The fields that a feed does not overwrite once a write or an update has set them.
 *
 * @param names dotted names, as the setting gives them
 */
public record LiveFields(List<String> names) {
    static final Property<List<String>> NAMES = Property.of(
            "live_fields",
            list(100, text(256).nonNull()),
            "Fields that a whole feed does not overwrite once a write or an update has set them.");

    public LiveFields {
        names = List.copyOf(names);
    }

    /** The ids say which record and which product a feed means, so they always follow it. */
    public static boolean canBeLive(String name) {
        StandardField field = StandardField.named(name);
        return field == null || field.kind() != StandardField.Kind.ID;
    }

    /** The live fields that a record has, or that a merge patch sets or removes. */
    public List<String> setBy(JsonNode fields) {
        return names.stream()
                .filter(name -> canBeLive(name) && isSet(name, fields))
                .toList();
    }

    private static boolean isSet(String name, JsonNode fields) {
        JsonNode value = fields;
        for (String step : name.split("\\.", -1)) {
            if (value.isNull()) {
                return true;
            }
            value = value.path(step);
        }
        return !value.isMissingNode();
    }

    /** Gives {@code target} the value that a field has in {@code source}, or removes the field if it has none there. */
    public static void copy(String name, JsonNode source, ObjectNode target) {
        int dot = name.indexOf('.');
        if (dot < 0) {
            if (source.has(name)) {
                target.set(name, source.get(name));
            } else {
                target.remove(name);
            }
            return;
        }
        String parent = name.substring(0, dot);
        ObjectNode inner = target.get(parent) instanceof ObjectNode present ? present : target.objectNode();
        copy(name.substring(dot + 1), source.path(parent), inner);
        if (!inner.isEmpty()) {
            target.set(parent, inner);
        }
    }
}
