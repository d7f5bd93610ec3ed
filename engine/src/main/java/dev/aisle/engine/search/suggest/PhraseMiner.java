package dev.aisle.engine.search.suggest;

import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.analysis.PlainText;
import dev.aisle.engine.analysis.Tokenizer;
import dev.aisle.engine.analysis.WordLists;
import dev.aisle.engine.record.FieldValue;
import dev.aisle.engine.record.Variant;
import dev.aisle.engine.search.execute.match.WordMatcher;
import dev.aisle.engine.search.plan.words.ShoppingVocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Counts the n-grams with which records continue the typed words, once for each record. For one use. */
final class PhraseMiner {
    /** Tags are not among them, since many are for the shop's own use: {@code sale30_4}. */
    private static final Set<String> NAMING = Set.of("title", "categories", "brand", "color", "material");

    private static final Set<String> QUALIFYING = Set.of("brand", "color", "material");

    private static final Set<String> SHELVES = new WordLists(PhraseMiner.class, "shelves.properties").set("words");

    private final Language language;
    private final Predicate<String> usable;
    private final boolean namesAColor;
    private final boolean unfinished;
    private final String head;
    private final Set<String> headStems = new HashSet<>();
    private final SurfaceWord last;
    private final Map<String, Integer> finished = new HashMap<>();
    private final Map<String, Integer> longer = new HashMap<>();

    /** A brand, a colour or a material of a record. */
    private record Qualifier(String field, String text) {}

    /** Words are taken only from the fields that are {@code usable}. A query that {@code namesAColor} gets no second one. */
    PhraseMiner(WordMatcher match, Language language, Predicate<String> usable, boolean namesAColor) {
        this.namesAColor = namesAColor;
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
        List<Qualifier> qualifiers = new ArrayList<>();
        Set<String> qualities = new HashSet<>();
        Set<String> colors = new HashSet<>();
        String noun = "";
        for (FieldValue value : FieldValue.allOf(variant.tree())) {
            if (NAMING.contains(value.field()) && usable.test(value.field())) {
                List<SurfaceWord> words =
                        SurfaceWord.allOf(PlainText.ofName(value.value().asText()), language);
                if (value.field().equals("categories")
                        && words.stream().anyMatch(word -> SHELVES.contains(word.letters()))) {
                    continue;
                }
                read(words, ownFinished, ownLonger);
                noun = value.field().equals("title") ? nounOf(words) : noun;
                if (value.field().equals("color") || value.field().equals("material")) {
                    words.forEach(word -> (value.field().equals("color") ? colors : qualities).add(word.text()));
                }
                if (QUALIFYING.contains(value.field())
                        && !words.isEmpty()
                        && words.stream().allMatch(this::isNew)) {
                    qualifiers.add(new Qualifier(
                            value.field(), words.stream().map(SurfaceWord::text).collect(Collectors.joining(" "))));
                }
            }
        }
        if (!unfinished && last.standsAlone(language)) {
            ownFinished.add(head + last.text());
        }
        for (Qualifier qualifier : qualifiers) {
            if (!qualifier.field().equals("color") || !namesAColor) {
                ownFinished.forEach(phrase -> ownLonger.add(qualified(phrase, qualifier, colors)));
            }
        }
        qualities.addAll(colors);
        for (String phrase : ownFinished) {
            withNoun(phrase, noun, qualities).ifPresent(whole -> finished.merge(whole, 1, Integer::sum));
        }
        for (String phrase : ownLonger) {
            withNoun(phrase, noun, qualities).ifPresent(whole -> longer.merge(whole, 1, Integer::sum));
        }
    }

    /** A colour stays before a material: {@code black nylon jacket}. */
    private String qualified(String phrase, Qualifier qualifier, Set<String> colors) {
        // Before a noun, a German or a Russian adjective would need an ending.
        if (language.isHeadFirst()
                || (language != Language.EN
                        && language != Language.OTHER
                        && !qualifier.field().equals("brand"))) {
            return phrase + ' ' + qualifier.text();
        }
        int first = phrase.indexOf(' ') + 1;
        int at = qualifier.field().equals("material") && first > 0 && colors.contains(phrase.substring(0, first - 1))
                ? first
                : 0;
        return phrase.substring(0, at) + qualifier.text() + ' ' + phrase.substring(at);
    }

    /**
     * Nobody searches for {@code cotton women} or {@code yoga purple}. Words with a qualifier and no noun get the product's,
     * and begin with who it is for and what it is like. Empty if the vocabulary does not know the product's noun.
     */
    private Optional<String> withNoun(String phrase, String noun, Set<String> qualities) {
        List<String> people = new ArrayList<>();
        List<String> adjectives = new ArrayList<>();
        List<String> others = new ArrayList<>();
        for (String word : phrase.split(" ", -1)) {
            ShoppingVocabulary.Section section = sectionOf(word);
            if (section == ShoppingVocabulary.Section.THINGS) {
                return Optional.of(phrase);
            }
            (section == ShoppingVocabulary.Section.PEOPLE ? people : qualities.contains(word) ? adjectives : others)
                    .add(word);
        }
        int qualifiers = people.size() + adjectives.size();
        if (qualifiers == 0
                || qualifiers + others.size() == 1
                || (noun.isEmpty() && !others.isEmpty() && phrase.endsWith(others.getLast()))
                || ShoppingVocabulary.of(language).isEmpty()) {
            return Optional.of(phrase);
        }
        people.replaceAll(word -> language == Language.EN && word.endsWith("men") ? word + "'s" : word);
        return noun.isEmpty()
                ? Optional.empty()
                : Optional.of(Stream.of(people, adjectives, others, List.of(noun))
                        .flatMap(List::stream)
                        .collect(Collectors.joining(" ")));
    }

    /** The last word of a title that names a kind of product, or nothing. */
    private String nounOf(List<SurfaceWord> title) {
        for (SurfaceWord word : title.reversed()) {
            if (ShoppingVocabulary.of(language).namesAThing(word.letters())) {
                return word.text();
            }
        }
        return "";
    }

    private ShoppingVocabulary.@Nullable Section sectionOf(String word) {
        return ShoppingVocabulary.of(language).sectionOf(Tokenizer.lettersAndDigits(word));
    }

    /** The typed words with the last one finished, the commonest first. */
    List<String> finished() {
        return commonestFirst(finished);
    }

    /** Whether the last typed word is a size or a word of the vocabulary, so that a query may end in it as it is. */
    boolean isLastWordWhole() {
        ShoppingVocabulary.Section section = sectionOf(last.text());
        return section == ShoppingVocabulary.Section.THINGS
                || (section != null && last.letters().matches("\\d?x+[sl]"));
    }

    /** The same with a further word. */
    List<String> longer() {
        return commonestFirst(longer);
    }

    private void read(List<SurfaceWord> words, Set<String> ownFinished, Set<String> ownLonger) {
        for (int at = 0; at < words.size(); at++) {
            SurfaceWord surface = words.get(at);
            if (!goesOnFromLast(surface) || surface.text().indexOf('_') >= 0 || headStems.contains(stem(surface))) {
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
