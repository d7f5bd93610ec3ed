package dev.aisle.builder.feed.mapping;

import static java.util.stream.Collectors.joining;

import dev.aisle.builder.feed.record.AttributeNames;
import dev.aisle.builder.feed.record.CostNames;
import dev.aisle.builder.value.NameLists;
import dev.aisle.engine.input.Header;
import dev.aisle.engine.record.StandardField;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Guesses what a column is for from its name. The names are in {@code column-names.properties}. */
public final class ColumnGuesser {
    private record Entry(ColumnRole role, int rank) {}

    private static final int LONGEST_NAME = 100;
    /** The rank that each step of {@link #find} adds. No role has as many names, so an earlier step always wins. */
    private static final int RANKS_A_STEP = 1000;

    private static final NameLists NAMES = new NameLists(ColumnGuesser.class, "column-names.properties");
    private static final Map<String, Entry> BY_KEY = load();
    private static final Pattern REMARK = Pattern.compile("\\([^()]*\\)|\\[[^\\[\\]]*]");
    private static final Set<String> FILLERS = NAMES.keys("FILLERS");
    private static final Set<ColumnRole> NUMBERED = EnumSet.of(
            ColumnRole.IMAGE,
            ColumnRole.CATEGORY,
            ColumnRole.TAGS,
            ColumnRole.OPTION_NAME,
            ColumnRole.OPTION_VALUE,
            ColumnRole.IGNORED);

    private ColumnGuesser() {}

    public static MappedColumn column(String name) {
        if (name.isBlank()) {
            return new MappedColumn(name, ColumnRole.IGNORED, 0);
        }
        if (HiddenAttributes.isNamedBy(name) && !CostNames.isNamedBy(name)) {
            return HiddenAttributes.column(name);
        }
        Entry entry = name.length() > LONGEST_NAME || CostNames.isNamedBy(name) ? null : find(name);
        return entry == null
                ? new MappedColumn(name, ColumnRole.ATTRIBUTE, 0)
                : new MappedColumn(name, entry.role(), entry.rank());
    }

    /** Tries the name as it is, then without remarks in brackets, then without filler words, then without numbers. */
    private static @Nullable Entry find(String name) {
        List<String> words =
                Header.words(REMARK.matcher(name.replace("#", " no")).replaceAll(" "));
        String bare = words.stream().filter(word -> !FILLERS.contains(word)).collect(joining());
        List<String> keys = List.of(key(name), String.join("", words), bare, bare.replaceAll("\\d", ""));
        for (int step = 0; step < keys.size(); step++) {
            Entry entry = BY_KEY.get(keys.get(step));
            if (entry != null && (step < keys.size() - 1 || NUMBERED.contains(entry.role()))) {
                return new Entry(entry.role(), step * RANKS_A_STEP + entry.rank());
            }
            StandardField option = AttributeNames.standardOption(keys.get(step));
            if (option != null && step < keys.size() - 1) {
                return new Entry(ColumnRole.of(option), step * RANKS_A_STEP);
            }
        }
        return null;
    }

    static String key(String name) {
        return Header.key(name.replace("#", " no"));
    }

    private static Map<String, Entry> load() {
        Map<String, Entry> byKey = new HashMap<>();
        for (ColumnRole role : ColumnRole.values()) {
            int rank = 0;
            for (String name : NAMES.words(role.name())) {
                byKey.putIfAbsent(key(name), new Entry(role, rank++));
            }
        }
        return Map.copyOf(byKey);
    }
}
