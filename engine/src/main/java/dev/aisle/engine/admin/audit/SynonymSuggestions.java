package dev.aisle.engine.admin.audit;

import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.signals.Retyping;
import dev.aisle.engine.index.signals.SignalsFile;
import dev.aisle.engine.settings.Dictionaries;
import dev.aisle.engine.settings.WordKeys;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What shoppers retyped, less what a shop's dictionaries already say. For one thread. */
public final class SynonymSuggestions {
    private final WordKeys keys;

    /** For each phrase of the dictionaries, the phrases of each entry by which it finds others. */
    private final Map<String, Set<Set<String>>> finds = new HashMap<>();

    private SynonymSuggestions(Catalog catalog, Dictionaries dictionaries) {
        keys = new WordKeys(dictionaries, catalog.layout().language());
        dictionaries.synonyms().forEach(group -> add(group, group));
        dictionaries.hypernyms().forEach((broad, narrow) -> add(List.of(broad), narrow));
        dictionaries.misspellings().forEach((wrong, right) -> add(List.of(wrong), List.of(right)));
    }

    /** Those of the most people come first. */
    public static List<Retyping> of(Catalog catalog, Dictionaries dictionaries) throws IOException {
        SignalsFile signals = catalog.signals();
        if (signals == null) return List.of();
        var known = new SynonymSuggestions(catalog, dictionaries);
        return Retyping.read(signals).stream().filter(known::lacks).toList();
    }

    private void add(List<String> typed, List<String> found) {
        Set<String> foundKeys = Set.copyOf(found.stream().map(this::keyOf).toList());
        typed.forEach(phrase ->
                finds.computeIfAbsent(keyOf(phrase), _ -> new HashSet<>()).add(foundKeys));
    }

    private boolean lacks(Retyping retyping) {
        String typed = keyOf(retyping.typed());
        String retyped = keyOf(retyping.retyped());
        return !typed.equals(retyped)
                && finds.getOrDefault(typed, Set.of()).stream().noneMatch(found -> found.contains(retyped));
    }

    private String keyOf(String phrase) {
        return keys.of(keys.tokens(phrase));
    }
}
