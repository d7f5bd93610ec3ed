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
 * Reads one record field. Values are known by their number in the field's order, so comparing and counting need no
 * text. Ascending reads are the cheapest. For one thread.
 */
public final class ColumnReader {
    private final GlobalOrdinals column;
    private final List<LeafReaderContext> segments;
    private final @Nullable SubsetSpellings subset;
    private final @Nullable SortedSetDocValues[] dictionaries;

    private SortedSetDocValues entries = DocValues.emptySortedSet();
    private @Nullable SortedDocValues single;
    private int[] valuesOfEntries = {};
    private long firstEntry;
    private int base;
    private int end;
    private int previous;
    private int[] values = new int[4];

    ColumnReader(GlobalOrdinals column, List<LeafReaderContext> segments, @Nullable SubsetSpellings subset) {
        this.column = column;
        this.segments = segments;
        this.subset = subset;
        this.dictionaries = new SortedSetDocValues[segments.size()];
    }

    /** A reader that spells values as only some variants do. */
    ColumnReader within(SubsetSpellings spellings) {
        return new ColumnReader(column, segments, spellings);
    }

    /** Whether a variant of the reader's slice has a value from {@code from} up to but without {@code to}. */
    public boolean occurs(int from, int to) throws IOException {
        if (subset == null || from >= to) {
            return from < to;
        }
        InvertedColumn sets = sets();
        FixedBitSet variants = subset.variants();
        return IntStream.range(from, to).anyMatch(value -> sets.occurs(value, variants));
    }

    /** How many distinct values the field has. */
    public int size() {
        return column.spellings().length;
    }

    /** How many of the values are numbers. They come first. */
    public int numberCount() {
        return column.numbers().length;
    }

    public double number(int value) {
        return column.numbers()[value];
    }

    /** Whether every value can be found through its postings. */
    public boolean allHaveTerms() {
        return column.allHaveTerms();
    }

    public ValueKey key(int value) throws IOException {
        return value < numberCount() ? new ValueKey.Numeric(number(value)) : ValueTerms.keyOf(entry(value));
    }

    /** The commonest spelling of a value. */
    public JsonNode spelling(int value) throws IOException {
        BytesRef entry = entry(value);
        return ValueTerms.spellingOf(
                subset != null && column.respelled().get(value) ? subset.entry(column, value, entry) : entry);
    }

    /** The number of a value, or as {@link Arrays#binarySearch} says that it is absent. */
    public int find(ValueKey key) throws IOException {
        if (key instanceof ValueKey.Numeric(double number)) {
            return Arrays.binarySearch(column.numbers(), number);
        }
        BytesRef wanted = ValueTerms.term(column.field(), key);
        int low = numberCount();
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

    /**
     * The variants of each value, deleted ones too. The first call for a field reads the variants that have it, and the
     * catalog keeps the result.
     */
    public InvertedColumn sets() throws IOException {
        InvertedColumn sets = column.sets().get();
        if (sets == null) {
            int variants = segments.stream()
                    .mapToInt(segment -> segment.reader().maxDoc())
                    .sum();
            FixedBitSet having = new FixedBitSet(Math.max(1, variants));
            TermLookup terms = new TermLookup(segments, Fields.VALUE, CommonTerms.NONE);
            for (ValueTerms.Type mark : ValueTerms.Type.values()) {
                terms.find(ValueTerms.exists(column.field(), mark)).addTo(having);
            }
            sets = InvertedColumn.of(this, having);
            column.sets().set(sets); // Threads that race here have built the same.
        }
        return sets;
    }

    /** Reads a variant's values and returns how many it has. {@link #value} then gives them, in ascending order. */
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
            values = ArrayUtil.growNoCopy(values, entries.docValueCount());
            for (int i = entries.docValueCount(); i > 0; i--) {
                count = keep(entries.nextOrd(), count);
            }
        }
        return count;
    }

    public int value(int index) {
        return values[index];
    }

    private int keep(long entry, int count) {
        long own = entry - firstEntry;
        if (own < 0 || own >= valuesOfEntries.length) {
            return count;
        }
        values[count] = valuesOfEntries[(int) own];
        return count > 0 && values[count] == values[count - 1] ? count : count + 1;
    }

    private void enter(LeafReaderContext segment) throws IOException {
        entries = DocValues.getSortedSet(segment.reader(), Fields.column(column.field()));
        single = DocValues.unwrapSingleton(entries);
        valuesOfEntries = column.valuesOfEntries()[segment.ord];
        firstEntry = column.firstEntries()[segment.ord];
        base = segment.docBase;
        end = base + segment.reader().maxDoc();
    }

    private BytesRef entry(int value) throws IOException {
        long place = column.spellings()[value];
        int segment = (int) (place >>> 32);
        SortedSetDocValues dictionary = dictionaries[segment];
        if (dictionary == null) {
            dictionary = DocValues.getSortedSet(segments.get(segment).reader(), Fields.column(column.field()));
            dictionaries[segment] = dictionary;
        }
        return dictionary.lookupOrd(column.firstEntries()[segment] + (int) place);
    }
}
