package dev.aisle.engine.settings;

import static dev.aisle.engine.settings.EntryPairs.canonical;
import static dev.aisle.engine.settings.SettingsDiff.member;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A three-way merge, which carries a draft's edits over to settings that were published after they were made. Where
 * both changed one value, the draft's holds. For one use.
 */
public final class SettingsMerge {
    /** Values that mean something only as a whole, such as the levels of a category. */
    private static final Set<String> WHOLE =
            Set.of("category", "boost_positions", "ranges", "order", "banner", "user_data", "settings");

    /** The keys that take one text in place of a list. */
    private static final Set<String> ONE_OR_MORE = Set.of("query", "contains");

    private final List<Difference> setAside = new ArrayList<>();

    /**
     * The merged settings.
     *
     * @param setAside the edits that they lack, since those concern an entry that is gone. To bring a campaign back
     *     for the sake of one edit to it would undo the rollback that removed it
     */
    public record Merged(JsonNode settings, List<Difference> setAside) {}

    private SettingsMerge() {}

    /** Makes the edits that lead from {@code base} to {@code draft} in {@code live}. It changes none of the three. */
    public static Merged rebase(JsonNode base, JsonNode draft, JsonNode live) {
        if (same(base, live)) {
            return new Merged(draft, List.of());
        }
        var merge = new SettingsMerge();
        JsonNode merged = merge.objects(0, base, draft, live);
        try {
            var _ = Settings.ofDraft(merged);
        } catch (InvalidInputException _) {
            // Two lists that are each within their limit need not be so together.
            return new Merged(live, Difference.between(base, draft));
        }
        return new Merged(merged, List.copyOf(merge.setAside));
    }

    /** {@code depth} is 1 for the value of a setting. A JSON null is an absent value. */
    private JsonNode values(int depth, String key, JsonNode base, JsonNode draft, JsonNode live) {
        if (same(base, draft)) {
            return live;
        }
        if (same(base, live) || same(draft, live) || (depth > 2 && WHOLE.contains(key))) {
            return draft;
        }
        List<JsonNode> sides = List.of(base, draft, live).stream()
                .map(side -> spelledOut(depth, key, side))
                .toList();
        JsonNode merged;
        if (sides.stream().allMatch(side -> side.isNull() || side.isObject())) {
            merged = objects(depth, sides.get(0), sides.get(1), sides.get(2));
        } else if (sides.stream().allMatch(side -> side.isNull() || side.isArray())) {
            merged = lists(depth, key, sides.get(0), sides.get(1), sides.get(2));
        } else {
            return draft;
        }
        return merged.isEmpty() && (draft.isNull() || live.isNull()) && !SettingsDiff.WITH_DEFAULTS.contains(key)
                ? NullNode.getInstance()
                : merged;
    }

    private JsonNode objects(int depth, JsonNode base, JsonNode draft, JsonNode live) {
        ObjectNode merged = Json.MAPPER.createObjectNode();
        for (String key : SettingsDiff.keys(live, draft)) {
            JsonNode value = values(depth + 1, key, member(base, key), member(draft, key), member(live, key));
            if (!value.isNull()) {
                merged.set(key, value);
            }
        }
        return merged;
    }

    /** The live entries with the draft's edits and order, and each new one of the draft after the entry that it followed. */
    private JsonNode lists(int depth, String key, JsonNode base, JsonNode draft, JsonNode live) {
        var edited = new EntryPairs(base, draft);
        var published = new EntryPairs(base, live);
        Map<String, JsonNode> added = new HashMap<>();
        for (int place = 0; place < draft.size(); place++) {
            int origin = edited.origin(place);
            if (origin < 0) {
                added.put(sameness(draft.get(place)), draft.get(place));
            } else if (published.successor(origin) < 0 && depth == 1) {
                setAside.addAll(Difference.between(only(key, base.get(origin)), only(key, draft.get(place))));
            }
        }

        Map<Integer, JsonNode> kept = new HashMap<>();
        List<Integer> order = order(edited, published, live.size());
        for (int place : order) {
            int origin = published.origin(place);
            JsonNode entry = live.get(place);
            if (origin < 0) {
                JsonNode twin = added.remove(sameness(entry));
                kept.put(place, twin == null ? entry : entries(depth, NullNode.getInstance(), twin, entry));
            } else if (edited.successor(origin) >= 0) {
                kept.put(place, entries(depth, base.get(origin), draft.get(edited.successor(origin)), entry));
            }
        }

        // What the draft added at its end stays at the end, behind any entry that has come back.
        Map<Integer, List<JsonNode>> following = new HashMap<>();
        List<JsonNode> run = new ArrayList<>();
        int anchor = -1;
        for (int place = 0; place < draft.size(); place++) {
            int origin = edited.origin(place);
            JsonNode entry = draft.get(place);
            if (origin < 0 && added.containsKey(sameness(entry))) {
                run.add(entry);
            } else if (origin >= 0 && published.successor(origin) >= 0) {
                following.put(anchor, run);
                run = new ArrayList<>();
                anchor = published.successor(origin);
            } else if (origin >= 0 && depth > 1 && !same(base.get(origin), entry)) {
                run.add(entry);
            }
        }
        ArrayNode merged = Json.MAPPER.createArrayNode().addAll(following.getOrDefault(-1, List.of()));
        for (int place : order) {
            if (kept.containsKey(place)) {
                merged.add(kept.get(place)).addAll(following.getOrDefault(place, List.of()));
            }
        }
        return merged.addAll(run);
    }

    /** A facet may be written as the name of its field. */
    private JsonNode entries(int depth, JsonNode base, JsonNode draft, JsonNode live) {
        if (same(base, draft) || same(base, live) || same(draft, live)) {
            return same(base, draft) ? live : draft;
        }
        return values(depth + 1, "", asObject(base), asObject(draft), asObject(live));
    }

    /** The places of the live entries. If the draft has reordered some, those trade places to stand in its order. */
    private static List<Integer> order(EntryPairs edited, EntryPairs published, int size) {
        List<Integer> moved = edited.isReordered()
                ? edited.shared().stream()
                        .map(published::successor)
                        .filter(place -> place >= 0)
                        .toList()
                : List.of();
        Set<Integer> traded = Set.copyOf(moved);
        Iterator<Integer> next = moved.iterator();
        var order = new ArrayList<Integer>();
        for (int place = 0; place < size; place++) {
            order.add(traded.contains(place) ? next.next() : Integer.valueOf(place));
        }
        return order;
    }

    private static JsonNode spelledOut(int depth, String key, JsonNode value) {
        if (depth == 1 && value.isNull() && key.equals(Searchable.WEIGHTS.name())) {
            return Json.MAPPER.valueToTree(Settings.DEFAULT.searchable().weights());
        }
        if (depth == 1 && value.isNull() && key.equals(Settings.ALLOWED_FILTERS.name())) {
            return Json.MAPPER.valueToTree(Settings.DEFAULT.allowedFilters().patterns());
        }
        return depth == 4 && value.isTextual() && ONE_OR_MORE.contains(key)
                ? Json.MAPPER.createArrayNode().add(value)
                : value;
    }

    private static JsonNode asObject(JsonNode entry) {
        return entry.isTextual() ? Json.MAPPER.createObjectNode().set("field", entry) : entry;
    }

    /** What two entries share if both sides have added the same one. */
    private static String sameness(JsonNode entry) {
        String identity = EntryPairs.identity(entry);
        return identity.isEmpty() ? canonical(entry) : identity;
    }

    private static JsonNode only(String key, JsonNode entry) {
        return Json.MAPPER
                .createObjectNode()
                .set(key, Json.MAPPER.createArrayNode().add(entry));
    }

    private static boolean same(JsonNode one, JsonNode other) {
        return one.equals(SettingsDiff::compareLeaves, other);
    }
}
