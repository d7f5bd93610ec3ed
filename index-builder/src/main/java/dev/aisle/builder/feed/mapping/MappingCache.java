package dev.aisle.builder.feed.mapping;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The layouts of a feed whose records each bring their own names. Thread-safe, and bounded however the names vary. */
public final class MappingCache {
    private static final int MOST_NAMES = 5000;
    private static final int LONGEST_NAME = 256;

    private final ColumnSetting setting;
    private final Function<String, MappedColumn> guess;
    private final Map<List<String>, ColumnMapping> known = new HashMap<>();
    private final Map<String, MappedColumn> guesses = new HashMap<>();
    private final Map<String, String> mapping = new LinkedHashMap<>();
    private int namesHeld;

    public MappingCache(ColumnSetting setting, Function<String, MappedColumn> guess) {
        this.setting = setting;
        this.guess = guess;
    }

    public synchronized ColumnMapping of(List<String> names) {
        ColumnMapping layout = known.get(names);
        if (layout == null) {
            layout = ColumnMapping.of(names, setting, this::guess);
            layout.columns().forEach(this::report);
            remember(names, layout);
        }
        return layout;
    }

    private MappedColumn guess(String name) {
        return guesses.size() < MOST_NAMES ? guesses.computeIfAbsent(name, guess) : guess.apply(name);
    }

    private void report(MappedColumn column) {
        boolean hasRoom = mapping.size() < MOST_NAMES && column.name().length() <= LONGEST_NAME;
        if (hasRoom || column.rank() == MappedColumn.CHOSEN) {
            mapping.putIfAbsent(column.name(), column.use());
        }
    }

    private void remember(List<String> names, ColumnMapping layout) {
        namesHeld += names.size();
        if (namesHeld > MOST_NAMES) {
            known.clear();
            guesses.clear();
            namesHeld = names.size();
        }
        known.put(names, layout);
    }

    /** Each name met so far, and its first use. */
    public synchronized Map<String, String> mapping() {
        return new LinkedHashMap<>(mapping);
    }
}
