package dev.aisle.engine.search.execute.rank;

import dev.aisle.engine.reply.Explanation;
import dev.aisle.engine.search.execute.match.ExpansionPostings;
import dev.aisle.engine.search.execute.match.WordMatcher;
import dev.aisle.engine.search.plan.QueryChoices;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.SequencedMap;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.NumericUtils;
import org.jspecify.annotations.Nullable;

/**
 * Orders variants by their score under the {@link RelevanceModel}, and explains a score. The few products that lead by
 * people's choices gain more than the model can give, so they are scored apart, and loosen no bound. For one thread.
 */
public final class RelevanceOrdering implements Ordering {
    /** Above any score of the model. */
    private static final float LEAST_LEAD = 20;

    /** What all of a query's choices add to that. The words then decide only between nearly equal shares. */
    private static final float LEAD_OF_ALL = 100;

    private final ScoringContext context;
    private final ScoringQuery query;
    private final BlockScorer scorer;

    /** With a {@code similarity}, the score is hybrid: it has {@link Feature#MEANING} beside the lexical features. */
    public RelevanceOrdering(
            ScoringContext context, WordMatcher matcher, @Nullable SemanticSimilarity similarity, QueryChoices choices)
            throws IOException {
        this.context = context;
        query = new ScoringQuery(context, matcher, similarity, choices);
        scorer = new BlockScorer(context, query);
    }

    @Override
    public List<Hit> top(FixedBitSet variants, int count) throws IOException {
        if (!query.chosen.hasLeaders()) {
            return pruned(variants, count);
        }
        var leaders = new TopProductsCollector(context, count);
        FixedBitSet others = variants.clone();
        for (int doc : query.chosen.leaders()) {
            if (others.getAndClear(doc)) {
                leaders.collect(doc, NumericUtils.floatToSortableInt(score(doc)));
            }
        }
        List<Hit> hits = new ArrayList<>(hitsOf(leaders));
        if (hits.size() < count && !others.scanIsEmpty()) {
            hits.addAll(pruned(others, count - hits.size()));
        }
        return hits;
    }

    /** Whether people's choices put a variant before all that only match the words. */
    public boolean leads(int doc) {
        return query.chosen.lead(doc) > 0;
    }

    @Override
    public SortKey keyOf(Hit hit) throws IOException {
        return new IndexOrdering(context).keyOf(hit).after(SortKey.Part.of(-score(hit.rankedDoc())));
    }

    /** The score of one variant. Ascending reads are the cheapest. */
    public float score(int doc) throws IOException {
        float[] features = scorer.features(doc);
        return RelevanceModel.score(features) + lead(doc, features);
    }

    /** A new vector of one variant's {@link Feature features}. Ascending reads are the cheapest. */
    public float[] features(int doc) throws IOException {
        return scorer.features(doc).clone();
    }

    /** Takes what is read of one of several variants. The next call overwrites {@code features}. */
    public interface Reading {
        void accept(int index, float[] features, float score, boolean isExactTitle);
    }

    /** Reads the features of some ascending variants, which is cheaper than one by one. */
    public void read(int[] ascending, Reading reading) throws IOException {
        scorer.read(ascending, reading);
    }

    /** The weighted share of the query's words that one variant holds, wherever in its title they stand. */
    public float share(int doc) throws IOException {
        return scorer.wordShare(doc);
    }

    public Explanation.Score explain(int doc) throws IOException {
        List<Explanation.Word> words = new ArrayList<>();
        for (int word = 0; word < query.size(); word++) {
            List<Explanation.Finding> found = new ArrayList<>();
            for (ExpansionPostings expansion : query.matcher.expansions()) {
                int payload = expansion.standsFor(word) ? expansion.payload(doc) : 0;
                if (payload != 0) {
                    String field = query.fields.name(expansion.zone(), payload);
                    found.add(
                            new Explanation.Finding(field, nameOf(expansion.type()), query.impact(expansion, payload)));
                }
            }
            words.add(
                    new Explanation.Word(query.matcher.words().get(word).token().text(), query.weights[word], found));
        }
        float[] features = features(doc);
        SequencedMap<String, Float> factors = new LinkedHashMap<>();
        for (Feature feature : Feature.values()) {
            factors.put(nameOf(feature), feature.in(features));
        }
        if (leads(doc)) {
            factors.put("lead", lead(doc, features));
        }
        return new Explanation.Score(words, factors);
    }

    private List<Hit> pruned(FixedBitSet variants, int count) throws IOException {
        var top = new TopProductsCollector(context, count);
        new MaxScorePruner(context, query, scorer, top).collect(variants);
        return hitsOf(top);
    }

    private float lead(int doc, float[] features) {
        float share = query.chosen.lead(doc);
        return share == 0 ? 0 : LEAST_LEAD + LEAD_OF_ALL * share * (1 + Feature.PERSONAL.in(features));
    }

    private static List<Hit> hitsOf(TopProductsCollector top) {
        return top.hits((doc, score) -> new Hit(doc, NumericUtils.sortableIntToFloat(score)));
    }

    private static String nameOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
