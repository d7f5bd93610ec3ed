package dev.aisle.engine.search.reduce;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The entries of a list that rules have given a position, and around which the others flow. For one list. */
public final class FixedPositions<T> {
    private final NavigableMap<Integer, T> fixed = new TreeMap<>();

    /** A position that is taken gives way to the next free one. */
    public void put(int position, T entry) {
        int free = position;
        while (fixed.containsKey(free)) {
            free++;
        }
        fixed.put(free, entry);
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
            boolean isFixed = !fixed.isEmpty() && (fixed.firstKey() <= list.size() || !flowing.hasNext());
            list.add(isFixed ? fixed.pollFirstEntry().getValue() : flowing.next());
        }
        return list;
    }
}
