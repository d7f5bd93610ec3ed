package dev.aisle.engine.admin.audit;

import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.FieldValue;
import dev.aisle.engine.record.PairKeys;
import dev.aisle.engine.record.privacy.InternalNames;
import dev.aisle.engine.record.privacy.PrivateFields;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Looks through a sample of records for a pair such as {@code {"name": "Cost", "value": 12}}. All pairs of a list share
 * one field for their values, so the name of one cannot make it private.
 */
final class InternalPairs {
    private InternalPairs() {}

    static List<SettingsWarning> in(Catalog catalog, Set<String> fields, PrivateFields privacy) throws IOException {
        Map<String, String> publicValueFields = publicValueFields(fields, privacy);
        if (publicValueFields.isEmpty()) return List.of();
        var internalNames = new TreeMap<String, String>();
        RecordSample.forEach(catalog, record -> {
            for (FieldValue name : record) {
                String valueField = publicValueFields.get(name.field());
                if (valueField != null && InternalNames.isInternal(name.value().asText())) {
                    internalNames.putIfAbsent(valueField, name.value().asText());
                }
            }
        });
        return internalNames.entrySet().stream()
                .map(pair -> new SettingsWarning(
                        SettingsWarning.Kind.INTERNAL_PAIR,
                        "private_fields",
                        "shoppers can read the value of the pair %s in %s; make that private, or send the pair as an attribute of its own"
                                .formatted(Json.quote(pair.getValue()), Json.quote(pair.getKey()))))
                .toList();
    }

    /** Each field that holds the names of pairs, with the public field that holds their values. */
    private static Map<String, String> publicValueFields(Set<String> fields, PrivateFields privacy) {
        var valueFields = new HashMap<String, String>();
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
        return valueFields;
    }
}
