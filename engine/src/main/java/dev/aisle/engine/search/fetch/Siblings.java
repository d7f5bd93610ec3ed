package dev.aisle.engine.search.fetch;

import dev.aisle.engine.index.Grouping;
import dev.aisle.engine.index.Records;
import dev.aisle.engine.record.Variant;
import dev.aisle.engine.reply.HitVariant;
import dev.aisle.engine.reply.LazyList;
import dev.aisle.engine.reply.Projection;
import dev.aisle.engine.search.execute.Tier;
import dev.aisle.engine.view.SearchContext;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.lucene.util.FixedBitSet;

/** Lists the variants of a hit's product that the caller may see. Each costs a stored record. For one thread. */
final class Siblings {
    private final SearchContext context;
    private final FixedBitSet matches;
    private final Projection projection;
    private final Records records;

    Siblings(SearchContext context, FixedBitSet matches, Projection projection) {
        this.context = context;
        this.matches = matches;
        this.projection = projection;
        this.records = context.catalog().records();
    }

    /** {@code read} is the record of {@code hit}, which need not be read again. When the time is spent, only it is listed. */
    List<HitVariant> of(int hit, Variant read, Tier tier) throws IOException {
        Grouping grouping = context.catalog().grouping();
        int[] docs = IntStream.rangeClosed(grouping.first(hit), grouping.last(hit))
                .filter(context.visible()::get)
                .toArray();
        int[] counts = new VariantWords(context.catalog().layout(), tier.match()).counts(docs);
        Arrays.setAll(counts, i -> matches.get(docs[i]) ? counts[i] : 0);
        int most = Arrays.stream(counts).max().orElse(0);
        List<HitVariant> variants = new LazyList<>(
                docs.length,
                i -> new HitVariant(
                        docs[i] == hit ? read : records.get(docs[i]),
                        projection,
                        matches.get(docs[i]),
                        most > 0 && counts[i] == most));
        return context.budget().isSpent() ? List.of(variants.get(Arrays.binarySearch(docs, hit))) : variants;
    }
}
