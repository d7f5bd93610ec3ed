package dev.aisle.engine.search.reformulate;

import dev.aisle.engine.index.Records;
import dev.aisle.engine.record.FieldPatterns;
import dev.aisle.engine.reply.CountedQuery;
import dev.aisle.engine.reply.ProductHit;
import dev.aisle.engine.reply.Projection;
import dev.aisle.engine.reply.Reformulations;
import dev.aisle.engine.search.execute.match.WordMatcher;
import dev.aisle.engine.search.execute.rank.Hit;
import dev.aisle.engine.search.plan.words.SearchedFields;
import dev.aisle.engine.search.plan.words.WordQuery;
import dev.aisle.engine.search.suggest.CatalogQueries;
import dev.aisle.engine.search.suggest.PastQueries;
import dev.aisle.engine.search.suggest.SuggestContext;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.apache.lucene.util.FixedBitSet;

/** Works out the reformulations of one search. What the time budget leaves no room for is left out. For one use. */
public final class Reformulator {
    /** Fewer hits than this call for reduced queries and related products. */
    private static final int FEW_HITS = 10;

    private static final int PRODUCTS_OF_A_REDUCTION = 5;
    private static final int RELATED_QUERIES = 5;
    private static final int RELATED_PRODUCTS = 10;

    private final SuggestContext context;
    private final SearchedFields fields;
    private final WordMatcher match;
    private final FixedBitSet domain;
    private final Projection projection;
    private final Likeness likeness;

    /** {@code domain} holds the variants that meet all of the request's filters. */
    public Reformulator(SuggestContext context, WordQuery query, FixedBitSet domain, FieldPatterns fl)
            throws IOException {
        this.context = context;
        this.fields = query.fields();
        this.match = context.shard().matcher().matcher(query);
        this.domain = domain;
        this.projection = new Projection(fl, context.search().fields().hidden());
        this.likeness = new Likeness(context, fields);
    }

    /** {@code hits} are the variants that the search found, partial matches included. */
    public Reformulations of(FixedBitSet hits) throws IOException {
        if (match.tokens().isEmpty() || context.search().budget().isSpent()) {
            return new Reformulations(null, null, null, null);
        }
        FixedBitSet full = match.full(domain);
        int found = context.search().grouping().count(full);
        boolean isReducible = found < FEW_HITS && match.query().text().chunks().size() > 1;
        List<RelaxedQuery> reductions =
                isReducible ? new QueryRelaxer(context, fields, match, domain).findingMoreThan(found) : List.of();
        return new Reformulations(
                isReducible ? reduced(reductions) : null,
                relatedQueries(full, reductions),
                context.search().grouping().count(hits) < FEW_HITS ? relatedProducts(hits, reductions) : null,
                new RelatedBrands(context, likeness).of(match, domain));
    }

    private List<Reformulations.Reduced> reduced(List<RelaxedQuery> reductions) throws IOException {
        List<Reformulations.Reduced> reduced = new ArrayList<>();
        for (RelaxedQuery reduction : reductions) {
            List<Hit> hits = likeness.best(reduction.match(), reduction.variants(), PRODUCTS_OF_A_REDUCTION);
            reduced.add(new Reformulations.Reduced(
                    reduction.match().text(), reduction.markup(), reduction.total(), present(hits)));
        }
        return reduced;
    }

    /** What people searched for next, then the query with a further word, and after those the query with another word in the place of one. */
    private List<CountedQuery> relatedQueries(FixedBitSet full, List<RelaxedQuery> reductions) throws IOException {
        CatalogQueries queries = new CatalogQueries(context, fields, domain);
        queries.exclude(match.text());
        reductions.forEach(reduction -> queries.exclude(reduction.match().text()));
        List<CountedQuery> followed = new PastQueries(context, fields, domain).after(match.text());
        followed.forEach(query -> queries.exclude(query.query()));
        int wanted = Math.max(0, RELATED_QUERIES - followed.size());
        List<CountedQuery> related = new ArrayList<>(queries.draw(match, full, wanted));
        for (RelaxedQuery reduction : reductions) {
            related.addAll(queries.draw(reduction.match(), reduction.variants(), wanted - related.size()));
        }
        related.sort(Comparator.comparingInt(CountedQuery::total).reversed());
        related.addAll(0, followed);
        return related;
    }

    /** Products that people chose after the query or along with its hits. Then products like the hits, or without any, like those of the best reduced query. */
    private List<ProductHit> relatedProducts(FixedBitSet hits, List<RelaxedQuery> reductions) throws IOException {
        FixedBitSet examples = hits.scanIsEmpty() && !reductions.isEmpty()
                ? reductions.getFirst().variants()
                : hits;
        FixedBitSet others = domain.clone();
        context.search().grouping().removeProducts(others, hits);
        List<Hit> related =
                new ArrayList<>(Companions.of(context.scoring(), match, examples, others, RELATED_PRODUCTS));
        related.forEach(hit -> context.search().grouping().removeProduct(others, hit.doc()));
        if (related.size() < RELATED_PRODUCTS) {
            related.addAll(likeness.like(match, examples, Set.of(), others, RELATED_PRODUCTS - related.size()));
        }
        return present(related);
    }

    private List<ProductHit> present(List<Hit> hits) throws IOException {
        Records records = context.search().catalog().records();
        List<ProductHit> products = new ArrayList<>();
        for (Hit hit : hits) {
            products.add(new ProductHit(records.get(hit.doc()), projection, hit.score()));
        }
        return products;
    }
}
