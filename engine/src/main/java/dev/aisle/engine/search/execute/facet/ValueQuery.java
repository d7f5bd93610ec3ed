package dev.aisle.engine.search.execute.facet;

import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.analysis.PlainText;
import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.analysis.Tokenizer;
import dev.aisle.engine.codec.ValueKey;
import java.util.BitSet;
import java.util.List;

/** Words that are typed to find a facet's values: each must begin a word of the value. Immutable. */
public final class ValueQuery {
    private final String folded;
    private final List<Token> typed;
    private final Language language;

    public ValueQuery(String query, Language language) {
        this.folded = ValueKey.fold(query);
        this.typed = folded.isEmpty() ? List.of() : Tokenizer.ofQuery(folded, language);
        this.language = language;
    }

    /** A bit for each character of a value that was typed. */
    public BitSet marksIn(String value) {
        BitSet marked = new BitSet();
        for (Token word : Tokenizer.ofRecord(value, language)) {
            for (Token start : typed) {
                if (word.spelled().startsWith(start.spelled())) {
                    int end = word.start();
                    while (end < word.end()
                            && PlainText.folded(value.substring(word.start(), end))
                                            .length()
                                    < start.spelled().length()) {
                        end = value.offsetByCodePoints(end, 1);
                    }
                    marked.set(word.start(), end);
                }
            }
        }
        return marked;
    }

    boolean isEmpty() {
        return folded.isEmpty();
    }

    /** Signs alone, such as {@code &}, may stand anywhere in the value. */
    boolean finds(String value) {
        if (typed.isEmpty()) {
            return ValueKey.fold(value).contains(folded);
        }
        List<Token> words = Tokenizer.ofRecord(value, language);
        return typed.stream()
                .allMatch(
                        start -> words.stream().anyMatch(word -> word.spelled().startsWith(start.spelled())));
    }
}
