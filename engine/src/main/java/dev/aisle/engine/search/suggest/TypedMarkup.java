package dev.aisle.engine.search.suggest;

import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.analysis.PlainText;
import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.analysis.Tokenizer;
import dev.aisle.engine.reply.Completion;
import dev.aisle.engine.reply.Markup;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Marks the part of a completion that was not typed. A mistyped word counts up to its first typo. Immutable. */
final class TypedMarkup {
    private final String typed;
    private final boolean mistyped;
    private final Language language;
    private final List<Token> words;

    TypedMarkup(String typed, boolean mistyped, Language language) {
        this.typed = PlainText.ofName(typed).stripLeading();
        this.mistyped = mistyped;
        this.language = language;
        this.words = Tokenizer.ofQuery(this.typed, language);
    }

    Completion completion(String text, int hits) {
        return new Completion.OfValue(text, of(text), hits);
    }

    String of(String text) {
        BitSet marked = new BitSet();
        marked.set(0, text.length());
        if (text.regionMatches(true, 0, typed, 0, typed.length())) {
            marked.clear(0, typed.length());
        } else {
            clearWords(text, marked);
        }
        return Markup.of(text, marked, "mark");
    }

    /** Unmarks each typed word where it fits best, and the punctuation between two that are adjacent. */
    private void clearWords(String text, BitSet marked) {
        List<Token> tokens = Tokenizer.ofRecord(text, language);
        int previousEnd = 0;
        for (Token word : words) {
            Span best = null;
            for (Span span : spans(word, text, tokens, previousEnd)) {
                boolean isFree = marked.get(span.start()) || word.kind() == Token.Kind.GRAM;
                best = isFree && (best == null || span.fit() > best.fit()) ? span : best;
            }
            if (best != null) {
                marked.clear(
                        previousEnd > 0 && follows(text, previousEnd, best.start()) ? previousEnd : best.start(),
                        best.end());
                previousEnd = best.end();
            }
        }
    }

    /** Characters of a completion that a typed word may stand for. The higher the fit, the likelier. */
    private record Span(int start, int end, int fit) {}

    /** The places where a typed word may stand. Fit goes by letters shared, then by a whole word, then by adjacency. */
    private List<Span> spans(Token word, String text, List<Token> tokens, int previousEnd) {
        String letters = Tokenizer.lettersAndDigits(word.spelled());
        String stem = language.stem(word.text());
        List<Span> spans = new ArrayList<>();
        for (Token token : tokens) {
            // The second half of "back pack" stands inside "backpack".
            int start = previousEnd > token.start() && previousEnd < token.end() && token.isWord()
                    ? previousEnd
                    : token.start();
            Span shared = sharedStart(letters, text, start);
            int follows = follows(text, previousEnd, start) ? 1 : 0;
            if (shared.fit() == letters.length() && shared.fit() > 0) {
                spans.add(new Span(
                        start, shared.end(), 4 * shared.fit() + (shared.end() == token.end() ? 2 : 0) + follows));
            } else if (token.text().equals(word.text())
                    || (word.isWord() && language.stem(token.text()).equals(stem))) {
                spans.add(new Span(token.start(), token.end(), 4 * letters.length() + follows));
            } else if (mistyped && shared.fit() > 0) {
                spans.add(new Span(start, shared.end(), 4 * shared.fit() + follows));
            }
        }
        return spans;
    }

    /** The common prefix of the letters and the text from {@code start}, less punctuation. Its fit is its length. */
    private static Span sharedStart(String letters, String text, int start) {
        int shared = 0;
        int end = start;
        for (int at = start; at < text.length() && shared < letters.length(); ) {
            int next = text.offsetByCodePoints(at, 1);
            String folded = Tokenizer.lettersAndDigits(text.substring(at, next));
            if (!letters.startsWith(folded, shared)) {
                break;
            }
            shared += folded.length();
            end = folded.isEmpty() ? end : next;
            at = next;
        }
        return new Span(start, end, shared);
    }

    private static boolean follows(String text, int previousEnd, int start) {
        int at = previousEnd;
        while (at < start && !Character.isLetterOrDigit(text.charAt(at))) {
            at++;
        }
        return at == start;
    }
}
