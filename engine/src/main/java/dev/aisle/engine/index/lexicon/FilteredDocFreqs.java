package dev.aisle.engine.index.lexicon;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLongArray;
import org.jspecify.annotations.Nullable;

/**
 * Words' document frequencies within a subset of the variants, each counted on first use. It takes eight bytes a word,
 * in pages that are made as they are needed. Thread-safe.
 */
public final class FilteredDocFreqs {
    private static final int PAGE = 128;

    /** Tells a word that was counted and not found from one that was never counted. */
    private static final long COUNTED = Long.MIN_VALUE;

    private final Map<Long, AtomicLongArray> pages = new ConcurrentHashMap<>();

    /** Counts a word of one segment within the subset. */
    public interface Counter {
        Word recount(int segment, Word word) throws IOException;
    }

    /** Null if no variant of the subset has the word in a public field. */
    @Nullable
    Word word(int segment, Lexicon lexicon, int number, Counter counter) {
        AtomicLongArray page =
                pages.computeIfAbsent((long) segment << Integer.SIZE | number / PAGE, _ -> new AtomicLongArray(PAGE));
        long counts = page.get(number % PAGE);
        if (counts == 0) {
            counts = count(segment, lexicon.word(number), counter);
            page.set(number % PAGE, counts);
        }
        return counts == COUNTED
                ? null
                : new Word(
                        new String(lexicon.bytes(number), UTF_8),
                        (int) ((counts ^ COUNTED) >>> Integer.SIZE),
                        (int) counts,
                        0);
    }

    private static long count(int segment, Word whole, Counter counter) {
        try {
            Word word = counter.recount(segment, whole);
            return COUNTED | (long) word.inTitles() << Integer.SIZE | word.inOtherFields();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
