package dev.aisle.builder.feed.export;

import dev.aisle.builder.feed.record.FeedEntry;
import dev.aisle.builder.feed.record.FormatReader;
import dev.aisle.builder.feed.record.ProductRecords;
import dev.aisle.builder.file.DataTable;
import dev.aisle.builder.file.TableRow;
import dev.aisle.builder.value.BadValueException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Sorts an export's rows into products on disk, and then hands out the products in the order of their first rows. */
public final class ExportReader implements FormatReader {
    private final DataTable table;
    private final ExportFormat platform;
    private final DataTable.Rows rows;
    private final RowGroups products;
    private boolean surveyed;
    private boolean sorted;
    private int nextProduct;

    /** Takes over closing the platform. */
    public ExportReader(DataTable table, ExportFormat platform, Path scratch) throws IOException {
        this.table = table;
        this.platform = platform;
        this.rows = table.rows();
        this.products = new RowGroups(scratch);
    }

    @Override
    public @Nullable FeedEntry next() throws IOException {
        if (!surveyed && platform.needsSurvey()) {
            survey();
        }
        while (!sorted) {
            TableRow row = rows.next();
            if (row == null) {
                sorted = true;
            } else if (row.fault() != null) {
                return new FeedEntry.Bad(row.line(), "cells", row.fault());
            } else {
                try {
                    platform.sort(row, products);
                } catch (BadValueException e) {
                    return ProductRecords.bad(row.line(), e);
                }
            }
        }
        return nextProduct < products.size() ? new Product(platform, products.group(nextProduct++)) : null;
    }

    private void survey() throws IOException {
        try (DataTable.Rows all = table.rows()) {
            for (TableRow row = all.next(); row != null; row = all.next()) {
                if (row.fault() == null) {
                    platform.survey(row);
                }
            }
        }
        surveyed = true;
    }

    @Override
    public String format() {
        return platform.format();
    }

    @Override
    public Map<String, String> mapping() {
        return platform.mapping();
    }

    @Override
    public void close() throws IOException {
        try (platform;
                rows) {
            products.close();
        }
    }

    private record Product(ExportFormat platform, RowGroups.Group group) implements FeedEntry {
        /** Each variant may repeat the text of the largest row. */
        @Override
        public int size() {
            return Math.clamp((long) group.largestRow() * group.rows().size(), 0, ProductRecords.LARGEST_BYTES);
        }

        @Override
        public List<Outcome> parse() {
            return ProductRecords.of(
                    group.rows().getFirst().line(), records -> platform.read(group.key(), group.rows(), records));
        }
    }
}
