package dev.aisle.engine.search.plan.spell;

import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.search.execute.match.WordMatcher;
import dev.aisle.engine.view.View;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/** The visible variants that hold each required word of a query, against which guesses are weighed. For one thread. */
final class CooccurrenceModel {
    /** The odds that are left to a guess that never occurs with a word. */
    private static final float NEVER_TOGETHER = 0.3f;
    /** The words of a query are not independent, so their evidence does not add up in full. */
    private static final float DAMPING = 0.7f;

    private static final float SMOOTHING = 3f;
    private static final float FITS_ALL = 1.5f;

    /** Catalogs have typos too. A word in so few variants may be one. */
    private static final int RARE = 2;

    private final FixedBitSet visible;
    private final FixedBitSet scratch;
    private final int catalogSize;
    private final List<Token> tokens;

    /** Hidden variants too, so each is met only with a set of visible ones. */
    private final Map<Integer, FixedBitSet> holding = new HashMap<>();

    private final int[] counts;

    CooccurrenceModel(View view, WordMatcher match) throws IOException {
        visible = view.visible();
        scratch = view.catalog().none();
        catalogSize = view.reader().size();
        tokens = match.tokens();
        counts = new int[tokens.size()];
        for (int word = 0; word < counts.length; word++) {
            if (match.words().get(word).required()) {
                replace(word, match.holding(word));
            }
        }
    }

    int count(int word) {
        return counts[word];
    }

    void replace(int word, @Nullable FixedBitSet variants) {
        counts[word] = variants == null ? 0 : (int) FixedBitSet.intersectionCount(variants, visible);
        holding.compute(word, (_, _) -> counts[word] == 0 ? null : variants);
    }

    /** Whether a word other than those that the guess replaces is known. */
    boolean hasOthers(Guess guess) {
        return !others(guess.first(), guess.end()).isEmpty();
    }

    /** How many of the variants hold all the other known words. */
    int withAll(Guess guess, FixedBitSet variants) {
        return withAll(others(guess.first(), guess.end()), variants);
    }

    /** Whether one of the variants holds another word that is more than a number. */
    boolean withAny(Guess guess, FixedBitSet variants) {
        return others(guess.first(), guess.end()).stream()
                .anyMatch(word -> tokens.get(word).isWord() && variants.intersects(variantsOf(word)));
    }

    /** Whether at least {@code least} variants hold all the other words, and none of them this one; or it is very rare. */
    boolean isStray(int word, int least) {
        List<Integer> others = others(word, word + 1);
        return counts[word] > 0
                && withAll(others, visible) >= least
                && (counts[word] <= RARE || withAll(others, variantsOf(word)) == 0);
    }

    /** The log of how much likelier the other words are beside the guess than anywhere, each taken on its own. */
    double support(Guess guess, FixedBitSet variants, int count) {
        double support = 0;
        for (int word : others(guess.first(), guess.end())) {
            double anywhere = (double) counts[word] / catalogSize;
            long together = FixedBitSet.intersectionCount(variants, variantsOf(word));
            support += Math.log(NEVER_TOGETHER + together / (anywhere * (count + SMOOTHING)));
        }
        boolean fitsAll = hasOthers(guess) && withAll(guess, variants) > 0;
        return DAMPING * support + (fitsAll ? FITS_ALL : 0);
    }

    private int withAll(List<Integer> words, FixedBitSet variants) {
        long[] all = scratch.getBits();
        System.arraycopy(variants.getBits(), 0, all, 0, all.length);
        words.forEach(word -> scratch.and(variantsOf(word)));
        return (int) FixedBitSet.intersectionCount(scratch, visible);
    }

    private List<Integer> others(int first, int end) {
        return holding.keySet().stream()
                .filter(word -> word < first || word >= end)
                .toList();
    }

    private FixedBitSet variantsOf(int word) {
        return Objects.requireNonNull(holding.get(word));
    }
}
