package dev.aisle.builder.feed.format.platform;

import dev.aisle.builder.feed.mapping.ColumnRole;
import dev.aisle.builder.feed.mapping.MappedRow;
import dev.aisle.builder.feed.record.FeedEntry;
import dev.aisle.builder.feed.record.ProductRecords;
import dev.aisle.builder.file.BadFileException;
import dev.aisle.builder.file.DataTable;
import dev.aisle.builder.file.TableRow;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One pass over a table that cuts it into products: each is a row and those right below it. For one thread. */
final class PlatformProducts implements Closeable {
    /**
     * The rows of one product.
     *
     * @param head its own row, or null if that is bad or missing
     * @param details its rows that are no variants, such as images
     */
    record ProductRows(
            @Nullable TableRow head, List<TableRow> variants, List<TableRow> details, List<FeedEntry.Bad> bad) {}

    private enum Place {
        HEAD,
        VARIANT,
        DETAIL
    }

    private static final String APART =
            "this row is not below a sound row of its product; keep the rows in the order of the export";

    private static final String ORPHAN =
            "this variant has no name, and the file lacks a sound row of its product; export that too";

    private final PlatformTable table;
    private final DataTable.Rows rows;
    private @Nullable TableRow ahead;

    PlatformProducts(PlatformTable table) throws IOException {
        this.table = table;
        rows = table.platform().hasLinkedVariants()
                ? new LinkedRows(table)
                : table.data().rows();
    }

    /** Returns null after the last. */
    @Nullable
    ProductRows next() throws IOException {
        TableRow head = ahead == null ? rows.next() : ahead;
        ahead = null;
        if (head == null) {
            return null;
        }
        if (head.fault() != null || place(head, null) != Place.HEAD) {
            return new ProductRows(null, List.of(), List.of(), List.of(bad(head)));
        }
        var product = new ProductRows(head, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        String group = table.text(head, table.platform().hasLinkedVariants() ? ColumnRole.ID : ColumnRole.GROUP);
        long characters = 0;
        for (TableRow row = rows.next(); row != null; row = rows.next()) {
            Place place = place(row, product);
            if (place == Place.HEAD) {
                ahead = row;
                break;
            }
            characters +=
                    row.cells().stream().mapToInt(cell -> cell.length() + 1).sum();
            if (characters > ProductRecords.LARGEST_BYTES) {
                throw new BadFileException("line " + head.line() + ": " + ProductRecords.TOO_LARGE);
            }
            if (row.fault() != null || !(group(row).isEmpty() || group(row).equals(group))) {
                product.bad().add(bad(row));
            } else {
                (place == Place.VARIANT ? product.variants() : product.details()).add(row);
            }
        }
        return product;
    }

    private Place place(TableRow row, @Nullable ProductRows above) {
        TableRow head = above == null ? null : above.head();
        if (table.platform().hasLinkedVariants()) {
            boolean isOfHead = head != null && group(row).equals(table.text(head, ColumnRole.ID));
            boolean standsAlone = group(row).isEmpty()
                    || (!isOfHead && !table.text(row, ColumnRole.TITLE).isEmpty());
            return standsAlone ? Place.HEAD : Place.VARIANT;
        }
        if (above != null && head != null && table.has(PlatformPart.VARIANT_CODE)) {
            return placeByCodes(
                    row,
                    head,
                    above.variants().isEmpty() ? head : above.variants().getLast());
        }
        if (table.platform().hasUntitledVariants()) {
            return placeByTitle(table.mapping().row(row));
        }
        return switch (table.text(row, PlatformPart.ROW_KIND).toLowerCase(Locale.ROOT)) {
            case "variant", "sku" -> Place.VARIANT;
            case "image", "video", "media", "rule" -> Place.DETAIL;
            default -> Place.HEAD;
        };
    }

    private Place placeByCodes(TableRow row, TableRow head, TableRow lastVariant) {
        boolean isOfHead = group(row).isEmpty()
                ? table.text(row, ColumnRole.TITLE).isEmpty()
                : group(row).equals(group(head));
        if (!isOfHead) {
            return Place.HEAD;
        }
        boolean goesOn = table.positions(PlatformPart.VARIANT_CODE).stream()
                .allMatch(code -> row.cell(code).isEmpty() || row.cell(code).equals(lastVariant.cell(code)));
        return goesOn ? Place.DETAIL : Place.VARIANT;
    }

    private Place placeByTitle(MappedRow row) {
        if (row.has(ColumnRole.TITLE) || !table.mapping().has(ColumnRole.TITLE)) {
            return Place.HEAD;
        }
        boolean isOffer = row.hasPrice()
                || row.has(ColumnRole.ID)
                || row.has(ColumnRole.SKU)
                || !row.choices().isEmpty();
        return isOffer ? Place.VARIANT : Place.DETAIL;
    }

    private String group(TableRow row) {
        return table.text(row, ColumnRole.GROUP);
    }

    private FeedEntry.Bad bad(TableRow row) {
        return row.fault() == null
                ? new FeedEntry.Bad(row.line(), "order", table.platform().hasLinkedVariants() ? ORPHAN : APART)
                : new FeedEntry.Bad(row.line(), "cells", row.fault());
    }

    @Override
    public void close() throws IOException {
        rows.close();
    }
}
