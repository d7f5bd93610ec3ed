package dev.aisle.engine.index.lexicon;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.aisle.engine.analysis.Language;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.ArrayUtil;

/** Builds and writes one segment's {@link Lexicon}. It holds the vocabulary, not the catalog, on the heap. */
public final class LexiconWriter {
    private static final int KEYS_PER_BUCKET = 4;

    private final List<Word> words;
    private final Decompounder decompounder;
    private long[] keys = new long[0];
    private int keyCount;

    /**
     * Does most of the work, so that it can run while the segment is still being merged.
     *
     * @param words in UTF-8 byte order
     * @param languages for a word, those of the records that hold it
     */
    public LexiconWriter(List<Word> words, Function<String, Set<Language>> languages) {
        if (words.size() > 1 << WordRelation.WORD_BITS) {
            throw new IllegalStateException(
                    "the catalog has more than " + (1 << WordRelation.WORD_BITS) + " distinct words");
        }
        this.words = words;
        Set<String> publicWords = words.stream()
                .filter(word -> word.frequency() > 0)
                .map(Word::text)
                .collect(Collectors.toSet());
        decompounder = new Decompounder(publicWords::contains);
        for (int number = 0; number < words.size(); number++) {
            String text = words.get(number).text();
            addKey(WordRelation.SPELLING, Language.EN, text, number);
            for (Language language : languages.apply(text)) {
                relate(number, language);
            }
        }
        Arrays.sort(keys, 0, keyCount);
    }

    public void write(IndexOutput out, byte[] segmentId) throws IOException {
        CodecUtil.writeIndexHeader(out, Lexicon.FORMAT, Lexicon.VERSION, segmentId, "");
        out.writeInt(words.size());
        out.writeInt(keyCount);
        long[] corrections = corrections();
        out.writeInt(corrections.length);
        int bucketBits = Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(keyCount / KEYS_PER_BUCKET));
        out.writeInt(bucketBits);
        for (int i = 0; i < keyCount; i++) {
            out.writeLong(keys[i]);
        }
        for (int bucket = 0, key = 0; bucket <= 1 << bucketBits; bucket++) {
            while (key < keyCount && Lexicon.bucketOf(keys[key], bucketBits) < bucket) {
                key++;
            }
            out.writeInt(key);
        }
        for (long correction : corrections) {
            out.writeInt((int) (correction >>> WordRelation.WORD_BITS));
        }
        for (long correction : corrections) {
            out.writeInt((int) correction & ((1 << WordRelation.WORD_BITS) - 1));
        }
        for (Word word : words) {
            out.writeInt(LetterSignature.of(word.text()));
        }
        int offset = 0;
        for (Word word : words) {
            offset += word.text().getBytes(UTF_8).length;
            out.writeInt(offset);
            out.writeInt(word.inTitles());
            out.writeInt(word.inOtherFields());
            out.writeInt(word.inPrivateFields());
        }
        for (Word word : words) {
            byte[] bytes = word.text().getBytes(UTF_8);
            out.writeBytes(bytes, bytes.length);
        }
        CodecUtil.writeFooter(out);
    }

    /** The signature and number of each word that may be a correction. Sorting by signature puts the shortest first. */
    private long[] corrections() {
        return IntStream.range(0, words.size())
                .filter(number -> words.get(number).frequency() > 0)
                .mapToLong(number -> Integer.toUnsignedLong(
                                        LetterSignature.of(words.get(number).text()))
                                << WordRelation.WORD_BITS
                        | number)
                .filter(correction -> correction >>> WordRelation.WORD_BITS != 0)
                .sorted()
                .toArray();
    }

    private void relate(int number, Language language) {
        String word = words.get(number).text();
        if (LetterSignature.of(word) == 0) {
            return;
        }
        addKey(WordRelation.INFLECTION, language, language.stem(word), number);
        if (language == Language.EN) {
            addKey(WordRelation.DERIVATION, language, language.root(word), number);
        }
        for (String part : decompounder.parts(word, language)) {
            addKey(WordRelation.COMPOUND, language, language.stem(part), number);
        }
    }

    private void addKey(WordRelation relation, Language language, String key, int number) {
        keys = ArrayUtil.grow(keys, keyCount + 1);
        keys[keyCount++] = relation.hash(language, key) | number;
    }
}
