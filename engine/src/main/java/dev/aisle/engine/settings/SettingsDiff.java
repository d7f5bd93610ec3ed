package dev.aisle.engine.settings;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.aisle.engine.input.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the differences between two settings documents. For one use. */
final class SettingsDiff {
    /** Leaving one of these out is not the same as giving it empty. */
    private static final Set<String> WITH_DEFAULTS =
            Set.of(Searchable.WEIGHTS.name(), Settings.PRIVATE_FIELDS.name(), Settings.ALLOWED_FILTERS.name());

    /** Lists whose entries have names, and whose order counts. The order of the other lists does not. */
    private static final Set<String> NAMED = Set.of(Rules.CONTEXTS.name(), Rules.CAMPAIGNS.name(), Experiment.KEY);

    private final List<Difference> found = new ArrayList<>();

    /** Pairs the entries of two lists: by name, and among equal names by order. */
    private record Identity(String name, int repeat) {}

    private record Entry(String path, JsonNode value) {}

    List<Difference> compare(JsonNode from, JsonNode to) {
        for (String key : keys(from, to)) {
            JsonNode before = member(from, key);
            JsonNode after = member(to, key);
            if (!WITH_DEFAULTS.contains(key)) {
                before = orEmpty(before, after);
                after = orEmpty(after, before);
            }
            if (!before.isArray() || !after.isArray()) {
                values(key, before, after);
            } else if (NAMED.contains(key)) {
                namedLists(key, before, after);
            } else {
                unorderedLists(key, before, after);
            }
        }
        return List.copyOf(found);
    }

    private void values(String path, JsonNode from, JsonNode to) {
        if (from.isObject() && to.isObject()) {
            keys(from, to).forEach(key -> values(path + '.' + key, member(from, key), member(to, key)));
        } else if (!from.equals(SettingsDiff::compareLeaves, to)) {
            found.add(new Difference(path, from, to));
        }
    }

    /** A removal and an addition at the same index are reported as one edit. */
    private void unorderedLists(String path, JsonNode from, JsonNode to) {
        Set<String> before = from.valueStream().map(JsonNode::toString).collect(Collectors.toSet());
        Set<String> after = to.valueStream().map(JsonNode::toString).collect(Collectors.toSet());
        for (int place = 0; place < Math.max(from.size(), to.size()); place++) {
            values(path + '[' + place + ']', unless(after, from.get(place)), unless(before, to.get(place)));
        }
    }

    private void namedLists(String path, JsonNode from, JsonNode to) {
        Map<Identity, Entry> before = entries(path, from);
        Map<Identity, Entry> after = entries(path, to);
        before.forEach((identity, entry) -> {
            Entry other = after.get(identity);
            values(entry.path(), entry.value(), other == null ? NullNode.getInstance() : other.value());
        });
        after.forEach((identity, entry) -> {
            if (!before.containsKey(identity)) {
                values(entry.path(), NullNode.getInstance(), entry.value());
            }
        });
        values(path, sharedNames(before, after), sharedNames(after, before));
    }

    private static Map<Identity, Entry> entries(String path, JsonNode list) {
        Map<String, Integer> counts = new HashMap<>();
        Map<Identity, Entry> entries = new LinkedHashMap<>();
        for (JsonNode value : list) {
            String name = value.path("name").asText("");
            int repeat = counts.merge(name, 1, Integer::sum) - 1;
            String place = name.isEmpty() || repeat > 0 ? "[" + entries.size() + ']' : '.' + name;
            entries.put(new Identity(name, repeat), new Entry(path + place, value));
        }
        return entries;
    }

    private static JsonNode sharedNames(Map<Identity, Entry> side, Map<Identity, Entry> other) {
        ArrayNode names = Json.MAPPER.createArrayNode();
        side.keySet().stream().filter(other::containsKey).forEach(identity -> names.add(identity.name()));
        return names;
    }

    private static JsonNode unless(Set<String> kept, @Nullable JsonNode entry) {
        return entry == null || kept.contains(entry.toString()) ? NullNode.getInstance() : entry;
    }

    private static JsonNode orEmpty(JsonNode value, JsonNode like) {
        if (!value.isNull() || !like.isContainerNode()) {
            return value;
        }
        return like.isArray() ? Json.MAPPER.createArrayNode() : Json.MAPPER.createObjectNode();
    }

    private static JsonNode member(JsonNode object, String key) {
        return object.has(key) ? object.path(key) : NullNode.getInstance();
    }

    private static Set<String> keys(JsonNode from, JsonNode to) {
        Set<String> keys = new LinkedHashSet<>();
        from.fieldNames().forEachRemaining(keys::add);
        to.fieldNames().forEachRemaining(keys::add);
        return keys;
    }

    /** Compares numbers by value, since a browser sends 10.0 back as 10. */
    private static int compareLeaves(JsonNode one, JsonNode other) {
        if (one.isNumber() && other.isNumber()) {
            return one.decimalValue().compareTo(other.decimalValue());
        }
        return one.equals(other) ? 0 : 1;
    }
}
