package dev.aisle.builder.build;

import dev.aisle.builder.feed.UpdateRow;
import dev.aisle.builder.spill.ExternalSorter;
import dev.aisle.builder.spill.Sequence;
import dev.aisle.engine.admin.edit.CodeLookup;
import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.Records;
import dev.aisle.engine.record.StandardField;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.FixedBitSet;

/** Finds the records that an update's rows name, and has each patched once. For one thread and one use. */
final class RowMatcher {
    private static final int UNKNOWN_NAMED = 5;

    private final CodeLookup codes;
    private final Records records;
    private final ParallelPatcher patcher;
    private final FixedBitSet named;
    private final List<String> firstUnknown = new ArrayList<>();
    private long unknown;
    private long repeated;

    RowMatcher(Catalog catalog, ParallelPatcher patcher) throws IOException {
        this.codes = new CodeLookup(catalog);
        this.records = catalog.records();
        this.patcher = patcher;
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
        long updated = patcher.finish();
        return new UpdateCounts(updated, named.cardinality() - updated, unknown, firstUnknown, repeated);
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
                patcher.add(doc, row.fields());
            }
        }
        return passedOver;
    }
}
