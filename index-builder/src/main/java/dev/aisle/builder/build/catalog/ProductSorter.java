package dev.aisle.builder.build.catalog;

import dev.aisle.builder.file.BadFileException;
import dev.aisle.builder.spill.ExternalSorter;
import dev.aisle.builder.spill.Sequence;
import dev.aisle.builder.spill.SortedGroups;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.Product;
import dev.aisle.engine.record.Variant;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;

/** Groups a feed's records into products in key order, in a fixed heap. A product's variants stay in feed order. */
public final class ProductSorter implements Closeable {
    public static final int DEFAULT_BUFFER_BYTES = 32 << 20;

    /** A product is held whole, so a feed that gives all its records one group must not fill the heap. */
    private static final int MAX_PRODUCT_BYTES = 16 << 20;

    /** Besides its JSON, a record takes about 160 bytes of heap for its object and its ids. */
    private static final ExternalSorter.Codec<Variant> STORED_JSON =
            new ExternalSorter.Codec<>(Variant::json, Variant::ofStored, 160);

    private static final Comparator<Variant> BY_KEY = Comparator.comparing(Variant::productKey, KeyOrder::compare);

    private final ExternalSorter<Variant> sorter;
    private long records;

    public ProductSorter(Path file, int bufferBytes) throws IOException {
        sorter = new ExternalSorter<>(file, BY_KEY, STORED_JSON, bufferBytes);
    }

    public void add(Variant variant) throws IOException {
        sorter.add(variant);
        records++;
    }

    public long records() {
        return records;
    }

    /** Starts a pass over the products. Add nothing more once a pass has started. */
    public Sequence<Product> products() throws IOException {
        var groups = new SortedGroups<>(sorter.sorted(), Variant::productKey);
        Sequence<String> keys = groups::nextKey;
        return keys.map(key -> product(key, groups));
    }

    @Override
    public void close() throws IOException {
        sorter.close();
    }

    private static Product product(String key, Sequence<Variant> group) throws IOException {
        var variants = new ArrayList<Variant>();
        int bytes = 0;
        for (Variant variant = group.next(); variant != null; variant = group.next()) {
            bytes += variant.json().length;
            if (bytes > MAX_PRODUCT_BYTES) {
                throw new BadFileException("the records with product_group_id " + Json.quote(key)
                        + " are over the limit of 16 MiB for one product; give each product a group of its own");
            }
            variants.add(variant);
        }
        return new Product(key, variants);
    }
}
