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

    private final PlatformTable table;
    private final DataTable.Rows rows;
    private @Nullable TableRow ahead;

    PlatformProducts(PlatformTable table) throws IOException {
        this.table = table;
        rows = table.data().rows();
    }

    /** Returns null after the last. */
    @Nullable
    ProductRows next() throws IOException {
        TableRow head = ahead == null ? rows.next() : ahead;
        ahead = null;
        if (head == null) {
            return null;
        }
        if (head.fault() != null || place(head) != Place.HEAD) {
            return new ProductRows(null, List.of(), List.of(), List.of(bad(head)));
        }
        var product = new ProductRows(head, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        String group = group(head);
        long characters = 0;
        for (TableRow row = rows.next(); row != null; row = rows.next()) {
            Place place = place(row);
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

    private Place place(TableRow row) {
        if (table.platform().hasUntitledVariants()) {
            return placeByTitle(table.mapping().row(row));
        }
        return switch (table.text(row, PlatformPart.ROW_KIND).toLowerCase(Locale.ROOT)) {
            case "variant" -> Place.VARIANT;
            case "image", "video", "media" -> Place.DETAIL;
            default -> Place.HEAD;
        };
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
        int[] positions = table.mapping().positions(ColumnRole.GROUP);
        return positions.length == 0 ? "" : row.cell(positions[0]);
    }

    private static FeedEntry.Bad bad(TableRow row) {
        return row.fault() == null
                ? new FeedEntry.Bad(row.line(), "order", APART)
                : new FeedEntry.Bad(row.line(), "cells", row.fault());
    }

    @Override
    public void close() throws IOException {
        rows.close();
    }
}
