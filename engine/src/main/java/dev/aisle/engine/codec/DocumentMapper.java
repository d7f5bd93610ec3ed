package dev.aisle.engine.codec;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.record.FieldValue;
import dev.aisle.engine.record.Product;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.record.Variant;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.SortedDocValuesField;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.NumericUtils;

/** Turns a product into one Lucene document for each variant. Reusable by one thread. */
public final class DocumentMapper {
    /** The index sort: by static rank, the most popular first, then by key. A product's variants stay one block. */
    public static final Sort INDEX_ORDER = new Sort(
            new SortField(Fields.RANK, SortField.Type.INT, true), new SortField(Fields.PRODUCT, SortField.Type.STRING));

    /** The fields of a variant's offer. They hold no words, and have no say in the order or the grouping of variants. */
    public static final Set<String> OFFER_FIELDS = Set.of(
            StandardField.SALE_PRICE.key(), StandardField.ORIGINAL_PRICE.key(), StandardField.AVAILABILITY.key());

    private final IndexLayout layout;
    private final WordFields words;

    public DocumentMapper(IndexLayout layout) {
        this.layout = layout;
        this.words = new WordFields(layout);
    }

    /** Each document is made when it is asked for, and must be indexed before the next is. */
    public Iterable<List<IndexableField>> documents(Product product) {
        return documents(product, this::document);
    }

    /** As {@link #documents(Product)}, with only the index sort's keys and what the {@link #OFFER_FIELDS} bear on. */
    public static Iterable<List<IndexableField>> offers(Product product) {
        return documents(product, DocumentMapper::offer);
    }

    private static Iterable<List<IndexableField>> documents(
            Product product, BiFunction<Variant, ObjectNode, List<IndexableField>> fields) {
        List<ObjectNode> records =
                product.variants().stream().map(Variant::tree).toList();
        int rank = NumericUtils.floatToSortableInt(popularity(records));
        long fingerprint = product.fingerprint();
        return new AbstractList<>() {
            @Override
            public int size() {
                return records.size();
            }

            @Override
            public List<IndexableField> get(int index) {
                List<IndexableField> document = fields.apply(product.variants().get(index), records.get(index));
                document.add(new NumericDocValuesField(Fields.RANK, rank));
                document.add(new NumericDocValuesField(Fields.FINGERPRINT, fingerprint));
                return document;
            }
        };
    }

    private List<IndexableField> document(Variant variant, ObjectNode record) {
        List<IndexableField> document = new ArrayList<>(48);
        BytesRef key = new BytesRef(variant.productKey());
        document.add(new StoredField(Fields.RECORD, variant.json()));
        document.add(new StringField(Fields.ID, Ids.term(variant.id()), Field.Store.NO));
        document.add(new StringField(Fields.PRODUCT, key, Field.Store.NO));
        document.add(new SortedDocValuesField(Fields.PRODUCT, key));
        List<FieldValue> values = FieldValue.allOf(record);
        JsonNode language = record.path(StandardField.LANGUAGE.key());
        words.add(
                record, values, language.isTextual() ? Language.of(language.textValue()) : layout.language(), document);
        ValueFields.add(record, values, document);
        return document;
    }

    private static List<IndexableField> offer(Variant variant, ObjectNode record) {
        List<IndexableField> document = new ArrayList<>(16);
        document.add(new StoredField(Fields.RECORD, variant.json()));
        document.add(new SortedDocValuesField(Fields.PRODUCT, new BytesRef(variant.productKey())));
        ObjectNode offer = record.retain(OFFER_FIELDS);
        ValueFields.add(offer, FieldValue.allOf(offer), document);
        return document;
    }

    private static float popularity(List<ObjectNode> records) {
        double most = 0;
        for (ObjectNode record : records) {
            most = Math.max(most, record.path(StandardField.POPULARITY.key()).doubleValue());
        }
        return (float) Math.min(most, Float.MAX_VALUE);
    }
}
