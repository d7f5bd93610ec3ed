package dev.aisle.builder.signals;

import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.signals.SignalsFile;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Gives the products that interactions name dense numbers, in the order they are first met. For one thread. */
final class ProductOrdinals {
    /** Bounds the cache of ids, which a client could otherwise fill with made-up ones. */
    private static final int MOST_REMEMBERED = 1_000_000;

    private final Catalog catalog;
    private final Map<String, Integer> ofId = new HashMap<>();
    private final Map<String, Integer> ofKey = new LinkedHashMap<>();

    ProductOrdinals(Catalog catalog) {
        this.catalog = catalog;
    }

    /** Gives the products of a signals file the numbers that they have there. Call it first. */
    void continueFrom(SignalsFile signals) {
        for (int product = 0; product < signals.products(); product++) {
            ofKey.put(signals.productKey(product).utf8ToString(), product);
        }
    }

    /** The number of the product that has a variant with this id, or else this key. -1 if the catalog has none. */
    int of(String id) throws IOException {
        Integer known = ofId.get(id);
        if (known != null) {
            return known;
        }
        String key = catalog.productKeyOf(id);
        int number = key == null ? -1 : ofKey.computeIfAbsent(key.equals(id) ? id : key, _ -> ofKey.size());
        if (ofId.size() == MOST_REMEMBERED) {
            ofId.clear();
        }
        ofId.put(id, number);
        return number;
    }

    /** In the order of their numbers. */
    Set<String> keys() {
        return ofKey.keySet();
    }
}
