package dev.aisle.functions.dialect.algolia;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.record.FieldPatterns;
import java.util.ArrayList;
import java.util.List;

/** The attributes that a list such as {@code ["*", "-description"]} chooses. */
record AttributeSelection(FieldPatterns wanted, FieldPatterns unwanted) {
    static AttributeSelection of(List<String> names) {
        List<String> wanted = new ArrayList<>();
        List<String> unwanted = new ArrayList<>();
        for (String name : names) {
            if (name.startsWith("-")) {
                unwanted.add(name.substring(1));
            } else {
                wanted.add(name);
            }
        }
        return new AttributeSelection(
                wanted.isEmpty() && !unwanted.isEmpty() ? FieldPatterns.ALL : new FieldPatterns(wanted),
                new FieldPatterns(unwanted));
    }

    boolean isEmpty() {
        return wanted.patterns().isEmpty();
    }

    boolean isEverything() {
        return wanted.equals(FieldPatterns.ALL) && unwanted.patterns().isEmpty();
    }

    /** Whether the attribute is selected or, if it is an object or a list, may hold one that is. */
    boolean has(String attribute, JsonNode value) {
        return (wanted.covers(attribute) || (value.isContainerNode() && wanted.reachesInto(attribute)))
                && !unwanted.covers(attribute);
    }
}
