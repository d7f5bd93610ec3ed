package dev.aisle.engine.search.reduce;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** The entries of a list that rules have given a position, and around which the others flow. For one list. */
public final class FixedPositions<T> {
    private final NavigableMap<Integer, T> fixed = new TreeMap<>();
    private final Set<Integer> firm = new HashSet<>();

    /** A position that is taken gives way to the next free one. */
    public void put(int position, T entry) {
        fixed.put(freeFrom(position), entry);
    }

    /** The same for an entry that is the last to close up. */
    void putFirmly(int position, T entry) {
        int free = freeFrom(position);
        fixed.put(free, entry);
        firm.add(free);
    }

    /** By position. Do not change it. */
    NavigableMap<Integer, T> entries() {
        return fixed;
    }

    /** The first {@code count} entries of the whole list. Where the flow ends before a fixed position, the fixed ones close up. */
    public List<T> around(List<T> flow, int count) {
        List<T> list = new ArrayList<>();
        Iterator<T> flowing = flow.iterator();
        while (list.size() < count && (flowing.hasNext() || !fixed.isEmpty())) {
            if (!fixed.isEmpty() && fixed.firstKey() <= list.size()) {
                list.add(fixed.pollFirstEntry().getValue());
            } else {
                list.add(flowing.hasNext() ? flowing.next() : fixed.remove(nextToCloseUp()));
            }
        }
        return list;
    }

    private int freeFrom(int position) {
        int free = position;
        while (fixed.containsKey(free)) {
            free++;
        }
        return free;
    }

    private int nextToCloseUp() {
        return fixed.keySet().stream()
                .filter(position -> !firm.contains(position))
                .findFirst()
                .orElse(fixed.firstKey());
    }
}
