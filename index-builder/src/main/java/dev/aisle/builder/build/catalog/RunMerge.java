package dev.aisle.builder.build.catalog;

import dev.aisle.builder.file.BadFileException;
import dev.aisle.builder.spill.Sequence;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.Product;
import dev.aisle.engine.record.Variant;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** Merges sorted runs of records into products. Under one key, the earlier run comes first. */
final class RunMerge implements Sequence<Product> {
    /** A product is held whole, so a feed that gives all its records one group must not fill the heap. */
    private static final int MAX_PRODUCT_BYTES = 16 << 20;

    private record Head(Variant variant, int run) {
        String key() {
            return variant.productKey();
        }
    }

    private final List<Sequence<Variant>> runs;
    private final PriorityQueue<Head> heads = new PriorityQueue<>(
            Comparator.comparing(Head::key, KeyOrder::compare).thenComparingInt(Head::run));

    RunMerge(List<Sequence<Variant>> runs) throws IOException {
        this.runs = runs;
        for (int run = 0; run < runs.size(); run++) {
            advance(run);
        }
    }

    @Override
    public @Nullable Product next() throws IOException {
        if (heads.isEmpty()) {
            return null;
        }
        String key = heads.element().key();
        var variants = new ArrayList<Variant>();
        int bytes = 0;
        while (!heads.isEmpty() && heads.element().key().equals(key)) {
            Head head = heads.remove();
            bytes += head.variant().json().length;
            if (bytes > MAX_PRODUCT_BYTES) {
                throw new BadFileException("the records with product_group_id " + Json.quote(key)
                        + " are over the limit of 16 MiB for one product; give each product a group of its own");
            }
            variants.add(head.variant());
            advance(head.run());
        }
        return new Product(key, variants);
    }

    private void advance(int run) throws IOException {
        Variant variant = runs.get(run).next();
        if (variant != null) {
            heads.add(new Head(variant, run));
        }
    }
}
