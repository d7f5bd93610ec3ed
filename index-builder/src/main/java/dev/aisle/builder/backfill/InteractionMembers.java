package dev.aisle.builder.backfill;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.aisle.builder.value.Lists;
import dev.aisle.engine.input.Header;
import dev.aisle.engine.input.Json;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds which members of a JSON object, nested ones too, hold each field of an interaction. For one thread. */
final class InteractionMembers {

    /** Trackers keep an event's own fields in these. */
    private static final Set<String> ENVELOPES = Set.of("properties", "params");

    private static final List<String> IDS_OF_AN_ITEM = List.of("variant_id", "product_id", "item_id", "sku", "id");
    private static final int MOST_NAMES = 10_000;
    private static final int LONGEST_NAME = 64;

    private final Map<String, List<Use>> usesByKey = new HashMap<>();
    private final Map<String, List<Use>> known = new HashMap<>();

    /** Of two names of one field, the one with the lower rank is the better match. */
    private record Use(InteractionField field, int rank) {}

    InteractionMembers() {
        for (InteractionField field : InteractionField.ALL) {
            int rank = 0;
            for (String name : InteractionField.NAMES.words(field.name())) {
                usesByKey
                        .computeIfAbsent(Header.key(name), _ -> new ArrayList<>())
                        .add(new Use(field, rank++));
            }
        }
    }

    /** Each field's value, from the member whose name matches best. */
    Map<InteractionField, JsonNode> read(JsonNode object) {
        Map<InteractionField, JsonNode> values = new EnumMap<>(InteractionField.class);
        collect("", object, values, new int[InteractionField.ALL.size()]);
        values.computeIfPresent(InteractionField.PRODUCTS, (_, ids) -> ids(ids));
        values.computeIfPresent(InteractionField.GROUPS, (_, ids) -> ids(ids));
        return values;
    }

    private void collect(String parent, JsonNode object, Map<InteractionField, JsonNode> values, int[] ranks) {
        for (Map.Entry<String, JsonNode> member : object.properties()) {
            String name = parent + member.getKey();
            JsonNode value = member.getValue();
            if (name.length() > LONGEST_NAME
                    || value.isNull()
                    || (value.isTextual() && value.textValue().isBlank())) {
                continue;
            }
            for (Use use : uses(name)) {
                int field = InteractionField.ALL.indexOf(use.field());
                if (fits(value, use.field()) && (!values.containsKey(use.field()) || use.rank() < ranks[field])) {
                    values.put(use.field(), value);
                    ranks[field] = use.rank();
                }
            }
            if (value.isObject()) {
                collect(ENVELOPES.contains(name) ? "" : name + '.', value, values, ranks);
            }
        }
    }

    /** A member of the wrong type, such as a list called {@code results}, has the field's name only by chance. */
    private static boolean fits(JsonNode value, InteractionField field) {
        return switch (field) {
            case CONTEXT -> value.isObject();
            case PRODUCTS, GROUPS -> !value.isObject();
            default -> !value.isContainerNode();
        };
    }

    private List<Use> uses(String name) {
        if (known.size() == MOST_NAMES) {
            known.clear();
        }
        return known.computeIfAbsent(name, _ -> usesByKey.getOrDefault(Header.key(name), List.of()));
    }

    /** Makes a list of ids from one id, from a text with several, or from the line items of an order. */
    static JsonNode ids(JsonNode value) {
        ArrayNode ids = Json.MAPPER.createArrayNode();
        if (value.isTextual()) {
            Lists.ids(value.textValue()).forEach(ids::add);
            return ids;
        }
        for (JsonNode item : value.isArray() ? value : List.of(value)) {
            Optional<String> key =
                    IDS_OF_AN_ITEM.stream().filter(item::hasNonNull).findFirst();
            ids.add(key.map(item::get).orElse(item));
        }
        return ids;
    }
}
