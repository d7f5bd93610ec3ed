package dev.aisle.engine.admin.edit;

import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.Records;
import dev.aisle.engine.index.SelectedProducts;
import dev.aisle.engine.record.Variant;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * Selected records, by the UTF-8 order of their product keys and then in each product's own order. A build keeps that
 * order, so pages stay stable across it. For one thread.
 */
public final class Selection {
    private final @Nullable Indexed indexed;
    private final NavigableMap<BytesRef, List<Variant>> edited;

    /** The selected variants of the products that no edit has touched. */
    record Indexed(Catalog catalog, FixedBitSet variants) {}

    /** Takes the records of a page, one at a time. */
    public interface Visitor {
        void visit(Variant variant) throws IOException;
    }

    Selection(@Nullable Indexed indexed, NavigableMap<BytesRef, List<Variant>> edited) {
        this.indexed = indexed;
        this.edited = edited;
    }

    public int size() {
        return (indexed == null ? 0 : indexed.variants.cardinality())
                + edited.values().stream().mapToInt(List::size).sum();
    }

    /** Visits up to {@code limit} records from {@code offset} on. Those before it are not read. */
    public void visit(int offset, int limit, Visitor visitor) throws IOException {
        var walk = new Walk(offset, (long) offset + limit, visitor);
        if (indexed != null) {
            var products = new SelectedProducts(indexed.catalog, indexed.variants);
            Records records = indexed.catalog.records();
            for (; products.hasProduct() && walk.goesOn(); products.advance()) {
                walk.passEditedBefore(products.key());
                int last = indexed.catalog.grouping().last(products.first());
                for (int doc = products.first(); doc <= last; doc++) {
                    if (indexed.variants.get(doc) && walk.step()) {
                        visitor.visit(records.get(doc));
                    }
                }
            }
        }
        walk.passEditedBefore(null);
    }

    private final class Walk {
        private final Deque<Map.Entry<BytesRef, List<Variant>>> ahead = new ArrayDeque<>(edited.entrySet());
        private final long from;
        private final long to;
        private final Visitor visitor;
        private long position;

        Walk(long from, long to, Visitor visitor) {
            this.from = from;
            this.to = to;
            this.visitor = visitor;
        }

        boolean goesOn() {
            return position < to;
        }

        /** Counts one record, and says whether it is on the page. */
        boolean step() {
            position++;
            return position > from && position <= to;
        }

        /** Walks the edited products that sort before a key, or with null all that are left. */
        void passEditedBefore(@Nullable BytesRef key) throws IOException {
            while (!ahead.isEmpty() && (key == null || ahead.element().getKey().compareTo(key) < 0)) {
                for (Variant variant : ahead.remove().getValue()) {
                    if (step()) {
                        visitor.visit(variant);
                    }
                }
            }
        }
    }
}
