package dev.aisle.builder.build;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.builder.build.catalog.LiveMarks;
import dev.aisle.builder.build.catalog.ProductSorter;
import dev.aisle.builder.feed.UpdateRow;
import dev.aisle.builder.file.BadFileException;
import dev.aisle.builder.spill.ExternalSorter;
import dev.aisle.builder.spill.Sequence;
import dev.aisle.engine.admin.edit.CodeLookup;
import dev.aisle.engine.admin.edit.Edit;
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
import org.apache.lucene.util.FixedBitSet;

/** Finds the records that an update's rows name, and puts those that change into a sorter. For one thread and one use. */
final class RowPatcher {
    private static final int UNKNOWN_NAMED = 5;
    private static final String SALE_PRICE = StandardField.SALE_PRICE.key();
    private static final String ORIGINAL_PRICE = StandardField.ORIGINAL_PRICE.key();

    private final CodeLookup codes;
    private final Records records;
    private final LiveFields live;
    private final ProductSorter changed;
    private final FixedBitSet named;
    private final LiveMarks.Changes marks = new LiveMarks.Changes();
    private final List<String> firstUnknown = new ArrayList<>();
    private long unknown;
    private long repeated;

    RowPatcher(Catalog catalog, LiveFields live, ProductSorter changed) throws IOException {
        this.codes = new CodeLookup(catalog);
        this.records = catalog.records();
        this.live = live;
        this.changed = changed;
        this.named = catalog.none();
    }

    /** A row that names a whole product is left to a second pass, so that a row for one of its variants wins. */
    UpdateCounts patch(ExternalSorter<byte[]> rows) throws IOException {
        boolean namesProducts = false;
        Sequence<UpdateRow> pass = rows.sorted().map(UpdateRow::of);
        for (UpdateRow row = pass.next(); row != null; row = pass.next()) {
            int[] docs = recordsOf(row);
            if (docs.length > 0) {
                repeated += patch(docs, row);
            } else if (productOf(row).length > 0) {
                namesProducts = true;
            } else if (unknown++ < UNKNOWN_NAMED) {
                firstUnknown.add(row.id());
            }
        }
        if (namesProducts) {
            pass = rows.sorted().map(UpdateRow::of);
            for (UpdateRow row = pass.next(); row != null; row = pass.next()) {
                if (recordsOf(row).length == 0) {
                    patch(productOf(row), row);
                }
            }
        }
        long updated = changed.records();
        return new UpdateCounts(updated, named.cardinality() - updated, unknown, firstUnknown, repeated);
    }

    LiveMarks.Changes marks() {
        return marks;
    }

    private int[] recordsOf(UpdateRow row) throws IOException {
        int[] docs = row.hasOwnId() ? codes.withId(row.id()) : new int[0];
        if (docs.length == 0) {
            docs = codes.withSku(row.sku());
        }
        if (docs.length == 0) {
            docs = codes.withBarcode(row.gtin());
        }
        if (docs.length > 0 || row.hasOwnId()) {
            return docs;
        }
        // A shop may use its SKUs as ids. But the SKU 17 does not name the record 17 if that has another SKU.
        docs = codes.withId(row.id());
        StandardField code = row.id().equals(row.sku()) ? StandardField.SKU : StandardField.GTIN;
        return docs.length > 0 && records.get(docs[0]).tree().has(code.key()) ? new int[0] : docs;
    }

    /** A row with a code of one variant never means the whole product. */
    private int[] productOf(UpdateRow row) throws IOException {
        return row.sku().isEmpty() && row.gtin().isEmpty() ? codes.ofProduct(row.id()) : new int[0];
    }

    /** Returns how many of the variants were passed over, because an earlier row named them. */
    private int patch(int[] docs, UpdateRow row) throws IOException {
        int passedOver = 0;
        for (int doc : docs) {
            if (named.getAndSet(doc)) {
                passedOver++;
            } else {
                patch(records.get(doc), row.fields());
            }
        }
        return passedOver;
    }

    private void patch(Variant record, ObjectNode stated) throws IOException {
        live.setBy(stated).forEach(field -> marks.mark(record.id(), field));
        ObjectNode before = record.tree();
        ObjectNode after = Edit.Patch.merge(before.deepCopy(), stated);
        // As in a feed, a former price stands only above the price that is paid.
        if ((stated.has(SALE_PRICE) || stated.has(ORIGINAL_PRICE))
                && after.has(SALE_PRICE)
                && after.path(ORIGINAL_PRICE).doubleValue()
                        <= after.path(SALE_PRICE).doubleValue()) {
            after.remove(ORIGINAL_PRICE);
        }
        if (after.equals(RowPatcher::compare, before)) {
            return;
        }
        try {
            changed.add(Variant.parse(after));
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
