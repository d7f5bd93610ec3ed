package dev.aisle.engine.search;

import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.FilteredReader;
import dev.aisle.engine.index.LruCache;
import dev.aisle.engine.index.MaskedFields;
import dev.aisle.engine.index.SubsetReader;
import dev.aisle.engine.search.execute.filter.Conditions;
import dev.aisle.engine.settings.Settings;
import dev.aisle.engine.view.View;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.SequencedMap;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The slices of one catalog under the filters that bound its callers. It keeps the latest few. Thread-safe. */
final class Bounds {
    /** Each takes a bit a variant, and at most eight bytes for each word of the catalog. */
    private static final int KEPT = 16;

    private final LruCache cache = new LruCache(4 << 20);
    private final Catalog catalog;
    private final MaskedFields closed;
    private final Set<String> declared;
    private final SequencedMap<String, FilteredReader> latest = new LinkedHashMap<>();
    private @Nullable FilteredReader forShoppers;

    /** A field that {@code allowed_filters} names is one under every bound, so that one page can serve all callers. */
    Bounds(Catalog catalog, Settings settings) {
        this.catalog = catalog;
        closed = MaskedFields.of(catalog, settings.privateFields());
        declared = settings.allowedFilters().patterns().stream()
                .filter(pattern -> !pattern.contains("*"))
                .collect(Collectors.toUnmodifiableSet());
    }

    /** The slice of a caller who has no filter. */
    FilteredReader unfiltered(boolean trusted) throws IOException {
        return trusted || closed.isEmpty() ? FilteredReader.whole(catalog, trusted, cache) : withoutClosedSlots();
    }

    /** Being the shop's own, the filter may name any field, and so needs a view that is {@code trusted}. */
    FilteredReader within(String fq, View trusted) throws IOException {
        FilteredReader slice = recall(fq);
        if (slice == null) {
            slice = new SubsetReader(catalog, Conditions.within(trusted, fq), declared, closed);
            if (!trusted.budget().ranOut()) { // Or it may have lost variants that belong in it.
                keep(fq, slice);
            }
        }
        return slice;
    }

    private synchronized FilteredReader withoutClosedSlots() throws IOException {
        if (forShoppers == null) {
            forShoppers = new SubsetReader(catalog, catalog.all(), Set.of(), closed);
        }
        return forShoppers;
    }

    private synchronized @Nullable FilteredReader recall(String fq) {
        FilteredReader slice = latest.get(fq);
        if (slice != null) {
            latest.putLast(fq, slice);
        }
        return slice;
    }

    private synchronized void keep(String fq, FilteredReader slice) {
        latest.putLast(fq, slice);
        if (latest.size() > KEPT) {
            latest.pollFirstEntry();
        }
    }
}
