package dev.aisle.engine.search.plan.spell;

import dev.aisle.engine.reply.Markup;
import java.util.BitSet;
import java.util.List;

/**
 * A query with some of its words replaced.
 *
 * @param isSure false if the words are spelled correctly as they are, so that the correction may only be offered
 */
public record Correction(String original, List<Edit> edits, boolean isSure) {
    /** The characters from {@code start} up to {@code end} become {@code text}. Edits ascend and do not overlap. */
    public record Edit(int start, int end, String text) {}

    /** The corrected query. */
    public String text() {
        return rewrite(new BitSet());
    }

    /** HTML that marks the wrong words. */
    public String originalMarkup() {
        BitSet marked = new BitSet();
        edits.forEach(edit -> marked.set(edit.start(), edit.end()));
        return Markup.of(original, marked, "mark");
    }

    /** HTML that marks the corrected words. */
    public String markup() {
        BitSet marked = new BitSet();
        return Markup.of(rewrite(marked), marked, "mark");
    }

    private String rewrite(BitSet replaced) {
        StringBuilder text = new StringBuilder();
        int copied = 0;
        for (Edit edit : edits) {
            text.append(original, copied, edit.start());
            replaced.set(text.length(), text.length() + edit.text().length());
            text.append(edit.text());
            copied = edit.end();
        }
        return text.append(original, copied, original.length()).toString();
    }
}
