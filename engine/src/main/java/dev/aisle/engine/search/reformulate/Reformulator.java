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

/** Works out the reformulations of one search, as many as the time budget allows. For one use. */
public final class Reformulator {
    /** Relaxed queries and related products are offered when there are fewer hits than this. */
    private static final int FEW_HITS = 10;

    private static final int PRODUCTS_PER_RELAXATION = 5;
    private static final int RELATED_QUERIES = 5;
    private static final int RELATED_PRODUCTS = 10;

    private final SuggestContext context;
    private final SearchedFields fields;
    private final WordMatcher match;
    private final FixedBitSet domain;
    private final Projection projection;
    private final MoreLikeThis moreLikeThis;

    /** {@code domain} holds the variants that meet all of the request's filters. */
    public Reformulator(SuggestContext context, WordQuery query, FixedBitSet domain, FieldPatterns fl)
            throws IOException {
        this.context = context;
        this.fields = query.fields();
        this.match = context.shard().matcher().matcher(query);
        this.domain = domain;
        this.projection = new Projection(fl, context.fields().hidden());
        this.moreLikeThis = new MoreLikeThis(context, fields);
    }

    /** {@code hits} are the variants that the search found, partial matches included. */
    public Reformulations of(FixedBitSet hits) throws IOException {
        if (match.tokens().isEmpty() || context.budget().isSpent()) {
            return new Reformulations(null, null, null, null);
        }
        FixedBitSet full = match.full(domain);
        int found = context.count(full);
        boolean isRelaxable = found < FEW_HITS && match.query().text().chunks().size() > 1;
        List<RelaxedQuery> relaxations =
                isRelaxable ? new QueryRelaxer(context, fields, match, domain).findingMoreThan(found) : List.of();
        return new Reformulations(
                isRelaxable ? reduced(relaxations) : null,
                relatedQueries(full, relaxations),
                context.count(hits) < FEW_HITS ? relatedProducts(hits, relaxations) : null,
                new RelatedBrands(context, moreLikeThis).of(match, domain));
    }

    private List<Reformulations.Reduced> reduced(List<RelaxedQuery> relaxations) throws IOException {
        List<Reformulations.Reduced> reduced = new ArrayList<>();
        for (RelaxedQuery relaxed : relaxations) {
            List<Hit> hits = moreLikeThis.best(relaxed.match(), relaxed.variants(), PRODUCTS_PER_RELAXATION);
            reduced.add(new Reformulations.Reduced(
                    relaxed.match().text(), relaxed.markup(), relaxed.total(), present(hits)));
        }
        return reduced;
    }

    /** What people searched for next; then the query with a word added; then relaxed queries with a word added. */
    private List<CountedQuery> relatedQueries(FixedBitSet full, List<RelaxedQuery> relaxations) throws IOException {
        CatalogQueries queries = new CatalogQueries(context, fields, domain);
        queries.exclude(match.text());
        relaxations.forEach(relaxed -> queries.exclude(relaxed.match().text()));
        List<CountedQuery> followed = new PastQueries(context, fields, domain).after(match.text());
        followed.forEach(query -> queries.exclude(query.query()));
        int wanted = Math.max(0, RELATED_QUERIES - followed.size());
        List<CountedQuery> related = new ArrayList<>(queries.draw(match, full, wanted));
        for (RelaxedQuery relaxed : relaxations) {
            related.addAll(queries.draw(relaxed.match(), relaxed.variants(), wanted - related.size()));
        }
        related.sort(Comparator.comparingInt(CountedQuery::total).reversed());
        related.addAll(0, followed);
        return related;
    }

    /** Products that people also chose, then products like the hits or, without any, like the best relaxed query's. */
    private List<ProductHit> relatedProducts(FixedBitSet hits, List<RelaxedQuery> relaxations) throws IOException {
        FixedBitSet examples = hits.scanIsEmpty() && !relaxations.isEmpty()
                ? relaxations.getFirst().variants()
                : hits;
        FixedBitSet others = domain.clone();
        context.search().grouping().removeProducts(others, hits);
        List<Hit> related =
                new ArrayList<>(CoChosenProducts.of(context.scoring(), match, examples, others, RELATED_PRODUCTS));
        related.forEach(hit -> context.search().grouping().removeProduct(others, hit.doc()));
        if (related.size() < RELATED_PRODUCTS) {
            related.addAll(moreLikeThis.like(match, examples, Set.of(), others, RELATED_PRODUCTS - related.size()));
        }
        return present(related);
    }

    private List<ProductHit> present(List<Hit> hits) throws IOException {
        Records records = context.catalog().records();
        List<ProductHit> products = new ArrayList<>();
        for (Hit hit : hits) {
            products.add(new ProductHit(records.get(hit.doc()), projection, hit.score()));
        }
        return products;
    }
}
