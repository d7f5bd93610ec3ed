package dev.aisle.builder.feed.format.platform;

import dev.aisle.builder.feed.mapping.ColumnRole;
import dev.aisle.builder.feed.mapping.MappedRow;
import dev.aisle.builder.file.DataTable;
import dev.aisle.builder.file.TableRow;
import dev.aisle.builder.value.Flags;
import dev.aisle.builder.value.Stock;
import dev.aisle.engine.record.Availability;
import java.io.IOException;
import java.util.stream.IntStream;

/** Works out whether a variant is shown and can be ordered, where its quantity alone does not say. */
record PlatformStock(PlatformTable table, boolean saysWhereShown) {
    /** Reads as far as the first row that says where its product is shown. */
    static PlatformStock of(PlatformTable table) throws IOException {
        if (table.has(PlatformPart.SHOWN_IN)) {
            try (DataTable.Rows rows = table.data().rows()) {
                for (TableRow row = rows.next(); row != null; row = rows.next()) {
                    if (!table.text(row, PlatformPart.SHOWN_IN).isEmpty()) {
                        return new PlatformStock(table, true);
                    }
                }
            }
        }
        return new PlatformStock(table, false);
    }

    void apply(PlatformVariant variant) {
        MappedRow values = variant.values();
        if (table.platform().hides(table.text(variant.head(), PlatformPart.VISIBILITY))
                || (saysWhereShown && text(variant, PlatformPart.SHOWN_IN).isEmpty())) {
            values.set(ColumnRole.HIDDEN, "yes");
        }
        if (values.has(ColumnRole.AVAILABILITY)) {
            return;
        }
        String tracking = text(variant, PlatformPart.TRACKING);
        if (tracking.equalsIgnoreCase("product") || tracking.equalsIgnoreCase("by product")) {
            IntStream.of(table.mapping().positions(ColumnRole.QUANTITY))
                    .forEach(position ->
                            values.set(ColumnRole.QUANTITY, variant.head().cell(position)));
        }
        if (Flags.isNo(text(variant, PlatformPart.ORDERABLE))) {
            values.set(ColumnRole.AVAILABILITY, Availability.OUT_OF_STOCK.name());
        } else if (tracking.equalsIgnoreCase("none") || Flags.isNo(tracking)) {
            values.set(ColumnRole.AVAILABILITY, Availability.IN_STOCK.name());
        } else if (Flags.isYes(text(variant, PlatformPart.BACKORDER))
                && Stock.parse(values.text(ColumnRole.QUANTITY)) == Availability.OUT_OF_STOCK) {
            values.set(ColumnRole.AVAILABILITY, Availability.PRE_ORDER.name());
        }
    }

    private String text(PlatformVariant variant, PlatformPart part) {
        String own = table.text(variant.own(), part);
        return own.isEmpty() && !table.platform().hasUntitledVariants() ? table.text(variant.head(), part) : own;
    }
}
