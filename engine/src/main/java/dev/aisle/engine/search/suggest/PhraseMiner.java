package dev.aisle.engine.search.suggest;

import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.analysis.PlainText;
import dev.aisle.engine.record.FieldValue;
import dev.aisle.engine.record.Variant;
import dev.aisle.engine.search.execute.match.WordMatcher;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Counts the n-grams with which records continue the typed words, once for each record. For one use. */
final class PhraseMiner {
    private static final Set<String> NAMING = Set.of("title", "categories", "brand", "color", "material", "tags");
    private static final Set<String> QUALIFYING = Set.of("brand", "color", "material");

    private final Language language;
    private final Predicate<String> usable;
    private final boolean unfinished;
    private final String head;
    private final Set<String> headStems = new HashSet<>();
    private final SurfaceWord last;
    private final Map<String, Integer> finished = new HashMap<>();
    private final Map<String, Integer> longer = new HashMap<>();

    /** Words are taken only from the fields that are {@code usable}. */
    PhraseMiner(WordMatcher match, Language language, Predicate<String> usable) {
        this.language = language;
        this.usable = usable;
        this.unfinished = match.query().text().unfinished();
        List<SurfaceWord> typed = SurfaceWord.allOf(match.text(), language);
        List<SurfaceWord> before = typed.subList(0, typed.size() - 1);
        before.forEach(surface -> headStems.add(stem(surface)));
        head = before.stream().map(surface -> surface.text() + ' ').collect(Collectors.joining());
        last = typed.getLast();
    }

    void read(Variant variant) {
        Set<String> ownFinished = new HashSet<>();
        Set<String> ownLonger = new HashSet<>();
        List<List<SurfaceWord>> qualifiers = new ArrayList<>();
        for (FieldValue value : FieldValue.allOf(variant.tree())) {
            if (NAMING.contains(value.field()) && usable.test(value.field())) {
                List<SurfaceWord> words =
                        SurfaceWord.allOf(PlainText.ofName(value.value().asText()), language);
                read(words, ownFinished, ownLonger);
                if (QUALIFYING.contains(value.field())
                        && !words.isEmpty()
                        && words.stream().allMatch(this::isNew)) {
                    qualifiers.add(words);
                }
            }
        }
        if (!unfinished && last.standsAlone(language)) {
            ownFinished.add(head + last.text());
        }
        for (List<SurfaceWord> words : qualifiers) {
            String qualifier = words.stream().map(SurfaceWord::text).collect(Collectors.joining(" "));
            ownFinished.forEach(phrase ->
                    ownLonger.add(language.isHeadFirst() ? phrase + ' ' + qualifier : qualifier + ' ' + phrase));
        }
        ownFinished.forEach(phrase -> finished.merge(phrase, 1, Integer::sum));
        ownLonger.forEach(phrase -> longer.merge(phrase, 1, Integer::sum));
    }

    /** The typed words with the last one finished, the commonest first. */
    List<String> finished() {
        return commonestFirst(finished);
    }

    /** The same with a further word. */
    List<String> longer() {
        return commonestFirst(longer);
    }

    private void read(List<SurfaceWord> words, Set<String> ownFinished, Set<String> ownLonger) {
        for (int at = 0; at < words.size(); at++) {
            SurfaceWord surface = words.get(at);
            if (!goesOnFromLast(surface) || headStems.contains(stem(surface))) {
                continue;
            }
            String word = unfinished ? surface.text() : last.text();
            addFollowing(head + word, words, at, ownLonger);
            if (surface.standsAlone(language)) {
                ownFinished.add(head + word);
                addPreceding(word, words, at, ownLonger);
            }
        }
    }

    /** Adds the next word, and a stop word that stands between: {@code prince of thieves}. */
    private void addFollowing(String phrase, List<SurfaceWord> words, int at, Set<String> phrases) {
        boolean isConnected =
                at + 2 < words.size() && language.isStopWord(words.get(at + 1).letters());
        int next = isConnected ? at + 2 : at + 1;
        if (next < words.size() && !words.get(at + 1).beginsClause() && isNew(words.get(next))) {
            phrases.add(phrase
                    + ' '
                    + (isConnected ? words.get(at + 1).text() + ' ' : "")
                    + words.get(next).text());
        }
    }

    /** Adds the word that the record has before the typed ones: {@code blue denim jeans} for {@code denim jeans}. */
    private void addPreceding(String word, List<SurfaceWord> words, int at, Set<String> phrases) {
        int first = at;
        while (first > 0 && headStems.contains(stem(words.get(first - 1)))) {
            first--;
        }
        if (first > 0 && !words.get(first).beginsClause() && isNew(words.get(first - 1))) {
            String added = words.get(first - 1).text() + ' ';
            phrases.add(first == at ? head + added + word : added + head + word);
        }
    }

    private boolean isNew(SurfaceWord surface) {
        return surface.isTelling(language) && !headStems.contains(stem(surface)) && !goesOnFromLast(surface);
    }

    private boolean goesOnFromLast(SurfaceWord surface) {
        return unfinished
                ? surface.letters().startsWith(last.letters())
                : stem(surface).equals(stem(last));
    }

    private String stem(SurfaceWord surface) {
        return language.stem(surface.letters());
    }

    private static List<String> commonestFirst(Map<String, Integer> counts) {
        return counts.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue()
                        .reversed()
                        .thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .toList();
    }
}
