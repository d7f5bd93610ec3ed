package dev.aisle.functions.dialect.algolia;

import dev.aisle.engine.input.Input;
import dev.aisle.functions.http.Response;
import java.util.BitSet;

/** The tags that a request wants around each match. The text between is not escaped: Algolia's clients do that. */
record HighlightTags(String before, String after) {
    private static final int LONGEST = 100;

    static HighlightTags read(Input in) {
        return new HighlightTags(tag(in.get("highlightPreTag"), "<em>"), tag(in.get("highlightPostTag"), "</em>"));
    }

    /** {@code marked} has a bit for each character that belongs to a match. */
    String around(String text, BitSet marked) {
        if (marked.isEmpty()) {
            return text;
        }
        var tagged = new StringBuilder(text.length() + 2 * (before.length() + after.length()));
        int at = 0;
        for (int start = marked.nextSetBit(0); start >= 0; start = marked.nextSetBit(at)) {
            int end = marked.nextClearBit(start);
            tagged.append(text, at, start)
                    .append(before)
                    .append(text, start, end)
                    .append(after);
            at = end;
            Response.requireRoomFor(tagged);
        }
        return tagged.append(text, at, text.length()).toString();
    }

    private static String tag(Input in, String fallback) {
        return in.isPresent() ? in.text(LONGEST) : fallback;
    }
}
