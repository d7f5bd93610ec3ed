package dev.aisle.engine.events;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Turns attributes into traits, the keys of cohorts: one digest for each name and value, ignoring its case. */
public final class Traits {
    private static final int MOST = 50;
    private static final int LONGEST_NAME = 200;

    private Traits() {}

    /** A person's traits, from nested objects and lists too. The prefix {@code custom_attributes.} is optional. */
    public static List<Long> ofPerson(JsonNode attributes) {
        return of("person", attributes);
    }

    /** The traits of a visit's context, such as its device. */
    public static List<Long> ofContext(JsonNode context) {
        return context.isObject() ? of("context", context) : List.of();
    }

    private static List<Long> of(String kind, JsonNode attributes) {
        Set<Long> traits = new LinkedHashSet<>();
        add(kind, attributes, traits);
        return List.copyOf(traits);
    }

    private static void add(String name, JsonNode value, Set<Long> traits) {
        if (traits.size() == MOST || name.length() > LONGEST_NAME || value.isNull() || value.isMissingNode()) {
            return;
        }
        if (value.isObject()) {
            value.properties()
                    .forEach(member -> add(
                            member.getKey().equals("custom_attributes") ? name : name + '.' + member.getKey(),
                            member.getValue(),
                            traits));
        } else if (value.isArray()) {
            value.forEach(element -> add(name, element, traits));
        } else {
            traits.add(Digest.of(name + '\0' + QueryText.normalize(value.asText())));
        }
    }
}
