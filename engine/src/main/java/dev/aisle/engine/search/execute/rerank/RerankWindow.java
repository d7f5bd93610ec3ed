package dev.aisle.engine.search.execute.rerank;

import dev.aisle.engine.search.execute.rank.Feature;
import dev.aisle.engine.search.execute.rank.Hit;
import dev.aisle.engine.search.execute.rank.RelevanceOrdering;
import dev.aisle.engine.view.SearchContext;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;

/**
 * The best hits of a list, in the default order, with all that a ranking model reads of them. The model is log-linear: it
 * multiplies a hit's score by
 *
 * <pre>exp(Σ weight × (input − the input's mean in the window))</pre>
 *
 * within a bound. It holds no part of a catalog, and is immutable.
 */
public final class RerankWindow {
    /** How many hits a model may reorder. It is fixed, so that no page depends on the page's size. */
    public static final int SIZE = 40;

    /** A model may at most double or halve a score. */
    private static final float BOUND = (float) Math.log(2);

    private final List<Hit> hits;
    private final int[] groups;
    private final float[] scores;
    private final float[] chosen;
    private final boolean[] leads;
    private final float[][] inputs;

    /**
     * A hit moves only among its neighbours of the same group, as {@code areAlike} tells by their variants. One that
     * leads by people's choices stays where it is.
     */
    public RerankWindow(
            SearchContext context, RelevanceOrdering relevance, List<Hit> hits, BiPredicate<Integer, Integer> areAlike)
            throws IOException {
        this.hits = List.copyOf(hits);
        int size = hits.size();
        groups = new int[size];
        scores = new float[size];
        chosen = new float[size];
        leads = new boolean[size];
        inputs = new float[ModelInput.ALL.size()][size];
        long[] byDoc = new long[size];
        for (int hit = 0; hit < size; hit++) {
            int doc = hits.get(hit).rankedDoc();
            byDoc[hit] = (long) doc << Integer.SIZE | hit;
            if (hit > 0) {
                int before = hits.get(hit - 1).rankedDoc();
                boolean isAlike = !relevance.leads(before) && areAlike.test(before, doc);
                groups[hit] = groups[hit - 1] + (isAlike ? 0 : 1);
            }
        }
        Arrays.sort(byDoc);
        int[] docs = new int[size];
        Arrays.setAll(docs, i -> (int) (byDoc[i] >> Integer.SIZE));
        ProductFacts[] facts = ProductFacts.of(context, docs);
        relevance.read(docs, (i, features, score, isExactTitle) -> {
            int hit = (int) byDoc[i];
            scores[hit] = score;
            chosen[hit] = Feature.CHOSEN.in(features);
            leads[hit] = isExactTitle || relevance.leads(docs[i]);
            for (int input = 0; input < inputs.length; input++) {
                inputs[input][hit] = ModelInput.ALL.get(input).of(features, facts[i]);
            }
        });
        for (float[] values : inputs) {
            centre(values);
        }
    }

    public List<Hit> hits() {
        return hits;
    }

    /** The same number for the hits that a model may exchange. */
    public int group(int hit) {
        return groups[hit];
    }

    /** The default score, without a lead by people's choices. */
    public float score(int hit) {
        return scores[hit];
    }

    /** The share by which the score was raised for what people chose after this query. */
    public float chosen(int hit) {
        return chosen[hit];
    }

    /** How far one of {@link ModelInput#ALL} is above its mean in the window. 0 where it is missing. */
    public float input(int input, int hit) {
        return inputs[input][hit];
    }

    /**
     * Each hit's factor. The lowest is 1, so that the window stays above the hits after it. A title that is the query, and a
     * product that leads by people's choices, get the highest, so that the model moves nothing past them.
     */
    public float[] factors(Map<String, Float> weights) {
        float[] ordered = ModelInput.inOrder(weights);
        float[] factors = new float[hits.size()];
        for (int input = 0; input < ordered.length; input++) {
            for (int hit = 0; hit < factors.length; hit++) {
                factors[hit] += ordered[input] * inputs[input][hit];
            }
        }
        float lowest = BOUND;
        float highest = -BOUND;
        for (int hit = 0; hit < factors.length; hit++) {
            factors[hit] = Math.clamp(factors[hit], -BOUND, BOUND);
            lowest = Math.min(lowest, factors[hit]);
            highest = Math.max(highest, factors[hit]);
        }
        for (int hit = 0; hit < factors.length; hit++) {
            factors[hit] = (float) Math.exp((leads[hit] ? highest : factors[hit]) - lowest);
        }
        return factors;
    }

    /** The hits' places in {@link #hits}, in the order that the factors give. Ties keep the default order. */
    public int[] order(float[] factors) {
        int[] order = new int[hits.size()];
        for (int hit = 0; hit < order.length; hit++) {
            int place = hit;
            for (; place > 0 && passes(hit, order[place - 1], factors); place--) {
                order[place] = order[place - 1];
            }
            order[place] = hit;
        }
        return order;
    }

    private boolean passes(int hit, int other, float[] factors) {
        return groups[hit] == groups[other] && scores[hit] * factors[hit] > scores[other] * factors[other];
    }

    private static void centre(float[] values) {
        double sum = 0;
        int count = 0;
        for (float value : values) {
            if (Float.isFinite(value)) {
                sum += value;
                count++;
            }
        }
        for (int i = 0; i < values.length; i++) {
            values[i] = Float.isFinite(values[i]) ? (float) (values[i] - sum / count) : 0;
        }
    }
}
