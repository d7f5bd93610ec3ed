package dev.aisle.builder.feed.export;

import dev.aisle.builder.feed.record.FeedEntry;
import dev.aisle.builder.feed.record.FormatReader;
import dev.aisle.builder.feed.record.ProductRecords;
import dev.aisle.builder.feed.shop.AddressClues;
import dev.aisle.builder.file.DataTable;
import dev.aisle.builder.file.TableRow;
import dev.aisle.builder.value.BadValueException;
import dev.aisle.engine.record.StandardField;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/** Groups an export's rows into products on disk, and then hands out the products in the order of their first rows. */
public final class ExportReader implements FormatReader {
    private final String name;
    private final ExportTable<?> table;
    private final ExportFormat format;
    private final DataTable.Rows rows;
    private final RowGroups links;
    private final RowGroups products;
    private boolean hasLinks;
    private boolean isGrouped;

    /** {@code name} is what the report calls the format. */
    public ExportReader(String name, ExportTable<?> table, ExportFormat format) throws IOException {
        this.name = name;
        this.table = table;
        this.format = format;
        rows = table.data().rows();
        links = new RowGroups(table.options().scratch());
        products = new RowGroups(table.options().scratch());
    }

    @Override
    public @Nullable FeedEntry next() throws IOException {
        if (!hasLinks) {
            format.findParents(links);
            hasLinks = true;
        }
        while (!isGrouped) {
            TableRow row = rows.next();
            if (row == null) {
                isGrouped = true;
            } else if (row.fault() != null) {
                return new FeedEntry.Bad(row.line(), "cells", row.fault());
            } else {
                try {
                    format.group(row, links, products);
                } catch (BadValueException e) {
                    return FeedEntry.Bad.of(row.line(), e);
                }
            }
        }
        RowGroups.Group product = products.next();
        return product == null ? null : entry(product.key(), product.rows(), product.largestRow());
    }

    private FeedEntry entry(String key, List<TableRow> product, long largestRow) {
        // Each variant may inherit the text of the largest row.
        int size = Math.clamp(largestRow * product.size(), 0, ProductRecords.LARGEST_BYTES);
        Consumer<ProductRecords> reader = records -> {
            format.read(key, product, records);
            product.forEach(row -> table.currency(row).ifPresent(records::pricedIn));
        };
        return FeedEntry.deferred(
                size, () -> ProductRecords.of(product.getFirst().line(), table.decimals(), reader));
    }

    @Override
    public String format() {
        return name;
    }

    @Override
    public Map<String, String> columnUses() {
        return table.columnUses();
    }

    @Override
    public AddressClues addressClues() {
        return table.addressClues();
    }

    @Override
    public Set<StandardField> statedFields() {
        return PRICES_AND_STOCK;
    }

    @Override
    public void close() throws IOException {
        IOUtils.close(products, links, rows);
    }
}
