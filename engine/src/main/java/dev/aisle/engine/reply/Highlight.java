package dev.aisle.engine.reply;

import java.util.BitSet;
import java.util.List;

/**
 * A text, and where a search's words occur in it. Nothing in it is escaped.
 *
 * @param marked a bit for each character that belongs to a match. Do not change it
 * @param words the words of the query that it holds, as they were searched for
 * @param hasEveryWord whether it holds all that a full match must
 */
public record Highlight(String text, BitSet marked, List<String> words, boolean hasEveryWord) {
    public static Highlight unmarked(String text) {
        return new Highlight(text, new BitSet(0), List.of(), false);
    }

    /** Whether no letter or digit is left unmarked. */
    public boolean isMarkedThroughout() {
        for (int at = marked.nextClearBit(0); at < text.length(); at = marked.nextClearBit(at + 1)) {
            if (Character.isLetterOrDigit(text.codePointAt(at))) {
                return false;
            }
        }
        return true;
    }
}
