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
 * An inverted index on the heap, from words to the distinct values of one field. A value is known by its rank: 0 is the
 * commonest. It takes one pass over the field to build, and four bytes for each word of each value. Immutable.
 */
final class ValueWords {
    private final WordTrie words;
    private final int[] starts;
    private final int[] ranks;
    private final int[] valueOfRank;
    private final ValueCounts variants;

    ValueWords(Catalog catalog, String field) throws IOException {
        ColumnReader column = catalog.column(field);
        variants = ValueCounts.of(column, catalog.all(), Grouping.NONE);
        IntStream.Builder commonest = IntStream.builder();
        variants.commonestFirst().forEachRemaining(commonest);
        valueOfRank = commonest.build().toArray();

        Language language = catalog.layout().language();
        BytesRefHash known = new BytesRefHash();
        PackedLongValues.Builder ids = PackedLongValues.packedBuilder(PackedInts.COMPACT);
        int[] usesOfRank = new int[valueOfRank.length];
        for (int rank = 0; rank < valueOfRank.length; rank++) {
            for (String word : wordsOf(column.spelling(valueOfRank[rank]).asText(), language)) {
                int id = known.add(new BytesRef(word));
                ids.add(id < 0 ? -id - 1 : id);
                usesOfRank[rank]++;
            }
        }

        // A counting sort turns the words of each rank into the ranks of each word.
        PackedLongValues uses = ids.build();
        int[] next = new int[known.size()];
        for (long use = 0; use < uses.size(); use++) {
            next[(int) uses.get(use)]++;
        }
        starts = new int[next.length + 1];
        int[] sorted = known.sort();
        for (int word = 0; word < next.length; word++) {
            starts[word + 1] = starts[word] + next[sorted[word]];
            next[sorted[word]] = starts[word];
        }
        ranks = new int[starts[next.length]];
        for (int rank = 0, use = 0; rank < usesOfRank.length; rank++) {
            for (int i = 0; i < usesOfRank[rank]; i++) {
                ranks[next[(int) uses.get(use++)]++] = rank;
            }
        }
        words = new WordTrie(
                next.length, word -> known.get(sorted[word], new BytesRef()).utf8ToString());
    }

    /** The ranks of the values that have a word within {@code edits} of the typed one; see {@link WordTrie#near}. */
    BitSet near(String typed, boolean begun, int edits) {
        BitSet found = new BitSet();
        words.near(typed, begun, edits, (from, to) -> {
            for (int use = starts[from]; use < starts[to]; use++) {
                found.set(ranks[use]);
            }
        });
        return found;
    }

    /** The value's ordinal in the field's column. */
    int value(int rank) {
        return valueOfRank[rank];
    }

    /** An upper bound on the hits of this value, and of every value of a later rank. */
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
}
