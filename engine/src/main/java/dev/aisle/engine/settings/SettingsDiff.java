package dev.aisle.engine.settings;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.aisle.engine.input.Json;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the differences between two settings documents. For one use. */
final class SettingsDiff {
    /** Leaving one of these out is not the same as giving it empty. */
    static final Set<String> WITH_DEFAULTS =
            Set.of(Searchable.WEIGHTS.name(), Settings.PRIVATE_FIELDS.name(), Settings.ALLOWED_FILTERS.name());

    /** Lists whose entries have names, and whose order counts. The order of the other lists does not. */
    private static final Set<String> NAMED = Set.of(Rules.CONTEXTS.name(), Rules.CAMPAIGNS.name(), Experiment.KEY);

    private final List<Difference> found = new ArrayList<>();

    List<Difference> compare(JsonNode from, JsonNode to) {
        for (String key : keys(from, to)) {
            JsonNode before = member(from, key);
            JsonNode after = member(to, key);
            if (!WITH_DEFAULTS.contains(key)) {
                before = orEmpty(before, after);
                after = orEmpty(after, before);
            }
            if (!before.isArray() || !after.isArray()) {
                values(key, List.of(key), before, after);
            } else if (NAMED.contains(key)) {
                namedLists(key, before, after);
            } else {
                unorderedLists(key, before, after);
            }
        }
        return List.copyOf(found);
    }

    private void values(String path, List<String> steps, JsonNode from, JsonNode to) {
        if (from.isObject() && to.isObject()) {
            keys(from, to)
                    .forEach(key -> values(
                            path + '.' + key,
                            Stream.concat(steps.stream(), Stream.of(key)).toList(),
                            member(from, key),
                            member(to, key)));
        } else if (!from.equals(SettingsDiff::compareLeaves, to)) {
            found.add(new Difference(path, steps, from, to));
        }
    }

    /** A removal and an addition at the same index are reported as one edit. */
    private void unorderedLists(String path, JsonNode from, JsonNode to) {
        Set<String> before = from.valueStream().map(JsonNode::toString).collect(Collectors.toSet());
        Set<String> after = to.valueStream().map(JsonNode::toString).collect(Collectors.toSet());
        for (int place = 0; place < Math.max(from.size(), to.size()); place++) {
            values(
                    path + '[' + place + ']',
                    List.of(path),
                    unless(after, from.get(place)),
                    unless(before, to.get(place)));
        }
    }

    private void namedLists(String key, JsonNode from, JsonNode to) {
        var pairs = new EntryPairs(from, to);
        List<String> oldPaths = paths(key, from);
        for (int place = 0; place < from.size(); place++) {
            int next = pairs.successor(place);
            values(
                    oldPaths.get(place),
                    List.of(key, next < 0 ? step(from, place) : step(to, next)),
                    from.get(place),
                    next < 0 ? NullNode.getInstance() : to.get(next));
        }
        List<String> newPaths = paths(key, to);
        for (int place = 0; place < to.size(); place++) {
            if (pairs.origin(place) < 0) {
                values(newPaths.get(place), List.of(key, step(to, place)), NullNode.getInstance(), to.get(place));
            }
        }
        if (pairs.isReordered()) {
            ArrayNode before = Json.MAPPER.createArrayNode();
            ArrayNode after = Json.MAPPER.createArrayNode();
            pairs.shared().stream().sorted().forEach(place -> before.add(name(to, pairs.successor(place))));
            pairs.shared().forEach(place -> after.add(name(to, pairs.successor(place))));
            found.add(new Difference(key, List.of(key), before, after));
        }
    }

    /** An entry goes by its name, unless it has none or an earlier one has the same. */
    private static List<String> paths(String key, JsonNode list) {
        Set<String> taken = new HashSet<>(Set.of(""));
        var paths = new ArrayList<String>();
        for (int place = 0; place < list.size(); place++) {
            paths.add(key + (taken.add(name(list, place)) ? '.' + name(list, place) : "[" + place + ']'));
        }
        return paths;
    }

    private static String step(JsonNode list, int place) {
        return name(list, place).isEmpty() ? "#" + (place + 1) : name(list, place);
    }

    private static String name(JsonNode list, int place) {
        return list.path(place).path("name").asText("");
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

    static JsonNode member(JsonNode object, String key) {
        return object.has(key) ? object.path(key) : NullNode.getInstance();
    }

    static Set<String> keys(JsonNode from, JsonNode to) {
        Set<String> keys = new LinkedHashSet<>();
        from.fieldNames().forEachRemaining(keys::add);
        to.fieldNames().forEachRemaining(keys::add);
        return keys;
    }

    /** Compares numbers by value, since a browser sends 10.0 back as 10. */
    static int compareLeaves(JsonNode one, JsonNode other) {
        if (one.isNumber() && other.isNumber()) {
            return one.decimalValue().compareTo(other.decimalValue());
        }
        return one.equals(other) ? 0 : 1;
    }
}
