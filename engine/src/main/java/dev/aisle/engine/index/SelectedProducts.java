package dev.aisle.engine.index;

import dev.aisle.engine.codec.Fields;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.SortedDocValues;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;

/**
 * Walks the products that have a variant in a set, in the byte order of their keys. It reads one column and no stored
 * record, and holds four bytes for each product of the catalog. For one thread.
 */
public final class SelectedProducts {
    private final PriorityQueue<Run> runs = new PriorityQueue<>(Comparator.comparing((Run run) -> run.key));

    /** @param variants live variants */
    public SelectedProducts(Catalog catalog, FixedBitSet variants) throws IOException {
        for (LeafReaderContext segment : catalog.segments()) {
            Run run = new Run(segment, variants, catalog.grouping());
            if (run.advance()) {
                runs.add(run);
            }
        }
    }

    public boolean hasProduct() {
        return !runs.isEmpty();
    }

    /** The current product's key, which is valid until {@link #advance}. */
    public BytesRef key() {
        return runs.element().key;
    }

    /** The current product's first variant in the set. */
    public int first() {
        Run run = runs.element();
        return run.firsts[run.ord];
    }

    public void advance() throws IOException {
        Run run = runs.remove();
        if (run.advance()) {
            runs.add(run);
        }
    }

    /** The selected products of one segment, in the order of their keys' ordinals. */
    private static final class Run {
        private static final int NOT_SELECTED = -1;

        private final SortedDocValues keys;
        private final int[] firsts;
        private int ord = -1;
        private BytesRef key = new BytesRef();

        Run(LeafReaderContext segment, FixedBitSet variants, Grouping grouping) throws IOException {
            keys = DocValues.getSorted(segment.reader(), Fields.PRODUCT);
            firsts = new int[keys.getValueCount()];
            Arrays.fill(firsts, NOT_SELECTED);
            int end = segment.docBase + segment.reader().maxDoc();
            for (int doc = Grouping.next(variants, segment.docBase);
                    doc < end;
                    doc = Grouping.next(variants, grouping.last(doc) + 1)) {
                keys.advanceExact(doc - segment.docBase);
                firsts[keys.ordValue()] = doc;
            }
        }

        boolean advance() throws IOException {
            while (++ord < firsts.length) {
                if (firsts[ord] != NOT_SELECTED) {
                    key = keys.lookupOrd(ord);
                    return true;
                }
            }
            return false;
        }
    }
}
