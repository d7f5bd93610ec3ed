package dev.aisle.store.installation;

import dev.aisle.store.publication.IndexName;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Mappings, ready to be looked up. Case does not matter, and {@code de-DE} is {@code de_DE}. Immutable. */
public record MappingTable(List<Row> rows) {
    /** The source says what kind of thing is sought, so it outweighs the store and the locale together. */
    private static final Comparator<Condition> MOST_SPECIFIC_FIRST = Comparator.comparing(
                    (Condition condition) -> condition.source().equals(IndexMapping.ANY))
            .thenComparing(condition -> condition.store().equals(IndexMapping.ANY))
            .thenComparing(condition -> condition.locales().contains(IndexMapping.ANY))
            .thenComparingInt(condition -> condition.locales().size());

    /** The requests that a mapping is for. Two mappings with equal conditions are for the same ones. */
    public record Condition(String source, String store, Set<String> locales) {
        public static Condition of(IndexMapping mapping) {
            return new Condition(
                    fold(mapping.source()),
                    fold(mapping.store()),
                    mapping.locales().contains(IndexMapping.ANY)
                            ? Set.of(IndexMapping.ANY)
                            : mapping.locales().stream()
                                    .map(MappingTable::foldLocale)
                                    .collect(Collectors.toUnmodifiableSet()));
        }

        private boolean holds(String askedSource, String askedStore, String askedLocale) {
            return (source.equals(askedSource) || source.equals(IndexMapping.ANY))
                    && (store.equals(askedStore) || store.equals(IndexMapping.ANY))
                    && (locales.contains(askedLocale) || locales.contains(IndexMapping.ANY));
        }
    }

    record Row(Condition condition, IndexName index) {}

    public static MappingTable of(List<IndexMapping> mappings) {
        return new MappingTable(mappings.stream()
                .map(mapping -> new Row(Condition.of(mapping), mapping.index()))
                .sorted(Comparator.comparing(Row::condition, MOST_SPECIFIC_FIRST))
                .toList());
    }

    /** The index of the most specific matching mapping, or the first of several. An absent value is passed as "". */
    public Optional<IndexName> find(String source, String store, String locale) {
        String askedSource = fold(source);
        String askedStore = fold(store);
        String askedLocale = foldLocale(locale);
        for (Row row : rows) {
            if (row.condition().holds(askedSource, askedStore, askedLocale)) {
                return Optional.of(row.index());
            }
        }
        return Optional.empty();
    }

    /** Whether a matching mapping names this source itself, and not by a wildcard. */
    public boolean names(String source, String store, String locale) {
        return rows.stream()
                .map(Row::condition)
                .anyMatch(condition -> condition.source().equals(fold(source))
                        && condition.holds(condition.source(), fold(store), foldLocale(locale)));
    }

    /** Each source that a mapping names for this store and locale, with its index, by name. The map is the caller's. */
    public SortedMap<String, IndexName> sources(String store, String locale) {
        var sources = new TreeMap<String, IndexName>();
        for (Row row : rows) {
            String source = row.condition().source();
            if (!source.equals(IndexMapping.ANY) && row.condition().holds(source, fold(store), foldLocale(locale))) {
                sources.putIfAbsent(source, row.index());
            }
        }
        return sources;
    }

    /**
     * Language negotiation: the mapped locale for the first of these languages that has one, or an empty string. {@code
     * de} and {@code de-AT} fall back to {@code de_DE} if no mapping names them.
     */
    public String negotiate(String store, List<String> languages) {
        if (languages.isEmpty()) {
            return "";
        }
        Set<String> stores = Set.copyOf(List.of(fold(store), IndexMapping.ANY));
        List<String> offered = rows.stream()
                .filter(row -> stores.contains(row.condition().store()))
                .flatMap(row -> row.condition().locales().stream().sorted())
                .toList();
        for (String language : languages) {
            String wanted = foldLocale(language);
            Optional<String> suited = offered.contains(wanted)
                    ? Optional.of(wanted)
                    : offered.stream()
                            .filter(locale -> languageOf(locale).equals(languageOf(wanted)))
                            .findFirst();
            if (suited.isPresent()) {
                return suited.get();
            }
        }
        return "";
    }

    private static String languageOf(String locale) {
        int end = locale.indexOf('_');
        return end < 0 ? locale : locale.substring(0, end);
    }

    private static String fold(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }

    private static String foldLocale(String locale) {
        return fold(locale).replace('-', '_');
    }
}
