package dev.aisle.engine.codec;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.aisle.engine.analysis.PlainText;
import dev.aisle.engine.input.Timestamps;
import dev.aisle.engine.record.Availability;
import dev.aisle.engine.record.FieldValue;
import dev.aisle.engine.record.StandardField;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.SortedSetDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.util.BytesRef;

/** Turns a record's values into terms for filters, and into doc values for facets and sorting. */
public final class ValueFields {
    private static final JsonNode IN_STOCK = TextNode.valueOf(Availability.IN_STOCK.name());

    private final List<IndexableField> document;

    private ValueFields(List<IndexableField> document) {
        this.document = document;
    }

    static void add(JsonNode record, List<FieldValue> values, List<IndexableField> document) {
        ValueFields fields = new ValueFields(document);
        for (FieldValue value : values) {
            fields.add(value.field(), value.value());
        }
        if (!record.has(StandardField.AVAILABILITY.key())) {
            fields.add(StandardField.AVAILABILITY.key(), IN_STOCK);
        }
        if (record.has(StandardField.LOCATION.key())) {
            fields.addExists(StandardField.LOCATION.key(), ValueTerms.Type.TEXT);
        }
        record.path(StandardField.CATEGORIES.key()).forEach(fields::addPath);
    }

    /** The values by which a filter on a field finds the record. Ids are not among them: see {@link Ids}. */
    public static Set<ValueKey> keysOf(JsonNode record, String field) {
        List<FieldValue> values = FieldValue.allOf(record).stream()
                .filter(value -> value.field().equals(field))
                .toList();
        List<IndexableField> document = new ArrayList<>();
        add(record, values, document);
        Set<ValueKey> keys = new HashSet<>();
        for (IndexableField indexed : document) {
            if (indexed instanceof SortedSetDocValuesField entry
                    && ValueTerms.fieldOf(entry.binaryValue()).equals(field)) {
                keys.add(ValueTerms.keyOf(entry.binaryValue()));
            }
        }
        return keys;
    }

    private void add(String field, JsonNode value) {
        switch (field) {
            case "product_id", "description" -> addExists(field, ValueTerms.Type.TEXT);
            case "created_at" ->
                Timestamps.parse(value.asText())
                        .ifPresent(time -> addShort(field, DoubleNode.valueOf((double) time.toEpochMilli())));
            case "title" -> addShort(field, TextNode.valueOf(cut(PlainText.ofName(value.asText()))));
            default -> {
                if (value.isTextual() && value.textValue().length() > ValueTerms.LONGEST_VALUE) {
                    addExists(field, ValueTerms.Type.TEXT);
                } else if (value.isNumber()
                        ? Double.isFinite(value.doubleValue())
                        : !value.asText().isBlank()) {
                    addShort(field, value);
                }
            }
        }
    }

    /** Every prefix of a path is a value, so that a category includes its subcategories. */
    private void addPath(JsonNode names) {
        List<String> path = new ArrayList<>();
        for (JsonNode name : names) {
            path.add(name.asText());
            addShort(Fields.CATEGORY_PATHS, TextNode.valueOf(Fields.categoryPath(path)));
        }
    }

    private void addShort(String field, JsonNode value) {
        ValueKey key = ValueKey.of(value).exactly(value);
        addExists(field, value.isNumber() ? ValueTerms.Type.NUMBER : ValueTerms.Type.TEXT);
        BytesRef entry = ValueTerms.entry(field, key, value);
        if (ValueTerms.hasTerm(field, key)) {
            var term = new BytesRef(entry.bytes, entry.offset, ValueTerms.termLength(entry));
            document.add(new StringField(Fields.VALUE, term, Field.Store.NO));
        }
        document.add(new SortedSetDocValuesField(Fields.column(field), entry));
    }

    private void addExists(String field, ValueTerms.Type type) {
        document.add(new StringField(Fields.VALUE, ValueTerms.exists(field, type), Field.Store.NO));
    }

    static String cut(String text) {
        int end = Math.min(text.length(), ValueTerms.LONGEST_VALUE);
        return text.substring(0, end < text.length() && Character.isLowSurrogate(text.charAt(end)) ? end - 1 : end);
    }
}
