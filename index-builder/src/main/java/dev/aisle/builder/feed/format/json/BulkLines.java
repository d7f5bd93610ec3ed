package dev.aisle.builder.feed.format.json;

import dev.aisle.builder.feed.format.shopify.ShopifyBulk;
import dev.aisle.builder.feed.record.FeedEntry;
import dev.aisle.builder.feed.record.FormatReader;
import dev.aisle.builder.spill.Sequence;
import dev.aisle.builder.value.BadValueException;
import dev.aisle.engine.record.StandardField;
import java.io.IOException;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives every line of a file to {@link ShopifyBulk}, and then hands out its products. */
final class BulkLines implements FormatReader {
    private final Sequence<UnparsedObject> lines;
    private final ShopifyBulk products;
    private boolean isGrouped;

    BulkLines(Sequence<UnparsedObject> lines, ShopifyBulk products) {
        this.lines = lines;
        this.products = products;
    }

    @Override
    public @Nullable FeedEntry next() throws IOException {
        while (!isGrouped) {
            UnparsedObject line = lines.next();
            if (line == null) {
                isGrouped = true;
            } else {
                try {
                    products.add(line.line(), line.content().get());
                } catch (BadValueException e) {
                    return new FeedEntry.Bad(line.line(), "object", e.getMessage());
                }
            }
        }
        return products.next();
    }

    @Override
    public String format() {
        return ShopifyBulk.FORMAT;
    }

    @Override
    public Map<String, String> columnUses() {
        return Map.of();
    }

    @Override
    public Set<StandardField> statedFields() {
        return PRICES;
    }

    @Override
    public void close() throws IOException {
        products.close();
    }
}
