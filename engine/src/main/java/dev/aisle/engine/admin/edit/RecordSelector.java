package dev.aisle.engine.admin.edit;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.codec.ValueFields;
import dev.aisle.engine.codec.ValueKey;
import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.FilteredReader;
import dev.aisle.engine.index.Grouping;
import dev.aisle.engine.index.LruCache;
import dev.aisle.engine.index.TermLookup;
import dev.aisle.engine.record.FieldValue;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.record.Variant;
import dev.aisle.engine.request.dsl.Filter;
import dev.aisle.engine.search.execute.filter.FilterRunner;
import dev.aisle.engine.search.plan.Operands;
import dev.aisle.engine.settings.Settings;
import dev.aisle.engine.view.FieldAccess;
import dev.aisle.engine.view.SearchContext;
import dev.aisle.engine.view.TimeBudget;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * Filters the records of an {@link EditedCatalog}. Products that no edit touched are filtered in the index and the
 * others one by one, so the extra cost grows only with the edits. For one thread, and valid until the next edit.
 */
public final class RecordSelector {
    private final @Nullable Catalog catalog;
    private final EditedCatalog edited;
    private final Set<String> fields = new HashSet<>();
    private final Set<String> editedWithNumbers = new HashSet<>();

    /** {@code edited} must have {@code catalog} itself as its source. */
    public RecordSelector(@Nullable Catalog catalog, EditedCatalog edited) {
        this.catalog = catalog;
        this.edited = edited;
    }

    /** The standard fields, and every attribute that some record has. */
    public Set<String> fields() throws IOException {
        readFields();
        return Collections.unmodifiableSet(fields);
    }

    /** The records that meet all the conditions, whose values compare as in a search. */
    public Selection select(List<Filter.OneOf> conditions) throws IOException {
        List<Filter> spelledOut = new ArrayList<>();
        List<Predicate<JsonNode>> tests = new ArrayList<>();
        for (Filter.OneOf condition : conditions) {
            Filter.OneOf whole = withNumbers(condition);
            spelledOut.add(whole);
            tests.add(testOf(whole));
        }
        NavigableMap<BytesRef, List<Variant>> touched = new TreeMap<>();
        for (String key : edited.touchedProducts()) {
            touched.put(
                    new BytesRef(key),
                    edited.product(key).stream()
                            .filter(variant -> passes(variant, tests))
                            .toList());
        }
        return new Selection(
                catalog == null ? null : new Selection.Indexed(catalog, indexed(catalog, spelledOut, touched.keySet())),
                touched);
    }

    private void readFields() throws IOException {
        if (!fields.isEmpty()) {
            return;
        }
        fields.addAll(
                catalog == null
                        ? StandardField.keys()
                        : catalog.schema().fields(_ -> true).toList());
        for (String id : edited.touchedVariants()) {
            Variant variant = edited.variant(id);
            for (FieldValue value : variant == null ? List.<FieldValue>of() : FieldValue.allOf(variant.tree())) {
                fields.add(value.field());
                if (value.value().isNumber()) {
                    editedWithNumbers.add(value.field());
                }
            }
        }
    }

    /** Adds the number 20 for the text {@code "20.0"} if the field holds numbers, in the index or in an edit. */
    private Filter.OneOf withNumbers(Filter.OneOf condition) throws IOException {
        readFields();
        String field = condition.field();
        List<JsonNode> values = new ArrayList<>(condition.values());
        if (Operands.isTime(field)
                || editedWithNumbers.contains(field)
                || (catalog != null && catalog.schema().hasNumbers(field))) {
            for (JsonNode value : condition.values()) {
                Operands.number(field, value)
                        .ifPresent(number -> values.add(
                                ValueKey.isCoarse(number)
                                        ? DecimalNode.valueOf(
                                                new BigDecimal(value.asText().strip()))
                                        : DoubleNode.valueOf(number)));
            }
        }
        return new Filter.OneOf(field, values);
    }

    private static Predicate<JsonNode> testOf(Filter.OneOf condition) {
        String field = condition.field();
        if (field.equals(StandardField.PRODUCT_ID.key())) {
            Set<String> ids = condition.values().stream()
                    .map(id -> ValueKey.fold(id.asText()))
                    .collect(Collectors.toSet());
            return record -> ids.contains(ValueKey.fold(record.path(field).asText()));
        }
        Set<ValueKey> keys = condition.values().stream()
                .map(value -> ValueKey.of(value).exactly(value))
                .collect(Collectors.toSet());
        return record -> ValueFields.keysOf(record, field).stream().anyMatch(keys::contains);
    }

    private static boolean passes(Variant variant, List<Predicate<JsonNode>> tests) {
        if (tests.isEmpty()) {
            return true;
        }
        JsonNode record = variant.tree();
        return tests.stream().allMatch(test -> test.test(record));
    }

    private static FixedBitSet indexed(Catalog catalog, List<Filter> conditions, Set<BytesRef> touched)
            throws IOException {
        FixedBitSet replaced = catalog.none();
        TermLookup products = catalog.terms(Fields.PRODUCT);
        for (BytesRef key : touched) {
            products.find(key).addTo(replaced);
        }
        FixedBitSet variants = catalog.all();
        variants.andNot(replaced);
        new FilterRunner(everything(catalog)).narrow(new Filter.All(conditions), variants);
        return variants;
    }

    /** Its clock stands still, because a selection that was cut short would pass for the whole. */
    private static SearchContext everything(Catalog catalog) {
        return new SearchContext(
                FilteredReader.whole(catalog, true, LruCache.NONE),
                FieldAccess.of(catalog.schema(), Settings.DEFAULT, true),
                Grouping.NONE,
                new TimeBudget(Clock.fixed(Instant.EPOCH, ZoneOffset.UTC), Duration.ZERO));
    }
}
