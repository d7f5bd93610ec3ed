package dev.aisle.engine.admin.audit;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.Records;
import dev.aisle.engine.record.FieldValue;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.apache.lucene.util.FixedBitSet;

/** About 200 live records, spread evenly over a catalog. */
final class RecordSample {
    private static final int SIZE = 200;

    private RecordSample() {}

    static void forEach(Catalog catalog, Consumer<List<FieldValue>> reader) throws IOException {
        FixedBitSet live = catalog.all();
        Records records = catalog.records();
        int step = Math.max(1, live.length() / SIZE);
        for (int doc = live.nextSetBit(0); doc != NO_MORE_DOCS; ) {
            reader.accept(FieldValue.allOf(records.get(doc).tree()));
            doc = doc + step < live.length() ? live.nextSetBit(doc + step) : NO_MORE_DOCS;
        }
    }
}
