package dev.aisle.engine.admin.audit;

import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.FieldValue;
import dev.aisle.engine.record.PairKeys;
import dev.aisle.engine.record.privacy.InternalNames;
import dev.aisle.engine.record.privacy.PrivateFields;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Finds an internal name in a list of pairs, such as {@code {"name": "Cost", "value": 12}}. All pairs of a list share
 * one field for their values, so the name of one pair cannot make its value private.
 */
final class InternalPairs implements LeakCheck {
    /** Each field that holds the names of pairs, with the public field that holds their values. */
    private final Map<String, String> valueFields = new HashMap<>();

    private final Map<String, String> internalNames = new TreeMap<>();

    InternalPairs(Set<String> fields, PrivateFields privacy) {
        for (String field : fields) {
            String list = field.substring(0, field.lastIndexOf('.') + 1);
            if (!list.isEmpty() && PairKeys.NAMES.contains(field.substring(list.length()))) {
                PairKeys.VALUES.stream()
                        .map(list::concat)
                        .filter(value -> fields.contains(value) && !privacy.covers(value))
                        .findFirst()
                        .ifPresent(value -> valueFields.put(field, value));
            }
        }
    }

    @Override
    public boolean applies() {
        return !valueFields.isEmpty();
    }

    @Override
    public void read(List<FieldValue> record) {
        for (FieldValue name : record) {
            String valueField = valueFields.get(name.field());
            if (valueField != null && InternalNames.isInternal(name.value().asText())) {
                internalNames.putIfAbsent(valueField, name.value().asText());
            }
        }
    }

    @Override
    public List<SettingsWarning> warnings() {
        return internalNames.entrySet().stream()
                .map(pair -> new SettingsWarning(
                        SettingsWarning.Kind.INTERNAL_PAIR,
                        "private_fields",
                        "shoppers can read the value of the pair %s in %s; make that private, or send the pair as an attribute of its own"
                                .formatted(Json.quote(pair.getValue()), Json.quote(pair.getKey()))))
                .toList();
    }
}
