package dev.aisle.engine.search.execute.filter;

import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.codec.Ids;
import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.Grouping;
import dev.aisle.engine.index.LruCache;
import dev.aisle.engine.index.TermLookup;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.view.SearchContext;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;

/** Finds the variants that ids name. For one thread. */
public final class IdLookup {
    private record CacheKey(List<String> ids) implements LruCache.Key<int[]> {}

    private final Catalog catalog;
    private final TermLookup variants;
    private final TermLookup products;
    private final FixedBitSet visible;
    private final Grouping grouping;
    private final boolean knowsGroups;

    /** For the ids of a request. If {@code product_group_id} is private, it names nothing. */
    public IdLookup(SearchContext context) throws IOException {
        this(context, context.fields().isVisible(StandardField.PRODUCT_GROUP_ID.key()));
    }

    private IdLookup(SearchContext context, boolean knowsGroups) throws IOException {
        this.knowsGroups = knowsGroups;
        catalog = context.catalog();
        variants = catalog.terms(Fields.ID);
        products = catalog.terms(Fields.PRODUCT);
        visible = context.visible();
        grouping = context.grouping();
    }

    /** For the ids of the settings. */
    public static IdLookup ofShop(SearchContext context) throws IOException {
        return new IdLookup(context, true);
    }

    /** The visible variant with this {@code product_id}, or -1. */
    public int variant(String id) throws IOException {
        return variants.find(Ids.term(id)).firstIn(visible);
    }

    /** A visible variant with this {@code product_id}, or else all those with this {@code product_group_id}. */
    public List<Integer> docs(String id) throws IOException {
        int variant = variant(id);
        if (variant >= 0) {
            return List.of(variant);
        }
        int first = knowsGroups ? products.find(new BytesRef(id)).firstIn(visible) : -1;
        return first < 0
                ? List.of()
                : IntStream.rangeClosed(first, catalog.grouping().last(first))
                        .filter(visible::get)
                        .boxed()
                        .toList();
    }

    /** The variants that ids of the settings name, which are the same for every request. Shared: do not change it. */
    public static int[] docsOfShop(SearchContext context, List<String> ids) throws IOException {
        if (ids.isEmpty()) {
            return new int[0];
        }
        LruCache cache = context.reader().cache();
        int[] docs = cache.get(new CacheKey(ids));
        if (docs == null) {
            IdLookup lookup = ofShop(context);
            IntStream.Builder found = IntStream.builder();
            for (String id : ids) {
                lookup.docs(id).forEach(found::add);
            }
            docs = found.build().toArray();
            if (cache.admits()) {
                cache.put(new CacheKey(ids), docs, (long) Integer.BYTES * (docs.length + ids.size()));
            }
        }
        return docs;
    }

    /** A new set of every variant of the hits that the ids name. */
    public FixedBitSet products(Collection<String> ids) throws IOException {
        FixedBitSet all = catalog.none();
        for (String id : ids) {
            docs(id).forEach(doc -> grouping.addProduct(all, grouping.first(doc)));
        }
        return all;
    }

    /** A new set of what the ids name. */
    public FixedBitSet all(Collection<String> ids) throws IOException {
        FixedBitSet all = catalog.none();
        for (String id : ids) {
            docs(id).forEach(all::set);
        }
        return all;
    }
}
