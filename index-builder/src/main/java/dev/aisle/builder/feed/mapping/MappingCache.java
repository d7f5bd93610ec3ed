package dev.aisle.builder.feed.mapping;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Caches the column mappings of a JSON or XML feed, in which each record may have other keys. Thread-safe. Its size is
 * bounded, however much the keys vary.
 */
public final class MappingCache {
    private static final int MOST_NAMES = 5000;
    private static final int LONGEST_NAME = 256;

    private final ColumnSetting setting;
    private final Function<String, MappedColumn> guess;
    private final Map<List<String>, ColumnMapping> known = new HashMap<>();
    private final Map<String, MappedColumn> guesses = new HashMap<>();
    private final Map<String, String> uses = new LinkedHashMap<>();
    private int namesHeld;

    public MappingCache(ColumnSetting setting, Function<String, MappedColumn> guess) {
        this.setting = setting;
        this.guess = guess;
    }

    public synchronized ColumnMapping of(List<String> names) {
        ColumnMapping mapping = known.get(names);
        if (mapping == null) {
            mapping = ColumnMapping.of(names, setting, this::guess);
            mapping.columns().forEach(this::report);
            remember(names, mapping);
        }
        return mapping;
    }

    private MappedColumn guess(String name) {
        return guesses.size() < MOST_NAMES ? guesses.computeIfAbsent(name, guess) : guess.apply(name);
    }

    private void report(MappedColumn column) {
        boolean hasRoom = uses.size() < MOST_NAMES && column.name().length() <= LONGEST_NAME;
        if (hasRoom || column.rank() == MappedColumn.CHOSEN) {
            uses.putIfAbsent(column.name(), column.use());
        }
    }

    private void remember(List<String> names, ColumnMapping mapping) {
        namesHeld += names.size();
        if (namesHeld > MOST_NAMES) {
            known.clear();
            guesses.clear();
            namesHeld = names.size();
        }
        known.put(names, mapping);
    }

    /** Each name met so far, and its first use. */
    public synchronized Map<String, String> uses() {
        return new LinkedHashMap<>(uses);
    }
}
