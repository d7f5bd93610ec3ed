package dev.aisle.builder.feed.record;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Header;
import java.util.Set;

/** Puts what is no standard field under {@code custom_attributes}, and costs where they are private by default. */
public final class AttributeNames {
    /** The member of a record that holds its attributes. */
    public static final String PARENT = "custom_attributes";

    private static final String COST = "cost";
    private static final Set<String> PLAIN_COST = Header.keys("cost,cost price,cost per item,unit cost");

    private AttributeNames() {}

    /** The name below {@link #PARENT} for a column: in snake case, and {@code cost} or {@code cost.…} for any cost. */
    public static String name(String column) {
        String name = Header.snakeCase(column);
        if (CostNames.isNamedBy(column)) {
            return PLAIN_COST.contains(Header.key(column)) ? COST : COST + "." + name;
        }
        return name.isEmpty() ? "unnamed" : name;
    }

    /** Sets the attribute that {@link #name} gave. A further value of the same attribute makes it a list. */
    public static void add(ObjectNode record, String name, JsonNode value) {
        ObjectNode attributes = record.withObjectProperty(PARENT);
        JsonNode earlier = attributes.get(name);
        if (earlier == null) {
            attributes.set(name, value.isArray() ? value.deepCopy() : value);
        } else if (earlier instanceof ArrayNode list) {
            list.add(value);
        } else if (!earlier.equals(value)) {
            attributes.putArray(name).add(earlier).add(value);
        }
    }
}
