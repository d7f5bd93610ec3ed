package dev.aisle.engine.search.plan.words;

import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.index.lexicon.Thesaurus;
import dev.aisle.engine.index.lexicon.Vocabulary;
import dev.aisle.engine.index.lexicon.Word;
import dev.aisle.engine.index.lexicon.WordRelation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The words of the catalog that are forms of a typed one, in any language of the catalog. For one thread. */
final class WordForms {
    private static final int SHORTEST_PART = 4;
    private static final int MOST_COMPOUNDS = 1000;
    private static final int MOST_PARTS = 12;
    private static final int MOST_BEGUN = 200;

    private final Vocabulary vocabulary;
    private final Thesaurus thesaurus;
    private final Set<Language> languages;

    WordForms(PlanningContext context) {
        vocabulary = context.index().vocabulary();
        thesaurus = context.thesaurus();
        languages = context.index().languages();
    }

    List<Word> exact(String text) {
        Word word = vocabulary.find(text);
        return word == null ? List.of() : List.of(word);
    }

    /** The word itself, if the catalog has it, and its inflections. */
    List<Word> inflections(String text) {
        Map<String, Word> forms = new LinkedHashMap<>();
        exact(text).forEach(word -> forms.put(word.text(), word));
        String base = thesaurus.baseForm(text);
        for (Language language : languages) {
            put(vocabulary.related(WordRelation.INFLECTION, language, language.stem(base)), text, forms);
        }
        for (String listed : thesaurus.listedForms(text)) {
            put(exact(listed), text, forms);
        }
        return new ArrayList<>(forms.values());
    }

    List<Word> derivations(String text) {
        Map<String, Word> forms = new LinkedHashMap<>();
        if (text.length() > 2 && languages.contains(Language.EN)) {
            put(vocabulary.related(WordRelation.DERIVATION, Language.EN, Language.EN.root(text)), text, forms);
        }
        return new ArrayList<>(forms.values());
    }

    /** The compounds that hold a word. {@code freelyMade} chooses languages like German, or else those like English. */
    List<Word> compounds(String text, boolean freelyMade) {
        Map<String, Word> forms = new LinkedHashMap<>();
        for (Language language : languages) {
            if (language.compounds() == freelyMade && thesaurus.baseForm(text).equals(text)) {
                vocabulary
                        .related(WordRelation.COMPOUND, language, language.stem(text))
                        .forEach(word -> forms.put(word.text(), word));
            }
        }
        return commonest(new ArrayList<>(forms.values()), MOST_COMPOUNDS);
    }

    /**
     * The compounds that begin with a word, as {@code Winterjacke} does with {@code Winter}. Three letters begin many words
     * by chance, so unless the query has other words as {@code context}, the compound's rest must be a word too.
     */
    List<Word> compoundsBeginning(String text, boolean context) {
        if (text.length() < SHORTEST_PART - 1 || languages.stream().noneMatch(Language::compounds)) {
            return List.of();
        }
        List<Word> words = beginning(text, false);
        words.removeIf(word -> word.text().length() < text.length() + 3 || !mayBeCompound(word));
        if (text.length() < SHORTEST_PART && !context) {
            words.removeIf(
                    word -> inflections(word.text().substring(text.length())).isEmpty());
        }
        return commonest(words, MOST_COMPOUNDS);
    }

    /** The title words that begin with a word, and with {@code orParts} those that it begins or ends with. */
    List<Word> overlapping(String text, boolean orParts) {
        if (text.length() < SHORTEST_PART - 1) {
            return new ArrayList<>();
        }
        List<Word> words = commonest(vocabulary.startingWith(text, true), MOST_PARTS);
        for (int length = SHORTEST_PART; orParts && length < text.length(); length++) {
            words.addAll(exact(text.substring(0, length)));
            words.addAll(exact(text.substring(text.length() - length)));
        }
        return words;
    }

    List<Word> beginning(String text, boolean inTitles) {
        List<Word> words = vocabulary.startingWith(text, inTitles);
        languages.stream()
                .map(language -> language.withoutDigraphs(text))
                .distinct()
                .filter(plain -> !text.startsWith(plain))
                .forEach(plain -> words.addAll(vocabulary.startingWith(plain, inTitles)));
        return words;
    }

    static int frequency(List<Word> words) {
        long sum = 0;
        for (Word word : words) {
            sum += word.frequency();
        }
        return (int) Math.min(sum, Integer.MAX_VALUE);
    }

    private boolean mayBeCompound(Word word) {
        return languages.stream().allMatch(Language::compounds)
                || languages.stream()
                        .anyMatch(language -> language.compounds()
                                && vocabulary
                                        .related(WordRelation.INFLECTION, language, language.stem(word.text()))
                                        .contains(word));
    }

    private void put(List<Word> words, String typed, Map<String, Word> forms) {
        for (Word word : words) {
            if (!thesaurus.parts(typed, word.text())) {
                forms.putIfAbsent(word.text(), word);
            }
        }
    }

    private static List<Word> commonest(List<Word> words, int limit) {
        if (words.size() > limit) {
            words.sort(Comparator.comparingInt(word -> -word.frequency()));
            words.subList(limit, words.size()).clear();
        }
        return words;
    }

    /** The commonest words with this beginning, as they stand outside titles. */
    List<Word> beginningOutsideTitles(String text) {
        List<Word> words = vocabulary.startingWith(text, false);
        words.replaceAll(word -> new Word(word.text(), 0, word.inOtherFields(), 0));
        return commonest(words, MOST_BEGUN);
    }
}
