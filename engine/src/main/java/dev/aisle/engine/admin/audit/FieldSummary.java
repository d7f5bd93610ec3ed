package dev.aisle.engine.admin.audit;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.codec.ValueTerms;
import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.Records;
import dev.aisle.engine.record.Availability;
import dev.aisle.engine.record.FieldValue;
import dev.aisle.engine.record.StandardField;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.lucene.util.FixedBitSet;

/**
 * One field that some record of a catalog has.
 *
 * @param products how many have it in some variant
 * @param examples different values, from products that lie far apart in the index
 */
public record FieldSummary(String name, Type type, int products, List<JsonNode> examples) {
    private static final int EXAMPLES = 3;
    private static final int RECORDS_TRIED = 6;
    private static final int LONGEST_EXAMPLE = 120;

    /** What a field's values are. */
    public enum Type {
        TEXT,
        NUMBER,
        BOOLEAN,
        TIME,
        LOCATION,
        MIXED
    }

    /** The names of the fields that some live record has, in order. */
    public static List<String> names(Catalog catalog) throws IOException {
        FixedBitSet live = catalog.all();
        var values = catalog.terms(Fields.VALUE);
        var names = new ArrayList<String>();
        for (String field : catalog.schema()
                .fields(name -> !name.startsWith(StandardField.LOCATION.key() + '.'))
                .sorted()
                .toList()) {
            for (ValueTerms.Type mark : ValueTerms.Type.values()) {
                if (values.find(ValueTerms.exists(field, mark)).firstIn(live) >= 0) {
                    names.add(field);
                    break;
                }
            }
        }
        return names;
    }

    /** Summarizes every field. Each costs a pass over a bit set of all variants, and reading a few records. */
    public static List<FieldSummary> allOf(Catalog catalog) throws IOException {
        FixedBitSet live = catalog.all();
        FixedBitSet having = catalog.none();
        Records records = catalog.records();
        var values = catalog.terms(Fields.VALUE);
        var summaries = new ArrayList<FieldSummary>();
        for (String field : names(catalog)) {
            having.clear();
            values.addExisting(field, having);
            having.and(live);
            List<JsonNode> examples = examples(field, having, records);
            summaries.add(new FieldSummary(
                    field, type(catalog, field, examples), catalog.grouping().count(having), examples));
        }
        return summaries;
    }

    private static List<JsonNode> examples(String field, FixedBitSet having, Records records) throws IOException {
        Set<JsonNode> found = new LinkedHashSet<>();
        int step = Math.max(1, having.cardinality() / RECORDS_TRIED);
        int doc = having.nextSetBit(0);
        for (int n = 0; doc != NO_MORE_DOCS && n < step * RECORDS_TRIED && found.size() < EXAMPLES; n++) {
            if (n % step == 0) {
                found.add(valueOf(field, records.get(doc).tree()));
            }
            doc = doc + 1 < having.length() ? having.nextSetBit(doc + 1) : NO_MORE_DOCS;
        }
        return List.copyOf(found);
    }

    private static JsonNode valueOf(String field, JsonNode record) {
        if (field.equals(StandardField.LOCATION.key())) {
            return record.path(field);
        }
        if (field.equals(StandardField.CATEGORIES.key())) {
            return shortened(TextNode.valueOf(record.path(field)
                    .path(0)
                    .valueStream()
                    .map(JsonNode::asText)
                    .collect(Collectors.joining(" > "))));
        }
        // Availability is the one field that the index has where a record does not.
        return FieldValue.allOf(record).stream()
                .filter(value -> value.field().equals(field))
                .map(value -> shortened(value.value()))
                .findFirst()
                .orElse(TextNode.valueOf(Availability.IN_STOCK.name()));
    }

    private static JsonNode shortened(JsonNode value) {
        String text = value.asText();
        return value.isTextual() && text.codePointCount(0, text.length()) > LONGEST_EXAMPLE
                ? TextNode.valueOf(text.substring(0, text.offsetByCodePoints(0, LONGEST_EXAMPLE)) + "…")
                : value;
    }

    private static Type type(Catalog catalog, String field, List<JsonNode> examples) {
        if (field.equals(StandardField.LOCATION.key())) return Type.LOCATION;
        if (field.equals(StandardField.CREATED_AT.key())) return Type.TIME;
        if (catalog.schema().hasNumbers(field)) return catalog.schema().hasText(field) ? Type.MIXED : Type.NUMBER;
        return examples.stream().allMatch(JsonNode::isBoolean) ? Type.BOOLEAN : Type.TEXT;
    }
}
