package dev.aisle.engine.codec;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.record.FieldValue;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.lucene.document.SortedSetDocValuesField;
import org.apache.lucene.index.IndexableField;

/** What the index would hold of a record, for one that is not indexed yet. */
public final class RecordValues {
    private RecordValues() {}

    /** The values by which a filter on a field finds the record. Ids are not among them: see {@link Ids}. */
    public static Set<ValueKey> of(JsonNode record, String field) {
        List<FieldValue> values = FieldValue.allOf(record).stream()
                .filter(value -> value.field().equals(field))
                .toList();
        List<IndexableField> document = new ArrayList<>();
        ValueFields.add(record, values, document);
        Set<ValueKey> keys = new HashSet<>();
        for (IndexableField indexed : document) {
            if (indexed instanceof SortedSetDocValuesField entry
                    && ValueTerms.fieldOf(entry.binaryValue()).equals(field)) {
                keys.add(ValueTerms.keyOf(entry.binaryValue()));
            }
        }
        return keys;
    }
}
