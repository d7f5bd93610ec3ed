package dev.aisle.builder.build;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.record.privacy.PrivateFields;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What a publication keeps from shoppers, and what it shows them for the first time. Both lists are in order.
 *
 * @param newlyPublic fields that the publication before lacked, or kept private
 */
public record FieldChanges(List<String> keptPrivate, List<String> newlyPublic) {
    /** So that a catalog with thousands of attributes still has a short report. */
    private static final int MOST_LISTED = 200;

    static FieldChanges between(
            List<String> before, PrivateFields hiddenBefore, List<String> now, PrivateFields hidden) {
        Set<String> shownBefore =
                before.stream().filter(field -> !hiddenBefore.covers(field)).collect(Collectors.toSet());
        return new FieldChanges(
                now.stream().filter(hidden::covers).toList(),
                now.stream()
                        .filter(field -> !hidden.covers(field) && !shownBefore.contains(field))
                        .toList());
    }

    void addTo(ObjectNode json) {
        add(json, "private_fields", keptPrivate);
        add(json, "newly_public_fields", newlyPublic);
    }

    private static void add(ObjectNode json, String key, List<String> fields) {
        fields.stream().limit(MOST_LISTED).forEach(json.putArray(key)::add);
        if (fields.size() > MOST_LISTED) {
            json.put("more_" + key, fields.size() - MOST_LISTED);
        }
    }
}
