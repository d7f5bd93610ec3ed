package dev.aisle.engine.search.plan.words;

import dev.aisle.engine.analysis.Token;
import java.util.ArrayList;
import java.util.List;

/**
 * A part of a query between spaces, such as {@code DCD-771} or {@code 32GB}: what a shopper takes for one word.
 *
 * @param words a bit for each of its words
 */
public record Chunk(String text, int start, int end, int words) {
    static List<Chunk> of(String text, List<Token> tokens) {
        List<Chunk> chunks = new ArrayList<>();
        int first = 0;
        for (List<Token> chunk : Token.chunks(tokens)) {
            int from = chunk.getFirst().start();
            int to = chunk.getLast().end();
            chunks.add(new Chunk(text.substring(from, to), from, to, bits(first, first + chunk.size())));
            first += chunk.size();
        }
        return chunks;
    }

    /** The bits from {@code first} up to but without {@code end}. */
    public static int bits(int first, int end) {
        return (int) ((1L << end) - (1L << first));
    }
}
