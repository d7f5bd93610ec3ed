package dev.aisle.engine.admin.audit;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.Records;
import dev.aisle.engine.record.FieldValue;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.util.FixedBitSet;

/** Looks through a sample of records for private data that shoppers can read all the same. Use it once. */
interface LeakCheck {
    int SAMPLE_SIZE = 200;

    /** False if the catalog's fields rule such a leak out. */
    boolean applies();

    void read(List<FieldValue> record);

    List<SettingsWarning> warnings();

    /** Runs the checks in one pass over about {@link #SAMPLE_SIZE} live records, spread evenly over the catalog. */
    static List<SettingsWarning> run(Catalog catalog, FixedBitSet live, LeakCheck... all) throws IOException {
        List<LeakCheck> checks = Stream.of(all).filter(LeakCheck::applies).toList();
        Records records = catalog.records();
        int step = Math.max(1, live.length() / SAMPLE_SIZE);
        for (int doc = live.nextSetBit(0); doc != NO_MORE_DOCS && !checks.isEmpty(); ) {
            List<FieldValue> record = FieldValue.allOf(records.get(doc).tree());
            checks.forEach(check -> check.read(record));
            doc = doc + step < live.length() ? live.nextSetBit(doc + step) : NO_MORE_DOCS;
        }
        return checks.stream().flatMap(check -> check.warnings().stream()).toList();
    }
}
