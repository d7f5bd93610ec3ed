package dev.aisle.engine.index;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.analysis.SpellingKey;
import dev.aisle.engine.codec.ValueKey;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The ordinals of a column by their {@link SpellingKey}, at eight bytes a text. It covers hidden and deleted variants too.
 * Immutable.
 */
public final class SpellingGroups {
    private final SpellingKey keys;

    /** Sorted: the hash of a text's key in the high half, and its ordinal in the low. */
    private final long[] hashed;

    private final List<List<Integer>> groups = new ArrayList<>();
    private final Map<Integer, List<Integer>> groupsByOrdinal = new HashMap<>();

    SpellingGroups(ColumnReader column, SpellingKey keys) throws IOException {
        this.keys = keys;
        hashed = new long[column.size() - column.numberCount()];
        for (int i = 0; i < hashed.length; i++) {
            int ord = column.numberCount() + i;
            hashed[i] = (long) keyOf(column, ord).hashCode() << Integer.SIZE | ord;
        }
        Arrays.sort(hashed);
        for (int start = 0, end; start < hashed.length; start = end) {
            end = endOfHash(start, (int) (hashed[start] >> Integer.SIZE));
            if (end - start > 1) {
                byKey(column, start, end).values().stream()
                        .filter(group -> group.size() > 1)
                        .forEach(groups::add);
            }
        }
        groups.forEach(group -> group.forEach(ord -> groupsByOrdinal.put(ord, group)));
    }

    /** The values that have several spellings, each as its ordinals in order. Do not change them. */
    public List<List<Integer>> groups() {
        return groups;
    }

    /** The ordinals that spell the same value as one, itself included. */
    public List<Integer> groupOf(int ord) {
        return groupsByOrdinal.getOrDefault(ord, List.of(ord));
    }

    /** The ordinals of a value's spellings, whether or not the column has the one given. A number has none. */
    public List<Integer> find(ColumnReader column, JsonNode value) throws IOException {
        if (!(ValueKey.of(value) instanceof ValueKey.Text(String text))) {
            return List.of();
        }
        String key = keys.of(text);
        int found = Arrays.binarySearch(hashed, (long) key.hashCode() << Integer.SIZE);
        int start = found < 0 ? -found - 1 : found;
        return byKey(column, start, endOfHash(start, key.hashCode())).getOrDefault(key, List.of());
    }

    private int endOfHash(int start, int hash) {
        int end = start;
        while (end < hashed.length && (int) (hashed[end] >> Integer.SIZE) == hash) {
            end++;
        }
        return end;
    }

    private Map<String, List<Integer>> byKey(ColumnReader column, int start, int end) throws IOException {
        Map<String, List<Integer>> ordinals = new HashMap<>();
        for (int i = start; i < end; i++) {
            int ord = (int) hashed[i];
            ordinals.computeIfAbsent(keyOf(column, ord), _ -> new ArrayList<>()).add(ord);
        }
        return ordinals;
    }

    private String keyOf(ColumnReader column, int ord) throws IOException {
        return keys.of(((ValueKey.Text) column.key(ord)).folded());
    }
}
