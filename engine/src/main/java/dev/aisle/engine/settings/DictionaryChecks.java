package dev.aisle.engine.settings;

import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.analysis.Tokenizer;
import dev.aisle.engine.input.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the entries of the dictionaries that contradict each other, in time linear in their size. For one thread. */
final class DictionaryChecks {
    private static final int MOST_STEPS_SHOWN = 8;

    private final WordKeys keys;
    private final List<List<Phrase>> synonyms = new ArrayList<>();
    private final List<Pair> hypernyms = new ArrayList<>();
    private final List<Pair> misspellings;
    private final List<Pair> baseForms = new ArrayList<>();
    private final List<Phrase> ignored;

    /** Every phrase that is meant to be searched for: all but the misspelled and the ignored. */
    private final List<Phrase> meaningful = new ArrayList<>();

    /** @param key the phrase's normalized form, from {@link WordKeys} */
    private record Phrase(String where, String text, String key) {
        String quoted() {
            return Json.quote(text);
        }

        String letters() {
            return Tokenizer.lettersAndDigits(text);
        }

        Problem problem(Problem.Rule rule, String problem) {
            return new Problem(rule, where, quoted() + ' ' + problem);
        }
    }

    private record Pair(Phrase from, Phrase to) {}

    /**
     * A node of the graph of expansions. Synonyms are not transitive, so each phrase has two nodes: one from which its
     * synonyms can be reached, and one for after that step.
     */
    private sealed interface Expansion {
        record BeforeSynonyms(String key) implements Expansion {}

        record Group(int number) implements Expansion {}

        record AfterSynonyms(String key) implements Expansion {}
    }

    DictionaryChecks(Dictionaries dictionaries, Language language) {
        keys = new WordKeys(dictionaries, language);
        for (List<String> group : dictionaries.synonyms()) {
            synonyms.add(phrases(Dictionaries.SYNONYMS.name() + '[' + synonyms.size() + ']', group));
            meaningful.addAll(synonyms.getLast());
        }
        dictionaries.hypernyms().forEach((text, narrow) -> {
            Phrase broad = phrase(Dictionaries.HYPERNYMS.name(), text);
            meaningful.add(broad);
            for (Phrase phrase : phrases(Dictionaries.HYPERNYMS.name(), narrow)) {
                hypernyms.add(new Pair(broad, phrase));
                meaningful.add(phrase);
            }
        });
        misspellings = pairs(Dictionaries.MISSPELLINGS.name(), dictionaries.misspellings());
        misspellings.forEach(pair -> meaningful.add(pair.to()));
        baseForms.addAll(pairs(Dictionaries.IRREGULAR_WORDS.name(), dictionaries.irregularWords()));
        baseForms.addAll(pairs(Dictionaries.STEMMING_OVERRIDES.name(), dictionaries.stemmingOverrides()));
        baseForms.forEach(pair -> meaningful.addAll(List.of(pair.from(), pair.to())));
        ignored = phrases(Dictionaries.IGNORED_WORDS.name(), dictionaries.ignoredWords());
    }

    Stream<Problem> problems() {
        return Stream.of(
                        emptyWords(),
                        ignoredWords(),
                        misspelledWords(),
                        conflictingForms(),
                        formCycles(),
                        hypernymCycles())
                .flatMap(Function.identity())
                .distinct();
    }

    private Stream<Problem> emptyWords() {
        return unignored()
                .filter(phrase -> phrase.text().codePoints().noneMatch(Character::isLetterOrDigit))
                .map(phrase -> phrase.problem(Problem.Rule.EMPTY_WORD, "holds no word; remove the entry"));
    }

    private Stream<Problem> ignoredWords() {
        return clashes(
                unignored(),
                ignored.stream(),
                (phrase, other) -> phrase.problem(
                        Problem.Rule.IGNORED_WORD,
                        "is dropped from queries, since ignored_words has " + other.quoted()
                                + "; remove it from one of the two"));
    }

    /**
     * Finds phrases that are also listed as misspellings. An entry such as "knifes" for "knives" is exempt: both have
     * the same stem, so it would otherwise mark its own correction as wrong.
     */
    private Stream<Problem> misspelledWords() {
        return clashes(
                meaningful.stream(),
                misspellings.stream()
                        .filter(pair -> !pair.from().key().equals(pair.to().key())
                                || pair.from().text().equalsIgnoreCase(pair.to().text()))
                        .map(Pair::from),
                (phrase, other) -> phrase.problem(
                        Problem.Rule.MISSPELLED_WORD,
                        "counts as wrong, since misspellings corrects " + other.quoted()
                                + "; use its correction here, or remove that entry"));
    }

    private Stream<Problem> conflictingForms() {
        Map<String, Phrase> bases = new HashMap<>();
        List<Problem> problems = new ArrayList<>();
        for (Pair pair : baseForms) {
            Phrase other = bases.putIfAbsent(pair.from().letters(), pair.to());
            if (other != null && !other.letters().equals(pair.to().letters())) {
                problems.add(pair.from()
                        .problem(
                                Problem.Rule.CONFLICTING_FORMS,
                                "has the base form " + pair.to().quoted() + " here, and " + other.quoted() + " in "
                                        + other.where() + "; keep one"));
            }
        }
        return problems.stream();
    }

    /** A word may be its own base form: that is how it is kept from being stemmed. */
    private Stream<Problem> formCycles() {
        var graph = new CycleFinder<String, Pair>();
        for (Pair pair : baseForms) {
            if (!pair.from().letters().equals(pair.to().letters())) {
                graph.add(pair.from().letters(), pair.to().letters(), pair);
            }
        }
        return graph.cycles().stream()
                .map(cycle -> cycleProblem(
                        cycle.getFirst().from(),
                        cycle.stream()
                                .map(pair -> "is a form of " + pair.to().quoted())
                                .toList()));
    }

    /** Finds chains of hypernyms and synonyms by which a narrow word would find its own broader word. */
    private Stream<Problem> hypernymCycles() {
        var graph = new CycleFinder<Expansion, Optional<Pair>>();
        for (Pair pair : hypernyms) {
            var broad = new Expansion.AfterSynonyms(pair.from().key());
            graph.add(new Expansion.BeforeSynonyms(pair.from().key()), broad, Optional.empty());
            graph.add(broad, new Expansion.BeforeSynonyms(pair.to().key()), Optional.of(pair));
        }
        for (int number = 0; number < synonyms.size() && !hypernyms.isEmpty(); number++) {
            var group = new Expansion.Group(number);
            for (Phrase phrase : synonyms.get(number)) {
                graph.add(new Expansion.BeforeSynonyms(phrase.key()), group, Optional.empty());
                graph.add(group, new Expansion.AfterSynonyms(phrase.key()), Optional.empty());
            }
        }
        return graph.cycles().stream()
                .map(cycle ->
                        hypernymProblem(cycle.stream().flatMap(Optional::stream).toList()));
    }

    private static Problem hypernymProblem(List<Pair> cycle) {
        List<String> steps = new ArrayList<>();
        for (int i = 0; i < cycle.size(); i++) {
            Phrase narrow = cycle.get(i).to();
            Phrase next = cycle.get((i + 1) % cycle.size()).from();
            steps.add("is broader than " + narrow.quoted());
            if (!narrow.key().equals(next.key())) {
                steps.add("is a synonym of " + next.quoted());
            } else if (!narrow.text().equalsIgnoreCase(next.text())) {
                steps.add("is a form of " + next.quoted());
            }
        }
        return cycleProblem(cycle.getFirst().from(), steps);
    }

    private static Problem cycleProblem(Phrase start, List<String> steps) {
        String way = steps.stream().limit(MOST_STEPS_SHOWN).collect(Collectors.joining(", which "));
        String rest = steps.size() > MOST_STEPS_SHOWN ? ", and so on back to " + start.quoted() : "";
        return start.problem(Problem.Rule.CYCLE, way + rest + "; remove one link of this circle");
    }

    private static Stream<Problem> clashes(
            Stream<Phrase> phrases, Stream<Phrase> barred, BiFunction<Phrase, Phrase, Problem> problem) {
        Map<String, Phrase> byKey = barred.filter(phrase -> !phrase.key().isEmpty())
                .collect(Collectors.toMap(Phrase::key, Function.identity(), (first, _) -> first));
        return phrases.flatMap(
                phrase -> Stream.ofNullable(byKey.get(phrase.key())).map(other -> problem.apply(phrase, other)));
    }

    private Stream<Phrase> unignored() {
        return Stream.concat(meaningful.stream(), misspellings.stream().map(Pair::from));
    }

    private List<Pair> pairs(String where, Map<String, String> entries) {
        return entries.entrySet().stream()
                .map(entry -> new Pair(phrase(where, entry.getKey()), phrase(where, entry.getValue())))
                .toList();
    }

    private List<Phrase> phrases(String where, List<String> texts) {
        return texts.stream().map(text -> phrase(where, text)).toList();
    }

    private Phrase phrase(String where, String text) {
        return new Phrase(where, text, keys.of(keys.tokens(text)));
    }
}
