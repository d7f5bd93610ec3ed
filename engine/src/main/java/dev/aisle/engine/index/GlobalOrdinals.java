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
 * Numbers one record field's distinct values in order across all segments, numbers before texts. Unlike Lucene's
 * {@code OrdinalMap}, it covers only that field's range of a shared column, and gives all spellings of a value
 * ({@code Red}, {@code RED}) one ordinal. The values themselves stay in the mapped files. Thread-safe.
 *
 * @param firstEntries for each segment, the segment ordinal of the field's first entry
 * @param globalOrds for each segment, the global ordinal of each of the field's entries
 * @param spellings for each ordinal, the segment (high half) and entry (low half) of its commonest spelling
 * @param respelled the ordinals that have several spellings
 * @param numbers the values that are numbers; of long ones, which may repeat here, their floors
 * @param allHaveTerms whether every value also has postings
 * @param inverted the variants of each ordinal, once a facet has asked for them
 */
@SuppressWarnings("ArrayRecordComponent") // Read in the hottest loops, and never handed out of this package.
record GlobalOrdinals(
        String field,
        long[] firstEntries,
        int[][] globalOrds,
        long[] spellings,
        BitSet respelled,
        double[] numbers,
        boolean allHaveTerms,
        AtomicReference<InvertedColumn> inverted) {
    static GlobalOrdinals build(String field, List<LeafReaderContext> segments, FixedBitSet live) throws IOException {
        List<SegmentEntries> cursors = new ArrayList<>();
        for (LeafReaderContext segment : segments) {
            cursors.add(new SegmentEntries(field, segment));
        }
        int most = cursors.stream().mapToInt(cursor -> cursor.globalOrds.length).sum();
        long[] spellings = new long[most];
        BitSet respelled = new BitSet();
        double[] numbers = new double[0];
        int size = 0;
        int numberCount = 0;
        boolean allHaveTerms = true;
        for (SegmentEntries least = least(cursors); least != null; least = least(cursors), size++) {
            BytesRef entry = BytesRef.deepCopyOf(least.entry());
            ValueKey key = ValueTerms.keyOf(entry);
            allHaveTerms &= ValueTerms.hasTerm(field, key);
            if (!(key instanceof ValueKey.Text)) {
                numbers = ArrayUtil.grow(numbers, numberCount + 1);
                numbers[numberCount++] = key.number();
            }
            spellings[size] = assign(cursors, entry, size, live, respelled);
        }
        return new GlobalOrdinals(
                field,
                cursors.stream().mapToLong(cursor -> cursor.first).toArray(),
                cursors.stream().map(cursor -> cursor.globalOrds).toArray(int[][]::new),
                Arrays.copyOf(spellings, size),
                respelled,
                Arrays.copyOf(numbers, numberCount),
                allHaveTerms,
                new AtomicReference<>());
    }

    private static @Nullable SegmentEntries least(List<SegmentEntries> cursors) throws IOException {
        SegmentEntries least = null;
        for (SegmentEntries cursor : cursors) {
            if (cursor.hasEntry() && (least == null || cursor.entry().compareTo(least.entry()) < 0)) {
                least = cursor;
            }
        }
        return least;
    }

    /** Gives {@code ord} to every entry with the same term as this one. Returns the address of the commonest. */
    private static long assign(
            List<SegmentEntries> cursors, BytesRef entry, int ord, FixedBitSet live, BitSet respelled)
            throws IOException {
        BytesRef term = new BytesRef(entry.bytes, entry.offset, ValueTerms.termLength(entry) + 1);
        Map<BytesRef, List<Long>> addressesBySpelling = new TreeMap<>();
        for (SegmentEntries cursor : cursors) {
            for (; cursor.hasEntry() && StringHelper.startsWith(cursor.entry(), term); cursor.advance()) {
                cursor.globalOrds[cursor.at] = ord;
                addressesBySpelling
                        .computeIfAbsent(BytesRef.deepCopyOf(cursor.entry()), _ -> new ArrayList<>())
                        .add((long) cursor.segment.ord << 32 | cursor.at);
            }
        }
        respelled.set(ord, addressesBySpelling.size() > 1);
        long commonest = 0;
        int most = -1;
        for (List<Long> addresses : addressesBySpelling.values()) {
            int uses = 0;
            for (int i = 0; i < addresses.size() && addressesBySpelling.size() > 1; i++) {
                uses += cursors.get((int) (addresses.get(i) >>> 32))
                        .uses(addresses.get(i).intValue(), live);
            }
            if (uses > most) {
                most = uses;
                commonest = addresses.getFirst();
            }
        }
        return commonest;
    }

    /** A cursor over one segment's entries for the field, for the k-way merge. */
    private static final class SegmentEntries {
        private final String column;
        private final LeafReaderContext segment;
        private final TermsEnum entries;
        private final long first;
        private final int[] globalOrds;
        private int @Nullable [] uses;
        private int at;

        SegmentEntries(String field, LeafReaderContext segment) throws IOException {
            this.column = Fields.column(field);
            this.segment = segment;
            SortedSetDocValues all = DocValues.getSortedSet(segment.reader(), column);
            first = -all.lookupTerm(ValueTerms.first(field)) - 1;
            globalOrds = new int[(int) (-all.lookupTerm(ValueTerms.beyond(field)) - 1 - first)];
            entries = all.termsEnum();
            if (globalOrds.length > 0) {
                entries.seekExact(first);
            }
        }

        boolean hasEntry() {
            return at < globalOrds.length;
        }

        BytesRef entry() throws IOException {
            return entries.term();
        }

        void advance() throws IOException {
            if (++at < globalOrds.length) {
                entries.next();
            }
        }

        /** How many live variants have an entry. The column is scanned only if some value has several spellings. */
        int uses(int entry, FixedBitSet live) throws IOException {
            if (uses == null) {
                uses = new int[globalOrds.length];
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
