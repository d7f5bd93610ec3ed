package dev.aisle.engine.index;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.codec.ValueKey;
import dev.aisle.engine.codec.ValueTerms;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.StringHelper;
import org.jspecify.annotations.Nullable;

/**
 * The dictionary of one record field: it numbers the field's distinct values in order across all segments, numbers
 * first, with every spelling of a value under one number. The values themselves stay in the mapped files. Thread-safe.
 *
 * @param firstEntries for each segment, where the field begins among the entries of its Lucene column
 * @param valuesOfEntries for each segment, the number of each of those entries
 * @param spellings for each value, the segment (high half) and entry (low half) of its commonest spelling
 * @param respelled the values that have several spellings
 * @param numbers the values that are numbers
 * @param allHaveTerms whether every value also has postings
 * @param sets the variants of each value, once a facet has asked for them
 */
@SuppressWarnings("ArrayRecordComponent") // Read in the hottest loops, and never handed out of this package.
record GlobalOrdinals(
        String field,
        long[] firstEntries,
        int[][] valuesOfEntries,
        long[] spellings,
        BitSet respelled,
        double[] numbers,
        boolean allHaveTerms,
        AtomicReference<InvertedColumn> sets) {
    static GlobalOrdinals build(String field, List<LeafReaderContext> segments, FixedBitSet live) throws IOException {
        List<Run> runs = new ArrayList<>();
        for (LeafReaderContext segment : segments) {
            runs.add(new Run(field, segment));
        }
        int most = runs.stream().mapToInt(run -> run.values.length).sum();
        long[] spellings = new long[most];
        BitSet respelled = new BitSet();
        double[] numbers = new double[0];
        int size = 0;
        int numberCount = 0;
        boolean allHaveTerms = true;
        for (Run least = least(runs); least != null; least = least(runs), size++) {
            BytesRef entry = BytesRef.deepCopyOf(least.entry());
            ValueKey key = ValueTerms.keyOf(entry);
            allHaveTerms &= ValueTerms.hasTerm(field, key);
            if (key instanceof ValueKey.Numeric(double number)) {
                numbers = ArrayUtil.grow(numbers, numberCount + 1);
                numbers[numberCount++] = number;
            }
            spellings[size] = consume(runs, entry, size, live, respelled);
        }
        return new GlobalOrdinals(
                field,
                runs.stream().mapToLong(run -> run.first).toArray(),
                runs.stream().map(run -> run.values).toArray(int[][]::new),
                Arrays.copyOf(spellings, size),
                respelled,
                Arrays.copyOf(numbers, numberCount),
                allHaveTerms,
                new AtomicReference<>());
    }

    private static @Nullable Run least(List<Run> runs) throws IOException {
        Run least = null;
        for (Run run : runs) {
            if (run.hasEntry() && (least == null || run.entry().compareTo(least.entry()) < 0)) {
                least = run;
            }
        }
        return least;
    }

    /** Gives one number to every entry with the term of {@code entry}, and returns the commonest of them. */
    private static long consume(List<Run> runs, BytesRef entry, int value, FixedBitSet live, BitSet respelled)
            throws IOException {
        BytesRef term = new BytesRef(entry.bytes, entry.offset, ValueTerms.termLength(entry) + 1);
        Map<BytesRef, List<Long>> placesBySpelling = new TreeMap<>();
        for (Run run : runs) {
            for (; run.hasEntry() && StringHelper.startsWith(run.entry(), term); run.advance()) {
                run.values[run.at] = value;
                placesBySpelling
                        .computeIfAbsent(BytesRef.deepCopyOf(run.entry()), _ -> new ArrayList<>())
                        .add((long) run.segment.ord << 32 | run.at);
            }
        }
        respelled.set(value, placesBySpelling.size() > 1);
        long commonest = 0;
        int most = -1;
        for (List<Long> places : placesBySpelling.values()) {
            int uses = 0;
            for (int i = 0; i < places.size() && placesBySpelling.size() > 1; i++) {
                uses += runs.get((int) (places.get(i) >>> 32))
                        .uses(places.get(i).intValue(), live);
            }
            if (uses > most) {
                most = uses;
                commonest = places.getFirst();
            }
        }
        return commonest;
    }

    /** One segment's entries for the field, in order. */
    private static final class Run {
        private final String column;
        private final LeafReaderContext segment;
        private final TermsEnum entries;
        private final long first;
        private final int[] values;
        private int @Nullable [] uses;
        private int at;

        Run(String field, LeafReaderContext segment) throws IOException {
            this.column = Fields.column(field);
            this.segment = segment;
            SortedSetDocValues all = DocValues.getSortedSet(segment.reader(), column);
            first = -all.lookupTerm(ValueTerms.first(field)) - 1;
            values = new int[(int) (-all.lookupTerm(ValueTerms.beyond(field)) - 1 - first)];
            entries = all.termsEnum();
            if (values.length > 0) {
                entries.seekExact(first);
            }
        }

        boolean hasEntry() {
            return at < values.length;
        }

        BytesRef entry() throws IOException {
            return entries.term();
        }

        void advance() throws IOException {
            if (++at < values.length) {
                entries.next();
            }
        }

        /** How many live variants have an entry. The column is scanned only if some value has several spellings. */
        int uses(int entry, FixedBitSet live) throws IOException {
            if (uses == null) {
                uses = new int[values.length];
                SortedSetDocValues all = DocValues.getSortedSet(segment.reader(), column);
                while (all.nextDoc() != NO_MORE_DOCS) {
                    for (int i = live.get(segment.docBase + all.docID()) ? all.docValueCount() : 0; i > 0; i--) {
                        long own = all.nextOrd() - first;
                        if (own >= 0 && own < uses.length) {
                            uses[(int) own]++;
                        }
                    }
                }
            }
            return uses[entry];
        }
    }
}
