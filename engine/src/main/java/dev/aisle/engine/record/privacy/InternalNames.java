package dev.aisle.engine.record.privacy;

import dev.aisle.engine.analysis.WordLists;
import dev.aisle.engine.input.Header;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Tells from an attribute's name whether it holds something internal: costs, margins, trade prices, suppliers or staff's
 * notes. The words are in {@code internal-names.properties}, which also explains each list.
 */
public final class InternalNames {
    /** Raised whenever more names become internal, so that the builder checks the indexes that exist. */
    public static final int VERSION = 1;

    /** Indexed by their first two letters, so that each of a catalog's thousands of names is scanned only once. */
    private static final Map<String, List<Entry>> BY_FIRST_LETTERS = Map.copyOf(
            load().collect(Collectors.groupingBy(entry -> entry.letters().substring(0, 2))));

    /** What may stand between the two words of a pair, as in "dealer net price" and "prix de revendeur". */
    private static final Set<String> BETWEEN = Set.of("", "unit", "net", "netto", "de", "d", "di", "du", "del");

    private static final Pattern CLOSING_NUMBER = Pattern.compile("\\d+$");

    /** The lists of the file. */
    private enum Kind {
        ALWAYS,
        COSTS,
        SHOPPERS_COSTS,
        MEASURES,
        SUPPLIERS,
        SUPPLIERS_PROMISES,
        TRADE,
        TERMS,
        STAFF,
        RECORDS,
        ALONE
    }

    /** Letters without spaces, and whether a word may begin before them or go on after them. */
    private record Entry(Kind kind, String letters, boolean openBefore, boolean openAfter) {}

    /** An entry's letters within the name's, and whether a word may begin and end there. */
    private record Occurrence(Kind kind, int start, int end, boolean begins, boolean ends) {}

    /** The name without spaces, and the positions at which its words begin and end. */
    private final String letters;

    private final BitSet edges = new BitSet();
    private final List<Occurrence> found = new ArrayList<>();

    private InternalNames(String name) {
        var joined = new StringBuilder();
        edges.set(0);
        for (String word : Header.words(name)) {
            // A number at the end is a word of its own, as in "cost2".
            edges.set(joined.length()
                    + CLOSING_NUMBER.matcher(word).replaceFirst("").length());
            edges.set(joined.append(word).length());
        }
        letters = joined.toString();
        for (int start = 0; start + 2 <= letters.length(); start++) {
            for (Entry entry : BY_FIRST_LETTERS.getOrDefault(letters.substring(start, start + 2), List.of())) {
                int end = start + entry.letters().length();
                if (letters.startsWith(entry.letters(), start)) {
                    found.add(new Occurrence(
                            entry.kind(),
                            start,
                            end,
                            entry.openBefore() || edges.get(start),
                            entry.openAfter() || edges.get(end)));
                }
            }
        }
    }

    /** Takes a column's name, or an attribute's dotted name without {@code custom_attributes}. */
    public static boolean isInternal(String name) {
        return new InternalNames(name).isInternal();
    }

    private boolean isInternal() {
        return has(Kind.ALWAYS)
                || (has(Kind.COSTS) && !has(Kind.SHOPPERS_COSTS) && !has(Kind.MEASURES))
                || (has(Kind.SUPPLIERS) && !has(Kind.SUPPLIERS_PROMISES))
                || hasPair(Kind.TRADE, Kind.TERMS)
                || hasPair(Kind.STAFF, Kind.RECORDS)
                || of(Kind.ALONE).anyMatch(word -> word.start() == 0 && word.end() == letters.length());
    }

    private boolean has(Kind kind) {
        return of(kind).anyMatch(word -> word.begins() && word.ends());
    }

    /** Whether entries of two lists stand side by side, in either order, as two words or as one. */
    private boolean hasPair(Kind kind, Kind otherKind) {
        return of(kind).anyMatch(one -> of(otherKind).anyMatch(other -> leads(one, other) || leads(other, one)));
    }

    private boolean leads(Occurrence first, Occurrence second) {
        if (!first.begins() || !second.ends() || first.end() > second.start()) return false;
        int end = first.ends() ? Math.min(edges.nextSetBit(first.end()), second.start()) : first.end();
        return BETWEEN.contains(letters.substring(end, second.start()));
    }

    private Stream<Occurrence> of(Kind kind) {
        return found.stream().filter(word -> word.kind() == kind);
    }

    private static Stream<Entry> load() {
        var lists = new WordLists(InternalNames.class, "internal-names.properties");
        return Stream.of(Kind.values())
                .flatMap(kind -> lists.list(kind.name()).stream()
                        .map(written ->
                                new Entry(kind, Header.key(written), written.startsWith("*"), written.endsWith("*"))));
    }
}
