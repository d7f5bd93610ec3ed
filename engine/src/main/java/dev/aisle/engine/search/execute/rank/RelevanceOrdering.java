package dev.aisle.engine.search.execute.rank;

import dev.aisle.engine.reply.Explanation;
import dev.aisle.engine.search.execute.match.ExpansionPostings;
import dev.aisle.engine.search.execute.match.SearchedFields;
import dev.aisle.engine.search.execute.match.WordMatcher;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.NumericUtils;
import org.jspecify.annotations.Nullable;

/** Orders variants by their {@link Relevance}, and explains it. For one thread. */
public final class RelevanceOrdering implements Ordering {
    private final ScoringContext context;
    private final WordMatcher match;
    private final SearchedFields fields;
    private final Relevance relevance;
    private final Scorer scorer;
    private final Pruner pruner;

    public RelevanceOrdering(ScoringContext context, WordMatcher match, SearchedFields fields) throws IOException {
        this(context, match, fields, null);
    }

    /** With a {@code closeness}, meaning is blended into the score. */
    public RelevanceOrdering(
            ScoringContext context, WordMatcher match, SearchedFields fields, @Nullable SemanticSimilarity closeness)
            throws IOException {
        this.context = context;
        this.fields = fields;
        this.match = match;
        this.relevance = new Relevance(context, match, fields, closeness);
        this.scorer = new Scorer(context, new Evidence(match, fields), relevance);
        this.pruner = new Pruner(context, match, relevance, new Reach(context, match, fields), scorer);
    }

    @Override
    public List<Hit> top(FixedBitSet variants, int count) throws IOException {
        var best = new BestProducts(context, count);
        pruner.offer(variants, best);
        return best.docs().stream()
                .map(doc -> new Hit(doc, NumericUtils.sortableIntToFloat(best.keyOf(doc))))
                .toList();
    }

    /** The score of one variant. Ascending reads are the cheapest. */
    public float score(int doc) throws IOException {
        return scorer.score(doc);
    }

    /** How much of the words one variant holds, whatever its title is like. */
    public float share(int doc) throws IOException {
        return scorer.share(doc);
    }

    public Explanation.Score explain(int doc) throws IOException {
        score(doc);
        List<Explanation.Word> words = new ArrayList<>();
        for (int word = 0; word < match.words().size(); word++) {
            List<Explanation.Finding> found = new ArrayList<>();
            for (ExpansionPostings expansion : match.expansions()) {
                int signal = expansion.standsFor(word) ? expansion.signal(doc) : 0;
                if (signal != 0) {
                    found.add(new Explanation.Finding(
                            fields.name(expansion.zone(), signal),
                            expansion.type().name().toLowerCase(Locale.ROOT),
                            expansion.type().credit() * fields.weight(expansion.zone(), signal)));
                }
            }
            words.add(new Explanation.Word(match.words().get(word).token().text(), relevance.weight(word), found));
        }
        return new Explanation.Score(words, relevance.factors());
    }
}
