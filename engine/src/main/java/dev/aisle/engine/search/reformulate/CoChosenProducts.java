package dev.aisle.engine.search.reformulate;

import dev.aisle.engine.index.signals.Affinities;
import dev.aisle.engine.index.signals.PastQuery;
import dev.aisle.engine.index.signals.SignalsWriter;
import dev.aisle.engine.index.signals.WeightAccumulator;
import dev.aisle.engine.search.execute.match.WordMatcher;
import dev.aisle.engine.search.execute.rank.BrowseOrdering;
import dev.aisle.engine.search.execute.rank.Hit;
import dev.aisle.engine.search.execute.rank.ScoringContext;
import dev.aisle.engine.search.profile.BehaviouralSignals;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.FixedBitSet;

/** Item-to-item collaborative filtering: the products that people chose after a query, or along with its hits. */
final class CoChosenProducts {
    private static final int EXAMPLES = 10;

    private CoChosenProducts() {}

    /** The best of them {@code among} a set. A hit's score is the strength of the association. */
    static List<Hit> of(ScoringContext context, WordMatcher match, FixedBitSet examples, FixedBitSet among, int count)
            throws IOException {
        BehaviouralSignals signals = context.signals();
        var weights = new WeightAccumulator(EXAMPLES * SignalsWriter.MOST_NEIGHBOURS);
        PastQuery past = signals.pastQuery(match.text());
        if (past != null && past.people() >= context.fewestPeople()) {
            signals.addTo(weights, past.chosen(), 1);
        }
        for (Hit example : new BrowseOrdering(context).top(examples, EXAMPLES)) {
            signals.addTo(weights, signals.neighbours(example.doc()), 1);
        }
        Affinities ranked = weights.top(weights.size(), _ -> true);
        var hits = new ArrayList<Hit>();
        for (int i = 0; i < ranked.size() && hits.size() < count; i++) {
            int doc = inStock(context, ranked.product(i), among);
            if (doc >= 0) {
                hits.add(new Hit(doc, ranked.weight(i)));
            }
        }
        return hits;
    }

    private static int inStock(ScoringContext context, int first, FixedBitSet among) {
        for (int doc = first; doc <= context.catalog().grouping().last(first); doc++) {
            if (among.get(doc) && !context.catalog().soldOut().get(doc)) {
                return doc;
            }
        }
        return -1;
    }
}
