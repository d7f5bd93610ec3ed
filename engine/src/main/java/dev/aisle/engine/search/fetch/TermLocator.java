package dev.aisle.engine.search.fetch;

import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.analysis.Tokenizer;
import dev.aisle.engine.search.plan.words.Chunk;
import dev.aisle.engine.search.plan.words.MatchType;
import dev.aisle.engine.search.plan.words.TermExpansion;
import dev.aisle.engine.search.plan.words.WordQuery;
import dev.aisle.engine.search.plan.words.Zone;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Finds a query's words in a text, for highlights. Immutable. */
final class TermLocator {
    private final Language language;
    private final int required;

    // Each term, with a bit for each word of the query that it stands for.
    private final Map<String, Integer> words = new HashMap<>();
    private final Map<String, Integer> beginnings = new HashMap<>();
    private final Map<String, Integer> codes = new HashMap<>();
    private final Map<String, Integer> optional = new HashMap<>();

    /** The letters and digits of each term that can be found by itself. */
    private final String[] clues;

    /** Whether a text with numbers may spell a term in another way, as {@code 1/2"} does {@code 0.5 inch}. */
    private final boolean hasMeasures;

    TermLocator(WordQuery query) {
        this.language = query.text().language();
        int typed = Chunk.bits(0, query.tokens().size());
        required = query.allRequired().words();
        for (TermExpansion expansion : query.expansions()) {
            boolean isOptional = (expansion.words() & required) == 0 && (expansion.words() & typed) != 0;
            Map<String, Integer> terms =
                    expansion.zone() == Zone.CODE ? codes : expansion.type() == MatchType.BEGUN ? beginnings : words;
            for (String term : expansion.spellings()) {
                (isOptional ? optional : terms).merge(term, expansion.words(), (one, other) -> one | other);
            }
        }
        clues = Stream.of(words, beginnings, codes)
                .flatMap(terms -> terms.keySet().stream())
                .map(Tokenizer::lettersAndDigits)
                .distinct()
                .toArray(String[]::new);
        hasMeasures = words.keySet().stream().anyMatch(Tokenizer::mayBeRespelled);
    }

    /**
     * Sets a bit of {@code found} for each character that belongs to a word of the query, and returns a bit for each such
     * word. An optional word counts only after another.
     */
    int find(String text, BitSet found) {
        if (cannotHold(text)) {
            return 0;
        }
        int held = 0;
        Token previous = null;
        for (Token token : Tokenizer.ofRecord(text, language)) {
            boolean follows = previous != null && found.get(previous.end() - 1);
            int whole = words.getOrDefault(token.text(), 0)
                    | words.getOrDefault(token.spelled(), 0)
                    | (follows ? optional.getOrDefault(token.text(), 0) : 0);
            if (whole != 0) {
                found.set(
                        follows && previous != null && token.isGlued() ? previous.start() : token.start(), token.end());
            } else if (previous != null && token.isGlued() && words.containsKey(previous.text() + token.text())) {
                whole = words.getOrDefault(previous.text() + token.text(), 0);
                found.set(previous.start(), token.end());
            }
            held |= whole | findBeginnings(text, token, found) | findCodes(text, token, found);
            previous = token;
        }
        return held;
    }

    /** Whether the words that {@link #find} returned are all that a full match holds. */
    boolean areAllRequired(int held) {
        return (held & required) == required;
    }

    private int findBeginnings(String text, Token token, BitSet found) {
        int held = 0;
        for (Map.Entry<String, Integer> beginning : beginnings.entrySet()) {
            if (token.spelled().startsWith(beginning.getKey())) {
                found.set(
                        token.start(),
                        endAfter(
                                text,
                                token.start(),
                                Tokenizer.lettersAndDigits(beginning.getKey()).length()));
                held |= beginning.getValue();
            }
        }
        return held;
    }

    private int findCodes(String text, Token token, BitSet found) {
        int held = 0;
        for (Map.Entry<String, Integer> code : codes.entrySet()) {
            int end = endAfter(text, token.start(), code.getKey().length());
            if (Tokenizer.lettersAndDigits(text.substring(token.start(), end)).equals(code.getKey())) {
                found.set(token.start(), end);
                held |= code.getValue();
            }
        }
        return held;
    }

    /** Most values of a hit hold no word of the query. For plain ASCII, one pass shows that without making tokens. */
    private boolean cannotHold(String text) {
        char[] kept = new char[text.length()];
        int length = 0;
        for (int i = 0; i < kept.length; i++) {
            char c = text.charAt(i);
            boolean isDigit = c >= '0' && c <= '9';
            if (c >= 0x80 || (isDigit && hasMeasures)) {
                return false;
            }
            char lower = (char) (c | 0x20);
            if (isDigit || (lower >= 'a' && lower <= 'z')) {
                kept[length++] = lower;
            }
        }
        String letters = new String(kept, 0, length);
        for (String clue : clues) {
            if (letters.contains(clue)) {
                return false;
            }
        }
        return true;
    }

    /** Where a text has gone on for so many letters and digits. */
    private static int endAfter(String text, int start, int letters) {
        int end = start;
        for (int left = letters; left > 0 && end < text.length(); end += Character.charCount(text.codePointAt(end))) {
            left -= Character.isLetterOrDigit(text.codePointAt(end)) ? 1 : 0;
        }
        return end;
    }
}
