package dev.aisle.engine.index;

import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.codec.ValueKey;
import dev.aisle.engine.codec.ValueTerms;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;

/** How a set of variants spells the values that the catalog spells in several ways. Thread-safe. */
final class SubsetSpellings {
    private record Value(String field, int number) {}

    private final List<LeafReaderContext> segments;
    private final FixedBitSet variants;
    private final Map<Value, BytesRef> commonest = new ConcurrentHashMap<>();

    SubsetSpellings(List<LeafReaderContext> segments, FixedBitSet variants) {
        this.segments = segments;
        this.variants = variants;
    }

    FixedBitSet variants() {
        return variants;
    }

    /** The commonest entry of a value, given any of them. The first call for a value reads the variants that have it. */
    BytesRef entry(GlobalOrdinals column, int value, BytesRef anyEntry) throws IOException {
        var key = new Value(column.field(), value);
        BytesRef entry = commonest.get(key);
        if (entry == null) {
            entry = BytesRef.deepCopyOf(anyEntry);
            int most = 0;
            for (Map.Entry<BytesRef, Integer> use :
                    uses(column, value, ValueTerms.keyOf(entry)).entrySet()) {
                if (use.getValue() > most) {
                    most = use.getValue();
                    entry = use.getKey();
                }
            }
            commonest.put(key, entry);
        }
        return entry;
    }

    private SortedMap<BytesRef, Integer> uses(GlobalOrdinals column, int value, ValueKey key) throws IOException {
        FixedBitSet having = variants;
        if (ValueTerms.hasTerm(column.field(), key)) {
            having = new FixedBitSet(variants.length());
            new TermLookup(segments, Fields.VALUE, CommonTerms.NONE)
                    .find(ValueTerms.term(column.field(), key))
                    .addTo(having);
            having.and(variants);
        }
        SortedMap<BytesRef, Integer> uses = new TreeMap<>();
        for (LeafReaderContext segment : segments) {
            SortedSetDocValues entries = DocValues.getSortedSet(segment.reader(), Fields.column(column.field()));
            for (Map.Entry<Long, Integer> use :
                    usesIn(segment, entries, column, value, having).entrySet()) {
                uses.merge(BytesRef.deepCopyOf(entries.lookupOrd(use.getKey())), use.getValue(), Integer::sum);
            }
        }
        return uses;
    }

    private static Map<Long, Integer> usesIn(
            LeafReaderContext segment, SortedSetDocValues entries, GlobalOrdinals column, int value, FixedBitSet having)
            throws IOException {
        int[] values = column.valuesOfEntries()[segment.ord];
        int end = segment.docBase + segment.reader().maxDoc();
        Map<Long, Integer> uses = new HashMap<>();
        for (int doc = Grouping.next(having, segment.docBase); doc < end; doc = Grouping.next(having, doc + 1)) {
            for (int i = entries.advanceExact(doc - segment.docBase) ? entries.docValueCount() : 0; i > 0; i--) {
                long entry = entries.nextOrd();
                long own = entry - column.firstEntries()[segment.ord];
                if (own >= 0 && own < values.length && values[(int) own] == value) {
                    uses.merge(entry, 1, Integer::sum);
                }
            }
        }
        return uses;
    }
}
