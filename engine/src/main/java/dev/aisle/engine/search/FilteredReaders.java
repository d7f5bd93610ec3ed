package dev.aisle.engine.search;

import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.FilteredReader;
import dev.aisle.engine.index.LruCache;
import dev.aisle.engine.index.MaskedFields;
import dev.aisle.engine.index.SubsetReader;
import dev.aisle.engine.settings.Settings;
import dev.aisle.engine.view.TimeBudget;
import java.io.IOException;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.IOSupplier;
import org.jspecify.annotations.Nullable;

/** Gives each caller its reader of one catalog. It keeps those of the latest few tokens' filters. Thread-safe. */
final class FilteredReaders {
    /** Each takes a bit a variant, and at most eight bytes for each word of the catalog. */
    private static final int KEPT = 16;

    private static final int WORD_CACHE_BYTES = 8 << 20;

    private final Catalog catalog;
    private final MaskedFields masked;
    private final Set<String> declared;
    private final LruCache words = new LruCache(WORD_CACHE_BYTES);
    private final LruCache latest = LruCache.ofEntries(KEPT);
    private @Nullable FilteredReader forShoppers;

    private record Key(String fq) implements LruCache.Key<FilteredReader> {}

    /** A field that {@code allowed_filters} names exists under every token's filter, so that one page can serve all callers. */
    FilteredReaders(Catalog catalog, Settings settings) {
        this.catalog = catalog;
        masked = MaskedFields.of(catalog, settings.privateFields());
        declared = settings.allowedFilters().patterns().stream()
                .filter(pattern -> !pattern.contains("*"))
                .collect(Collectors.toUnmodifiableSet());
    }

    /** The reader of a caller who has no filter. */
    FilteredReader unfiltered(boolean trusted) throws IOException {
        return trusted || masked.isEmpty() ? FilteredReader.whole(catalog, trusted, words) : withoutMaskedFields();
    }

    /** {@code run} gives the variants that meet the filter. It is called only if the reader has not been kept. */
    FilteredReader within(String fq, TimeBudget budget, IOSupplier<FixedBitSet> run) throws IOException {
        FilteredReader reader = latest.get(new Key(fq));
        if (reader == null) {
            reader = new SubsetReader(catalog, run.get(), declared, masked);
            if (!budget.ranOut()) { // Or it may have lost variants that belong in it.
                latest.put(new Key(fq), reader, 0);
            }
        }
        return reader;
    }

    private synchronized FilteredReader withoutMaskedFields() throws IOException {
        if (forShoppers == null) {
            forShoppers = new SubsetReader(catalog, catalog.all(), Set.of(), masked);
        }
        return forShoppers;
    }
}
