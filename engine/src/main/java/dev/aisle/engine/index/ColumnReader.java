package dev.aisle.engine.index;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.codec.ValueKey;
import dev.aisle.engine.codec.ValueTerms;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.ReaderUtil;
import org.apache.lucene.index.SortedDocValues;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * Reads one record field's doc values. A value is known by its {@linkplain GlobalOrdinals global ordinal}, so comparing
 * and counting need no text. Ascending reads are the cheapest. For one thread.
 */
public final class ColumnReader {
    private final GlobalOrdinals ordinals;
    private final List<LeafReaderContext> segments;
    private final @Nullable SubsetSpellings subset;
    private final @Nullable SortedSetDocValues[] dictionaries;

    private SortedSetDocValues entries = DocValues.emptySortedSet();
    private @Nullable SortedDocValues single;
    private int[] globalOrds = {};
    private long firstEntry;
    private int base;
    private int end;
    private int previous;
    private int[] ords = new int[4];

    ColumnReader(GlobalOrdinals ordinals, List<LeafReaderContext> segments, @Nullable SubsetSpellings subset) {
        this.ordinals = ordinals;
        this.segments = segments;
        this.subset = subset;
        this.dictionaries = new SortedSetDocValues[segments.size()];
    }

    /** A reader whose {@link #spelling} and {@link #occurs} go by a subset of the variants. */
    ColumnReader within(SubsetSpellings spellings) {
        return new ColumnReader(ordinals, segments, spellings);
    }

    /** Whether a variant that the caller may see has an ordinal from {@code from} up to but without {@code to}. */
    public boolean occurs(int from, int to) throws IOException {
        if (subset == null || from >= to) {
            return from < to;
        }
        InvertedColumn sets = sets();
        FixedBitSet variants = subset.variants();
        return IntStream.range(from, to).anyMatch(ord -> sets.occurs(ord, variants));
    }

    /** How many distinct values the field has. */
    public int size() {
        return ordinals.spellings().length;
    }

    /** How many of the values are numbers. They come first. */
    public int numberCount() {
        return ordinals.numbers().length;
    }

    public double number(int ord) {
        return ordinals.numbers()[ord];
    }

    /** Whether some values may differ although their {@link #number}s are equal. */
    public boolean hasLongNumbers() {
        return numberCount() > 0 && (number(0) <= -0x1p53 || number(numberCount() - 1) >= 0x1p53);
    }

    /** Whether every value can be found through its postings. */
    public boolean allHaveTerms() {
        return ordinals.allHaveTerms();
    }

    public ValueKey key(int ord) throws IOException {
        return ord < numberCount() && !ValueKey.isCoarse(number(ord))
                ? new ValueKey.Numeric(number(ord))
                : ValueTerms.keyOf(entry(ord));
    }

    /** The commonest spelling of a value. */
    public JsonNode spelling(int ord) throws IOException {
        BytesRef entry = entry(ord);
        return ValueTerms.spellingOf(
                subset != null && ordinals.respelled().get(ord) ? subset.entry(ordinals, ord, entry) : entry);
    }

    /** The ordinal of a value; if it is absent, a negative insertion point as from {@link Arrays#binarySearch}. */
    public int find(ValueKey key) throws IOException {
        if (key instanceof ValueKey.Numeric(double number) && !ValueKey.isCoarse(number)) {
            return Arrays.binarySearch(ordinals.numbers(), number);
        }
        BytesRef wanted = ValueTerms.term(ordinals.field(), key);
        int low = key instanceof ValueKey.Text ? numberCount() : 0;
        int high = size() - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            BytesRef entry = entry(middle);
            int order = new BytesRef(entry.bytes, entry.offset, ValueTerms.termLength(entry)).compareTo(wanted);
            if (order == 0) {
                return middle;
            }
            if (order < 0) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return -low - 1;
    }

    /** The variants of each value, deleted ones too. The first call for a field builds it, and the catalog keeps it. */
    public InvertedColumn sets() throws IOException {
        InvertedColumn sets = ordinals.inverted().get();
        if (sets == null) {
            int maxDoc = segments.stream()
                    .mapToInt(segment -> segment.reader().maxDoc())
                    .sum();
            FixedBitSet having = new FixedBitSet(Math.max(1, maxDoc));
            new TermLookup(segments, Fields.VALUE, LruCache.NONE).addExisting(ordinals.field(), having);
            sets = InvertedColumn.of(this, having, having.cardinality());
            ordinals.inverted().set(sets); // Threads that race here have built the same.
        }
        return sets;
    }

    /** Reads a variant's ordinals and returns how many it has. {@link #value} then gives them, in ascending order. */
    public int read(int doc) throws IOException {
        if (doc >= end || doc <= previous) {
            enter(segments.get(ReaderUtil.subIndex(doc, segments)));
        }
        previous = doc;
        if (single != null) {
            return single.advanceExact(doc - base) ? keep(single.ordValue(), 0) : 0;
        }
        int count = 0;
        if (entries.advanceExact(doc - base)) {
            ords = ArrayUtil.growNoCopy(ords, entries.docValueCount());
            for (int i = entries.docValueCount(); i > 0; i--) {
                count = keep(entries.nextOrd(), count);
            }
        }
        return count;
    }

    public int value(int index) {
        return ords[index];
    }

    private int keep(long entry, int count) {
        long own = entry - firstEntry;
        if (own < 0 || own >= globalOrds.length) {
            return count;
        }
        ords[count] = globalOrds[(int) own];
        return count > 0 && ords[count] == ords[count - 1] ? count : count + 1;
    }

    private void enter(LeafReaderContext segment) throws IOException {
        entries = DocValues.getSortedSet(segment.reader(), Fields.column(ordinals.field()));
        single = DocValues.unwrapSingleton(entries);
        globalOrds = ordinals.globalOrds()[segment.ord];
        firstEntry = ordinals.firstEntries()[segment.ord];
        base = segment.docBase;
        end = base + segment.reader().maxDoc();
    }

    private BytesRef entry(int ord) throws IOException {
        long address = ordinals.spellings()[ord];
        int segment = (int) (address >>> 32);
        SortedSetDocValues dictionary = dictionaries[segment];
        if (dictionary == null) {
            dictionary = DocValues.getSortedSet(segments.get(segment).reader(), Fields.column(ordinals.field()));
            dictionaries[segment] = dictionary;
        }
        return dictionary.lookupOrd(ordinals.firstEntries()[segment] + (int) address);
    }
}
