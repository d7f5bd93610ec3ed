package dev.aisle.builder.build;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.builder.build.catalog.LiveMarks;
import dev.aisle.builder.build.catalog.ProductSorter;
import dev.aisle.builder.file.BadFileException;
import dev.aisle.builder.spill.OrderedBatches;
import dev.aisle.engine.admin.edit.Edit;
import dev.aisle.engine.codec.DocumentMapper;
import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.Records;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.record.Variant;
import dev.aisle.engine.settings.LiveFields;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads and patches records on every core, and puts those that change into a
 * sorter. One thread calls it, and closes it before the catalog.
 */
final class ParallelPatcher implements AutoCloseable {
    private static final int BATCH_RECORDS = 128;
    private static final String SALE_PRICE = StandardField.SALE_PRICE.key();
    private static final String ORIGINAL_PRICE = StandardField.ORIGINAL_PRICE.key();

    private record Task(int doc, ObjectNode fields) {}

    private record Patched(Variant record, boolean hasChanged, boolean keepsAllButOffer, List<String> liveFields) {}

    private final Catalog catalog;
    private final LiveFields live;
    private final ProductSorter changed;
    private final LiveMarks.Changes marks;
    private final OrderedBatches<Patched> batches = new OrderedBatches<>("patcher", this::keep);
    private final List<Task> batch = new ArrayList<>();
    private boolean changedOnlyOffers = true;

    /** {@code marks} gets each live field that a patch sets, whether or not its value changes. */
    ParallelPatcher(Catalog catalog, LiveFields live, ProductSorter changed, LiveMarks.Changes marks) {
        this.catalog = catalog;
        this.live = live;
        this.changed = changed;
        this.marks = marks;
    }

    void add(int doc, ObjectNode fields) throws IOException {
        batch.add(new Task(doc, fields));
        if (batch.size() == BATCH_RECORDS) {
            submit();
        }
    }

    /** Waits for all patches, and returns how many records changed. */
    long finish() throws IOException {
        submit();
        batches.finish();
        return changed.records();
    }

    /** Whether no record has changed in more than its prices and availability. Called after {@link #finish}. */
    boolean changedOnlyOffers() {
        return changedOnlyOffers;
    }

    @Override
    public void close() {
        batches.close();
    }

    private void submit() throws IOException {
        List<Task> tasks = List.copyOf(batch);
        batch.clear();
        batches.submit(() -> patch(tasks));
    }

    private void keep(Patched patched) throws IOException {
        patched.liveFields().forEach(field -> marks.mark(patched.record().id(), field));
        if (patched.hasChanged()) {
            changed.add(patched.record());
            changedOnlyOffers &= patched.keepsAllButOffer();
        }
    }

    private List<Patched> patch(List<Task> tasks) throws IOException {
        Records records = catalog.records();
        var patched = new ArrayList<Patched>(tasks.size());
        for (Task task : tasks) {
            Variant before = records.get(task.doc());
            ObjectNode fields = before.tree();
            Variant after = patch(before, fields, task.fields());
            // A file may repeat what a record has, such as its title, beside the new price.
            boolean keepsAllButOffer = task.fields()
                    .propertyStream()
                    .allMatch(field -> DocumentMapper.OFFER_FIELDS.contains(field.getKey())
                            || field.getValue().equals(fields.path(field.getKey())));
            patched.add(new Patched(after, !after.equals(before), keepsAllButOffer, live.setBy(task.fields())));
        }
        return patched;
    }

    private static Variant patch(Variant record, ObjectNode before, ObjectNode stated) {
        ObjectNode after = Edit.Patch.patched(before, stated);
        // As in a feed, a former price stands only above the price that is paid.
        if ((stated.has(SALE_PRICE) || stated.has(ORIGINAL_PRICE))
                && after.has(SALE_PRICE)
                && after.path(ORIGINAL_PRICE).doubleValue()
                        <= after.path(SALE_PRICE).doubleValue()) {
            after.remove(ORIGINAL_PRICE);
        }
        if (after.equals(ParallelPatcher::compare, before)) {
            return record;
        }
        try {
            return Variant.parse(after);
        } catch (InvalidInputException e) {
            throw new BadFileException(
                    "the update does not fit record " + Json.quote(record.id()) + ": " + e.getMessage(), e);
        }
    }

    /** Zero for equal values, so that 15.00 is no change from 15. */
    private static int compare(JsonNode left, JsonNode right) {
        if (left.isNumber() && right.isNumber()) {
            return left.decimalValue().compareTo(right.decimalValue());
        }
        return left.equals(right) ? 0 : 1;
    }
}
