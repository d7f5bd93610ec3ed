package dev.aisle.engine.search.suggest;

import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.analysis.PlainText;
import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.analysis.Tokenizer;
import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.ColumnReader;
import dev.aisle.engine.index.Grouping;
import dev.aisle.engine.search.execute.facet.ValueCounts;
import java.io.IOException;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefHash;
import org.apache.lucene.util.packed.PackedInts;
import org.apache.lucene.util.packed.PackedLongValues;

/**
 * For each word in the values of one field, the values that hold it. A value is known here by its rank: 0 is the one
 * that most variants have. It takes one pass over the field to build, and four bytes for each word of each distinct value.
 * Immutable.
 */
final class ValueWords {
    private final SortedWords words;
    private final int[] starts;
    private final int[] ranks;
    private final int[] valueOfRank;
    private final ValueCounts variants;

    private ValueWords(SortedWords words, int[] starts, int[] ranks, int[] valueOfRank, ValueCounts variants) {
        this.words = words;
        this.starts = starts;
        this.ranks = ranks;
        this.valueOfRank = valueOfRank;
        this.variants = variants;
    }

    static ValueWords of(Catalog catalog, String field) throws IOException {
        ColumnReader column = catalog.column(field);
        ValueCounts variants = ValueCounts.of(column, catalog.all(), Grouping.NONE);
        IntStream.Builder commonest = IntStream.builder();
        variants.commonestFirst().forEachRemaining(commonest);
        int[] valueOfRank = commonest.build().toArray();

        BytesRefHash known = new BytesRefHash();
        PackedLongValues.Builder uses = PackedLongValues.packedBuilder(PackedInts.COMPACT);
        int[] usesOfRank = new int[valueOfRank.length];
        for (int rank = 0; rank < valueOfRank.length; rank++) {
            for (String word : wordsOf(
                    column.spelling(valueOfRank[rank]).asText(),
                    catalog.layout().language())) {
                int id = known.add(new BytesRef(word));
                uses.add(id < 0 ? -id - 1 : id);
                usesOfRank[rank]++;
            }
        }
        return inverted(known, uses.build(), usesOfRank, valueOfRank, variants);
    }

    SortedWords words() {
        return words;
    }

    /** Adds the ranks of the values that hold a word from {@code from} up to but without {@code to}. */
    void addHolding(int from, int to, BitSet found) {
        for (int use = starts[from]; use < starts[to]; use++) {
            found.set(ranks[use]);
        }
    }

    /** The value's number in the field's column. */
    int value(int rank) {
        return valueOfRank[rank];
    }

    /** No request finds more hits for this value, or for one of a later rank. */
    int mostHits(int rank) {
        return variants.get(valueOfRank[rank]);
    }

    private static Set<String> wordsOf(String value, Language language) {
        Set<String> words = new HashSet<>();
        for (Token token : Tokenizer.ofRecord(PlainText.ofName(value), language)) {
            words.add(token.spelled());
            words.add(token.isWord() ? language.stem(token.text()) : token.text());
        }
        return words;
    }

    /** {@code uses} lists the words of each rank in turn. A counting sort turns it into the ranks of each word. */
    private static ValueWords inverted(
            BytesRefHash known, PackedLongValues uses, int[] usesOfRank, int[] valueOfRank, ValueCounts variants) {
        int[] next = new int[known.size()];
        for (long use = 0; use < uses.size(); use++) {
            next[(int) uses.get(use)]++;
        }
        int[] starts = new int[next.length + 1];
        int[] sorted = known.sort();
        for (int word = 0; word < next.length; word++) {
            starts[word + 1] = starts[word] + next[sorted[word]];
            next[sorted[word]] = starts[word];
        }
        int[] ranks = new int[starts[next.length]];
        for (int rank = 0, use = 0; rank < usesOfRank.length; rank++) {
            for (int i = 0; i < usesOfRank[rank]; i++) {
                ranks[next[(int) uses.get(use++)]++] = rank;
            }
        }
        SortedWords words = new SortedWords(
                next.length, word -> known.get(sorted[word], new BytesRef()).utf8ToString());
        return new ValueWords(words, starts, ranks, valueOfRank, variants);
    }
}
