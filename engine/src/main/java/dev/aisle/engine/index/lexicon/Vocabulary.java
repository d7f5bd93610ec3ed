package dev.aisle.engine.index.lexicon;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.aisle.engine.analysis.Language;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The lexicons of all segments, read as one. It is thread-safe unless it is {@link #within} some variants. */
public final class Vocabulary {

    private final List<Lexicon> lexicons;

    private final Visibility visibility;
    private final boolean hidesVariants;

    /** A segment's word with the frequencies that the caller may see, or null if it is hidden. */
    private interface Visibility {
        @Nullable
        Word word(int segment, Lexicon lexicon, int number);
    }

    public Vocabulary(List<Lexicon> lexicons) {
        this(List.copyOf(lexicons), (_, lexicon, number) -> lexicon.word(number), false);
    }

    private Vocabulary(List<Lexicon> lexicons, Visibility visibility, boolean hidesVariants) {
        this.lexicons = lexicons;
        this.visibility = visibility;
        this.hidesVariants = hidesVariants;
    }

    /** Without the words that occur only in private fields. */
    public Vocabulary publicWords() {
        return new Vocabulary(
                lexicons, (_, lexicon, number) -> lexicon.frequency(number) > 0 ? lexicon.word(number) : null, false);
    }

    /** The public words of a subset, with their frequencies in it. For the thread of the {@code counter}. */
    public Vocabulary within(FilteredDocFreqs known, FilteredDocFreqs.Counter counter) {
        return new Vocabulary(
                lexicons, (segment, lexicon, number) -> known.word(segment, lexicon, number, counter), true);
    }

    public @Nullable Word find(String text) {
        Word found = null;
        for (int segment = 0; segment < lexicons.size(); segment++) {
            Word word = find(segment, text);
            if (word != null) {
                found = found == null ? word : found.plus(word);
            }
        }
        return found;
    }

    public List<Word> related(WordRelation relation, Language language, String key) {
        long hash = relation.hash(language, key);
        boolean mayRestOnHiddenWord = hidesVariants && relation == WordRelation.COMPOUND && !language.compounds();
        return gather(
                (lexicon, numbers) -> lexicon.related(hash, numbers),
                (segment, word) -> !mayRestOnHiddenWord || splits(segment, word, language, key));
    }

    public List<Word> startingWith(String prefix, boolean inTitles) {
        return gather(
                (lexicon, numbers) -> {
                    int end = rangeEnd(lexicon, prefix);
                    for (int number = lexicon.ceiling(prefix.getBytes(UTF_8)); number < end; number++) {
                        if (!inTitles || lexicon.inTitles(number) > 0) {
                            numbers.accept(number);
                        }
                    }
                },
                (_, word) -> !inTitles || word.inTitles() > 0);
    }

    /** A superset of the public words within {@code edits} of the typed one. The caller works out the distances. */
    public List<Word> fuzzyCandidates(String typed, int edits) {
        int signature = LetterSignature.of(typed);
        LcsFilter lcs = new LcsFilter(typed);
        return gather((lexicon, numbers) -> lexicon.near(signature, edits, number -> {
            int longer = Math.max(typed.length(), LetterSignature.length(lexicon.signature(number)));
            // Two cheap typos, such as a doubled letter, may together cost no more than one edit.
            if (longer - lcs.length(typed.length(), lexicon, number, longer) <= Math.max(2, edits)) {
                numbers.accept(number);
            }
        }));
    }

    /** A superset of the public words with that first letter whose prefix is within {@code edits} of the typed word. */
    public List<Word> fuzzyPrefixCandidates(String typed, String firstLetter, int edits) {
        LcsFilter lcs = new LcsFilter(typed);
        int signature = LetterSignature.of(typed);
        return gather((lexicon, numbers) -> {
            int end = rangeEnd(lexicon, firstLetter);
            for (int number = lexicon.ceiling(firstLetter.getBytes(UTF_8)); number < end; number++) {
                if (LetterSignature.mayBeginNear(signature, lexicon.signature(number), edits)
                        && lexicon.frequency(number) > 0
                        && lcs.length(typed.length(), lexicon, number, typed.length() + edits)
                                >= typed.length() - edits) {
                    numbers.accept(number);
                }
            }
        });
    }

    /** A superset of the public words with the typed text's first letter that are one edit from a prefix of it. */
    public List<Word> fuzzyFirstWordCandidates(String typed) {
        String firstLetter = typed.substring(0, typed.offsetByCodePoints(0, 1));
        LcsFilter lcs = new LcsFilter(typed);
        int[] beginnings = new int[typed.length() + 2];
        Arrays.setAll(beginnings, length -> LetterSignature.of(typed.substring(0, Math.min(typed.length(), length))));
        return gather((lexicon, numbers) -> {
            int end = rangeEnd(lexicon, firstLetter);
            for (int number = lexicon.ceiling(firstLetter.getBytes(UTF_8)); number < end; number++) {
                int length = LetterSignature.length(lexicon.signature(number));
                if (LetterSignature.mayBeNearOneOf(beginnings, lexicon.signature(number))
                        && lexicon.frequency(number) > 0
                        && lcs.length(length + 1, lexicon, number, length) >= length - 1) {
                    numbers.accept(number);
                }
            }
        });
    }

    private static int rangeEnd(Lexicon lexicon, String prefix) {
        byte[] bytes = prefix.getBytes(UTF_8);
        byte[] beyond = Arrays.copyOf(bytes, bytes.length + 1);
        beyond[bytes.length] = (byte) 0xFF;
        return lexicon.ceiling(beyond);
    }

    private @Nullable Word find(int segment, String text) {
        Lexicon lexicon = lexicons.get(segment);
        int number = lexicon.find(text);
        return number < 0 ? null : visibility.word(segment, lexicon, number);
    }

    /** Splits a compound again by visible words: a hidden variant's {@code jig} must not make {@code jigsaw} a saw. */
    private boolean splits(int segment, Word word, Language language, String key) {
        return new Decompounder(front -> find(segment, front) != null)
                .parts(word.text(), language).stream()
                        .anyMatch(part -> language.stem(part).equals(key));
    }

    private List<Word> gather(BiConsumer<Lexicon, IntConsumer> search) {
        return gather(search, (_, _) -> true);
    }

    private List<Word> gather(BiConsumer<Lexicon, IntConsumer> search, WordFilter filter) {
        if (lexicons.size() == 1) {
            List<Word> words = new ArrayList<>();
            gather(0, search, filter, words::add);
            return words;
        }
        Map<String, Word> words = new TreeMap<>();
        for (int segment = 0; segment < lexicons.size(); segment++) {
            gather(segment, search, filter, word -> words.merge(word.text(), word, Word::plus));
        }
        return new ArrayList<>(words.values());
    }

    private void gather(int segment, BiConsumer<Lexicon, IntConsumer> search, WordFilter filter, Consumer<Word> found) {
        Lexicon lexicon = lexicons.get(segment);
        search.accept(lexicon, number -> {
            Word word = visibility.word(segment, lexicon, number);
            if (word != null && filter.keeps(segment, word)) {
                found.accept(word);
            }
        });
    }

    private interface WordFilter {
        boolean keeps(int segment, Word word);
    }
}
