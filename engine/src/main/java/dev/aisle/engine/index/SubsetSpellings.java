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

/** Finds a value's commonest spelling within a subset, so that hidden variants change no facet's label. Thread-safe. */
final class SubsetSpellings {
    private record Value(String field, int ord) {}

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
    BytesRef entry(GlobalOrdinals ordinals, int ord, BytesRef anyEntry) throws IOException {
        var key = new Value(ordinals.field(), ord);
        BytesRef entry = commonest.get(key);
        if (entry == null) {
            entry = BytesRef.deepCopyOf(anyEntry);
            int most = 0;
            for (Map.Entry<BytesRef, Integer> use :
                    uses(ordinals, ord, ValueTerms.keyOf(entry)).entrySet()) {
                if (use.getValue() > most) {
                    most = use.getValue();
                    entry = use.getKey();
                }
            }
            commonest.put(key, entry);
        }
        return entry;
    }

    private SortedMap<BytesRef, Integer> uses(GlobalOrdinals ordinals, int ord, ValueKey key) throws IOException {
        FixedBitSet holders = variants;
        if (ValueTerms.hasTerm(ordinals.field(), key)) {
            holders = new FixedBitSet(variants.length());
            new TermLookup(segments, Fields.VALUE, LruCache.NONE)
                    .find(ValueTerms.term(ordinals.field(), key))
                    .addTo(holders);
            holders.and(variants);
        }
        SortedMap<BytesRef, Integer> uses = new TreeMap<>();
        for (LeafReaderContext segment : segments) {
            SortedSetDocValues entries = DocValues.getSortedSet(segment.reader(), Fields.column(ordinals.field()));
            for (Map.Entry<Long, Integer> use :
                    usesIn(segment, entries, ordinals, ord, holders).entrySet()) {
                uses.merge(BytesRef.deepCopyOf(entries.lookupOrd(use.getKey())), use.getValue(), Integer::sum);
            }
        }
        return uses;
    }

    private static Map<Long, Integer> usesIn(
            LeafReaderContext segment,
            SortedSetDocValues entries,
            GlobalOrdinals ordinals,
            int ord,
            FixedBitSet holders)
            throws IOException {
        int[] globalOrds = ordinals.globalOrds()[segment.ord];
        int end = segment.docBase + segment.reader().maxDoc();
        Map<Long, Integer> uses = new HashMap<>();
        for (int doc = Grouping.next(holders, segment.docBase); doc < end; doc = Grouping.next(holders, doc + 1)) {
            for (int i = entries.advanceExact(doc - segment.docBase) ? entries.docValueCount() : 0; i > 0; i--) {
                long entry = entries.nextOrd();
                long own = entry - ordinals.firstEntries()[segment.ord];
                if (own >= 0 && own < globalOrds.length && globalOrds[(int) own] == ord) {
                    uses.merge(entry, 1, Integer::sum);
                }
            }
        }
        return uses;
    }
}
