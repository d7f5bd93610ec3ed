package dev.aisle.engine.index.lexicon;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.codec.SidecarFile;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.file.Path;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/**
 * One segment's words, memory-mapped: a sorted term dictionary, a hash table of {@link WordRelation}s, and a list of
 * {@link LetterSignature}s for fuzzy lookup. A word's number is its ordinal. Thread-safe until closed.
 *
 * <p>After the header come: four sizes; the table's sorted keys; where each bucket's keys begin; the signatures of the
 * words that may be corrections, shortest first, and their numbers; a signature for each word; for each word the end of
 * its text and its three document frequencies; and the texts, in byte order.
 */
public final class Lexicon implements Closeable {
    static final String FORMAT = "AisleLexicon";
    static final int VERSION = 1;

    private static final int ENTRY_INTS = 4;
    private static final int SCAN_BLOCK = 1024;

    private final SidecarFile file;
    private final int size;
    private final int bucketBits;
    /** NIO buffers, because a {@code MemorySegment} is slow until the optimizing compiler has inlined its accessors. */
    private final LongBuffer keys;

    private final IntBuffer buckets;
    private final IntBuffer corrections;
    private final IntBuffer correctionNumbers;
    private final IntBuffer signatures;
    private final IntBuffer entries;
    private final ByteBuffer texts;

    private Lexicon(SidecarFile file) {
        this.file = file;
        ByteBuffer body = file.body().asByteBuffer().order(ByteOrder.LITTLE_ENDIAN);
        size = body.getInt();
        int keyCount = body.getInt();
        int correctionCount = body.getInt();
        bucketBits = body.getInt();
        keys = take(body, keyCount * Long.BYTES).asLongBuffer();
        buckets = take(body, ((1 << bucketBits) + 1) * Integer.BYTES).asIntBuffer();
        corrections = take(body, correctionCount * Integer.BYTES).asIntBuffer();
        correctionNumbers = take(body, correctionCount * Integer.BYTES).asIntBuffer();
        signatures = take(body, size * Integer.BYTES).asIntBuffer();
        entries = take(body, size * ENTRY_INTS * Integer.BYTES).asIntBuffer();
        texts = body.slice();
    }

    public static Lexicon open(Path file, byte[] segmentId) throws IOException {
        return new Lexicon(SidecarFile.open(file, FORMAT, VERSION, segmentId));
    }

    @Override
    public void close() {
        file.close();
    }

    int size() {
        return size;
    }

    Word word(int number) {
        return new Word(new String(bytes(number), UTF_8), entry(number, 1), entry(number, 2), entry(number, 3));
    }

    byte[] bytes(int number) {
        int start = start(number);
        byte[] text = new byte[entry(number, 0) - start];
        texts.get(start, text);
        return text;
    }

    /** Gives the public words whose signature is within {@code edits} of this one. */
    void near(int signature, int edits, IntConsumer numbers) {
        int end = firstCorrection(LetterSignature.length(signature) + edits + 1);
        int first = firstCorrection(LetterSignature.length(signature) - edits);
        // An array is scanned faster than the mapping.
        int[] block = new int[Math.min(SCAN_BLOCK, end - first)];
        for (; first < end; first += block.length) {
            int count = Math.min(block.length, end - first);
            corrections.get(first, block, 0, count);
            for (int i = 0; i < count; i++) {
                if (LetterSignature.hasNearLetters(signature, block[i], edits)) {
                    numbers.accept(correctionNumbers.get(first + i));
                }
            }
        }
    }

    int inTitles(int number) {
        return entry(number, 1);
    }

    int frequency(int number) {
        return entry(number, 1) + entry(number, 2);
    }

    int signature(int number) {
        return signatures.get(number);
    }

    /** The number of a word, or -1. */
    int find(String text) {
        long hash = WordRelation.SPELLING.hash(Language.EN, text);
        return firstUnder(hash, number -> compare(number, text.getBytes(UTF_8)) == 0);
    }

    /** The number of the first word that is not before {@code text}. */
    int ceiling(byte[] text) {
        return firstWhere(size, number -> compare(number, text) >= 0);
    }

    /** Gives the words under a key's hash. Of two million keys, about one in 100,000 collides with another. */
    void related(long hash, IntConsumer numbers) {
        firstUnder(hash, number -> {
            numbers.accept(number);
            return false;
        });
    }

    /** The first word under a key's hash that passes a test, or -1. */
    private int firstUnder(long hash, IntPredicate wanted) {
        int bucket = bucketOf(hash, bucketBits);
        for (int key = buckets.get(bucket), end = buckets.get(bucket + 1); key < end; key++) {
            long number = keys.get(key) ^ hash;
            if (number >>> WordRelation.WORD_BITS == 0 && wanted.test((int) number)) {
                return (int) number;
            }
        }
        return -1;
    }

    /** A key's top bits, in the order of signed numbers. */
    static int bucketOf(long key, int bits) {
        return (int) ((key ^ Long.MIN_VALUE) >>> (Long.SIZE - bits));
    }

    /** The index of the first correction that has at least this length. */
    private int firstCorrection(int length) {
        return firstWhere(corrections.limit(), index -> LetterSignature.length(corrections.get(index)) >= length);
    }

    /** Binary search for the first index that passes a test, which all later ones pass too; {@code end} if none. */
    private static int firstWhere(int end, IntPredicate passes) {
        int low = 0;
        int high = end;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (!passes.test(middle)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private static ByteBuffer take(ByteBuffer body, int bytes) {
        ByteBuffer part = body.slice(body.position(), bytes).order(ByteOrder.LITTLE_ENDIAN);
        body.position(body.position() + bytes);
        return part;
    }

    private int compare(int number, byte[] text) {
        int start = start(number);
        int length = entry(number, 0) - start;
        for (int i = 0; i < Math.min(length, text.length); i++) {
            int order = Byte.compareUnsigned(texts.get(start + i), text[i]);
            if (order != 0) {
                return order;
            }
        }
        return length - text.length;
    }

    /** The byte at this offset of the texts. */
    byte text(int place) {
        return texts.get(place);
    }

    /** The offset of a word's text, which for {@link #size} is the end of the last. */
    int start(int number) {
        return number == 0 ? 0 : entry(number - 1, 0);
    }

    private int entry(int number, int part) {
        return entries.get(number * ENTRY_INTS + part);
    }
}
