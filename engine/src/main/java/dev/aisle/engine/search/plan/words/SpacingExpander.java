package dev.aisle.engine.search.plan.words;

import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.codec.FieldBits;
import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.index.lexicon.Word;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Expands words that products write with other spaces than the query has: joined, split or as a compound. For one thread. */
final class SpacingExpander {
    private static final int MOST_JOINED = 3;
    private static final int LONGEST_SPLIT = 32;
    private static final int SHORTEST_COMPOUND_PART = 3;

    /** A word is not split if it is this many times as common as one of its parts: {@code carpet} is no {@code car pet}. */
    private static final int ONE_WORD_RATIO = 20;

    /** Split words are not matched in descriptions, which have no positions and may hold both parts by chance. */
    private static final int SHORT_FIELDS = ~FieldBits.DESCRIPTION;

    private final WordForms forms;
    private final boolean compounds;

    SpacingExpander(WordForms forms, Set<Language> languages) {
        this.forms = forms;
        this.compounds = languages.stream().anyMatch(Language::compounds);
    }

    /** Adds the words that are written together from {@code first} on. */
    void join(ExpansionList into, AnalyzedText typed, int first) throws IOException {
        String joined = typed.tokens().get(first).spelled();
        for (int last = first + 1; last < Math.min(typed.tokens().size(), first + MOST_JOINED); last++) {
            Token token = typed.tokens().get(last);
            if (!typed.tokens().get(first).isWord() || !token.isWord() || token.before() == Token.Break.CLAUSE) {
                return;
            }
            joined = joined.concat(token.spelled());
            int bits = Chunk.bits(first, last + 1);
            into.addWords(bits, MatchType.JOINED, forms.inflections(joined));
            if (typed.isBegun(last) && joined.length() > Fields.LONGEST_PREFIX) {
                into.addWords(bits, MatchType.BEGUN, forms.beginning(joined, true), List.of(joined));
            }
        }
    }

    /**
     * Chinese is indexed in bigrams, and a bigram of the query may straddle two words, as 线耳 does in 无线耳机. A product
     * matches such a bigram if it holds its neighbours: the bigram on each side, or at an end the one ideograph.
     */
    void bridge(ExpansionList into, AnalyzedText typed, int seam) throws IOException {
        List<Token> tokens = typed.tokens();
        Token pair = tokens.get(seam);
        boolean hasLeft = seam > 0 && overlap(tokens.get(seam - 1), pair);
        boolean hasRight = seam + 1 < tokens.size() && overlap(pair, tokens.get(seam + 1));
        if (!hasLeft && !hasRight) {
            return;
        }
        int first = pair.text().codePointAt(0);
        int last = pair.text().codePointBefore(pair.text().length());
        List<Word> left = hasLeft ? forms.exact(tokens.get(seam - 1).text()) : ideograph(first);
        List<Word> right = hasRight ? forms.exact(tokens.get(seam + 1).text()) : ideograph(last);
        if (!left.isEmpty() && !right.isEmpty()) {
            into.addAll(1 << seam, MatchType.COMPOUND, List.of(left, right));
        }
    }

    /** Adds the pairs of words that spell this one, and returns the frequency of the likeliest pair. */
    int split(ExpansionList into, int bit, String text, int frequency) throws IOException {
        int most = 0;
        for (int at = 1; at < text.length() - 1 && text.length() <= LONGEST_SPLIT; at++) {
            String front = text.substring(0, at);
            String back = text.substring(at);
            boolean isCompound = compounds && Math.min(at, back.length()) >= SHORTEST_COMPOUND_PART;
            List<Word> left = isCompound ? forms.inflections(front) : forms.exact(front);
            List<Word> right = left.isEmpty() ? List.of() : forms.inflections(back);
            if (isCompound) {
                addCompound(into, bit, front, left, back, frequency);
            }
            if (areParts(left, right, frequency)) {
                into.addPhrase(bit, MatchType.SPLIT, List.of(left, right), SHORT_FIELDS);
                most = Math.max(most, Math.min(WordForms.frequency(left), WordForms.frequency(right)) / ONE_WORD_RATIO);
            }
        }
        return most;
    }

    /** Decompounding: {@code Damenjacke} finds a {@code Winterjacke} for {@code Damen}. If no product says
     * {@code Damenjacke}, it also finds a {@code Damenwinterjacke}. */
    private void addCompound(ExpansionList into, int bit, String front, List<Word> fronts, String back, int frequency)
            throws IOException {
        List<Word> left = frequency > 0 ? fronts : union(fronts, forms.compoundsBeginning(front, false));
        List<Word> right = left.isEmpty() ? List.of() : union(forms.inflections(back), forms.compounds(back, true));
        if (areParts(left, right, frequency)) {
            into.addAll(bit, MatchType.COMPOUND, List.of(left, right));
        }
    }

    private static boolean areParts(List<Word> left, List<Word> right, int frequencyOfWhole) {
        long rarer = Math.min(WordForms.frequency(left), WordForms.frequency(right));
        return rarer > 0 && rarer * ONE_WORD_RATIO >= frequencyOfWhole;
    }

    private static List<Word> union(List<Word> some, List<Word> more) {
        return Stream.concat(some.stream(), more.stream()).distinct().toList();
    }

    private List<Word> ideograph(int character) {
        return Character.isIdeographic(character) ? forms.exact(Character.toString(character)) : List.of();
    }

    private static boolean overlap(Token left, Token right) {
        return left.kind() == Token.Kind.GRAM && right.kind() == Token.Kind.GRAM && right.start() < left.end();
    }
}
