package dev.aisle.engine.settings;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Says which entry of a list of the settings became which, although entries were moved, edited or renamed. Immutable. */
final class EntryPairs {
    /** Resemblance is tried for every pair of the entries that are left over, and so only while those are few. */
    private static final int MOST_TRIALS = 2500;

    private static final String NAME = "name";

    private final JsonNode from;
    private final JsonNode to;
    private final int[] successors;
    private final int[] origins;

    EntryPairs(JsonNode from, JsonNode to) {
        this.from = from;
        this.to = to;
        successors = new int[from.size()];
        origins = new int[to.size()];
        Arrays.fill(successors, -1);
        Arrays.fill(origins, -1);
        pairBy(EntryPairs::canonical);
        pairBy(EntryPairs::identity);
        pairBy(entry -> entry.isObject() && !entry.has("field") ? String.join(",", parts(entry)) : "");
        pairByResemblance();
        pairBy(entry -> entry.isObject() && identity(entry).isEmpty() ? "unnamed" : "");
    }

    /** The place that an entry of the first list has in the second, or -1 if it was removed. */
    int successor(int place) {
        return successors[place];
    }

    /** The place that an entry of the second list had in the first, or -1 if it was added. */
    int origin(int place) {
        return origins[place];
    }

    /** The places in the first list of the entries that both have, in the order of the second. */
    List<Integer> shared() {
        return Arrays.stream(origins).filter(place -> place >= 0).boxed().toList();
    }

    boolean isReordered() {
        List<Integer> shared = shared();
        return !shared.equals(shared.stream().sorted().toList());
    }

    /** A facet's field, the name of another object, or a word itself. Empty if it has none. */
    static String identity(JsonNode entry) {
        return entry.isObject()
                ? entry.path(entry.has("field") ? "field" : NAME).asText("")
                : entry.asText("");
    }

    /** A text that equal values share, whatever the order of their members and the spelling of their numbers. */
    static String canonical(JsonNode value) {
        if (value.isObject()) {
            return value.propertyStream()
                    .map(EntryPairs::canonical)
                    .sorted()
                    .collect(Collectors.joining(",", "{", "}"));
        }
        if (value.isArray()) {
            return value.valueStream().map(EntryPairs::canonical).collect(Collectors.joining(",", "[", "]"));
        }
        if (value.isNumber()) {
            return value.decimalValue().stripTrailingZeros().toString();
        }
        return value.isTextual() ? value.textValue().length() + ":" + value.textValue() : value.asText("null");
    }

    private static String canonical(Map.Entry<String, JsonNode> member) {
        return canonical(TextNode.valueOf(member.getKey())) + canonical(member.getValue());
    }

    /** Pairs the entries that have one key, in their order. An empty key pairs nothing. */
    private void pairBy(Function<JsonNode, String> key) {
        Map<String, Queue<Integer>> waiting = new HashMap<>();
        for (int place : unpaired(successors)) {
            waiting.computeIfAbsent(key.apply(from.get(place)), _ -> new ArrayDeque<>())
                    .add(place);
        }
        waiting.remove("");
        for (int place : unpaired(origins)) {
            Queue<Integer> same = waiting.get(key.apply(to.get(place)));
            if (same != null && !same.isEmpty()) {
                pair(same.remove(), place);
            }
        }
    }

    /** Pairs entries that share over half of their parts, such as a campaign that got a new name and a new date. */
    private void pairByResemblance() {
        int[] removed = unpaired(successors);
        int[] added = unpaired(origins);
        if ((long) removed.length * added.length > MOST_TRIALS) {
            return;
        }
        List<List<String>> addedParts =
                Arrays.stream(added).mapToObj(place -> parts(to.get(place))).toList();
        for (int place : removed) {
            Set<String> own = Set.copyOf(parts(from.get(place)));
            for (int at = 0; at < added.length && successors[place] < 0; at++) {
                List<String> other = addedParts.get(at);
                long shared = other.stream().filter(own::contains).count();
                if (origins[added[at]] < 0 && 2 * shared > Math.max(own.size(), other.size())) {
                    pair(place, added[at]);
                }
            }
        }
    }

    /** The items of a list, or an object's members but for its name. A facet has none: on another field it is another. */
    private static List<String> parts(JsonNode entry) {
        if (entry.isArray()) {
            return entry.valueStream().map(EntryPairs::canonical).toList();
        }
        return entry.propertyStream()
                .filter(member -> !entry.has("field") && !member.getKey().equals(NAME))
                .map(EntryPairs::canonical)
                .sorted()
                .toList();
    }

    private void pair(int before, int after) {
        successors[before] = after;
        origins[after] = before;
    }

    private static int[] unpaired(int[] partners) {
        return IntStream.range(0, partners.length)
                .filter(place -> partners[place] < 0)
                .toArray();
    }
}
