package dev.aisle.engine.index.lexicon;

import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.settings.Dictionaries;
import dev.aisle.engine.settings.WordKeys;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** A shop's dictionaries, ready to be looked up in any inflection. Build it once for each set of settings. Immutable. */
public final class Thesaurus {
    private static final int MOST_ALTERNATIVES = 256;

    /** Why one phrase may stand for another, from the closest. */
    public enum Link {
        MISSPELLING,
        SYNONYM,
        HYPONYM
    }

    /** Words that a product may hold in place of the typed ones. */
    public record Alternative(List<Token> words, Link link) {}

    private record Entry(List<List<Token>> phrases, Link link) {}

    private final WordKeys keys;
    private final Map<String, List<String>> listedForms = new HashMap<>();
    private final Map<String, List<Entry>> entries = new HashMap<>();
    private final Set<String> ignored = new HashSet<>();
    private final Set<String> words = new TreeSet<>();
    private int longestPhrase;

    public Thesaurus(Dictionaries dictionaries, Language language) {
        keys = new WordKeys(dictionaries, language);
        keys.listed()
                .forEach(word -> listedForms
                        .computeIfAbsent(keys.of(word), _ -> new ArrayList<>())
                        .add(word));
        dictionaries.misspellings().forEach((typed, meant) -> add(typed, entry(List.of(meant), Link.MISSPELLING)));
        for (List<String> group : dictionaries.synonyms()) {
            Entry entry = entry(group, Link.SYNONYM);
            group.forEach(phrase -> add(phrase, entry));
        }
        dictionaries.hypernyms().forEach((broad, narrow) -> add(broad, entry(narrow, Link.HYPONYM)));
        dictionaries.ignoredWords().forEach(phrase -> ignored.add(register(keys.tokens(phrase))));
    }

    /** How many words the longest entry has; 0 if there is none. */
    public int longestPhrase() {
        return longestPhrase;
    }

    /** The words that have alternatives. Spelling may correct to them although no product contains them. */
    public Set<String> words() {
        return Collections.unmodifiableSet(words);
    }

    public boolean ignores(List<Token> phrase) {
        return !ignored.isEmpty() && ignored.contains(keys.of(phrase));
    }

    /** The base form that the dictionaries list for a word, whose inflections then match it too. */
    public String baseForm(String word) {
        return keys.baseForm(word);
    }

    /** The irregular forms of a word, which no stemmer finds. */
    public List<String> listedForms(String word) {
        return listedForms.isEmpty() ? List.of() : listedForms.getOrDefault(keys.of(word), List.of());
    }

    /** Whether the dictionaries keep apart two words that a stemmer conflates. */
    public boolean parts(String word, String other) {
        return (keys.isListed(word) || keys.isListed(other)) && !keys.of(word).equals(keys.of(other));
    }

    /** Hyponyms are followed to any depth. A synonym's other synonyms are not, since a word may have two meanings. */
    public List<Alternative> alternatives(List<Token> phrase) {
        String key = keys.of(phrase);
        if (!entries.containsKey(key)) {
            return List.of();
        }
        List<Alternative> found = new ArrayList<>();
        Set<String> seen = new HashSet<>(Set.of(key));
        follow(new Alternative(phrase, Link.MISSPELLING), seen, found);
        for (int next = 0; next < found.size(); next++) {
            follow(found.get(next), seen, found);
        }
        return found;
    }

    private void follow(Alternative from, Set<String> seen, List<Alternative> found) {
        for (Entry entry : entries.getOrDefault(keys.of(from.words()), List.of())) {
            if (entry.link() == Link.SYNONYM && from.link() == Link.SYNONYM) {
                continue;
            }
            for (List<Token> phrase : entry.phrases()) {
                if (found.size() < MOST_ALTERNATIVES && seen.add(keys.of(phrase))) {
                    boolean staysSynonym =
                            entry.link() == Link.SYNONYM || entry.link().compareTo(from.link()) > 0;
                    found.add(new Alternative(phrase, staysSynonym ? entry.link() : from.link()));
                }
            }
        }
    }

    private Entry entry(List<String> phrases, Link link) {
        return new Entry(
                phrases.stream()
                        .map(keys::tokens)
                        .filter(tokens -> !tokens.isEmpty())
                        .toList(),
                link);
    }

    private void add(String phrase, Entry entry) {
        List<Token> tokens = keys.tokens(phrase);
        entries.computeIfAbsent(register(tokens), _ -> new ArrayList<>()).add(entry);
        if (entry.link() != Link.MISSPELLING) {
            tokens.stream().filter(Token::isWord).map(Token::text).forEach(words::add);
        }
    }

    private String register(List<Token> phrase) {
        longestPhrase = Math.max(longestPhrase, phrase.size());
        return keys.of(phrase);
    }
}
