package dev.aisle.engine.search.execute.rank;

import dev.aisle.engine.search.execute.match.WordMatcher;
import dev.aisle.engine.search.execute.match.Zone;
import java.io.IOException;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds the exact best matches without scoring them all. A large set is split by where its variants hold the weightiest word:
 * in the title, elsewhere or nowhere. After the words it is split again, to set apart those that suit the shopper and the
 * exceptions to the words' {@link Reach}. Each part has a {@link Ceiling} on its scores. The likelier half goes first, and a
 * part whose ceiling is below the page's worst score is never read. For one thread.
 */
final class Pruner {
    /** Fewer variants are sooner scored than told apart by more than their words. */
    private static final int LARGE_SET = 4 * Evidence.BLOCK;

    private final ScoringContext context;
    private final WordMatcher match;
    private final Relevance relevance;
    private final Reach reach;
    private final Scorer scorer;
    private final int smallSet;
    private final float mostPopular;
    private final int[] byWeight;
    /** For each word, the most that it counts for outside the title. */
    private final float[] elsewhere;

    private final @Nullable FixedBitSet[] inTitle;

    Pruner(ScoringContext context, WordMatcher match, Relevance relevance, Reach reach, Scorer scorer) {
        this.context = context;
        this.match = match;
        this.relevance = relevance;
        this.reach = reach;
        this.scorer = scorer;
        smallSet = Math.max(Evidence.BLOCK, context.catalog().variants() / 1000);
        mostPopular = relevance.popularity().isKnown() ? 1 : 0;
        byWeight = IntStream.range(0, match.words().size())
                .boxed()
                .sorted(Comparator.comparingDouble(word -> -relevance.weight(word)))
                .mapToInt(Integer::intValue)
                .toArray();
        elsewhere = new float[byWeight.length];
        for (int word = 0; word < elsewhere.length; word++) {
            elsewhere[word] = reach.elsewhere(word);
        }
        inTitle = new FixedBitSet[byWeight.length];
    }

    /** Offers every variant that can be among the best. */
    void offer(FixedBitSet variants, BestProducts best) throws IOException {
        splitByWord(
                variants,
                0,
                bounded(new Prospect(0, -1, -1, true, context.profile().isKnown()), elsewhere),
                best);
    }

    private void splitByWord(FixedBitSet variants, int depth, Prospect prospect, BestProducts best) throws IOException {
        int size = variants.cardinality();
        if (depth == byWeight.length || size <= smallSet) {
            splitBySuiting(variants, size, prospect, best);
            return;
        }
        int word = byWeight[depth];
        FixedBitSet part = variants.clone();
        part.and(inTitle(word));
        splitByWord(part, depth + 1, prospect, best);

        Prospect outside = bounded(prospect.outsideTitle(word), elsewhere);
        part = elsewhere[word] > 0 ? contenders(variants, outside, best) : null;
        if (part != null) {
            part.andNot(inTitle(word));
            part.and(match.holding(word));
            splitByWord(part, depth + 1, outside, best);
        }

        Prospect without = bounded(prospect.without(word), elsewhere);
        part = contenders(variants, without, best);
        if (part != null) {
            part.andNot(match.holding(word));
            splitByWord(part, depth + 1, without, best);
        }
    }

    private void splitBySuiting(FixedBitSet variants, int size, Prospect prospect, BestProducts best)
            throws IOException {
        if (size < LARGE_SET || !prospect.maySuit()) {
            splitByFields(variants, size, prospect, best);
            return;
        }
        FixedBitSet part = context.profile().among(variants);
        int suited = part.cardinality();
        splitByFields(part, suited, prospect, best);
        part.xor(variants);
        splitByFields(part, size - suited, prospect.unsuited(), best);
    }

    private void splitByFields(FixedBitSet variants, int size, Prospect prospect, BestProducts best)
            throws IOException {
        if (!canEnter(prospect, best)) {
            return;
        }
        if (size < LARGE_SET) {
            score(variants, prospect, best);
            return;
        }
        FixedBitSet part = context.catalog().none();
        float[] usually = new float[elsewhere.length];
        for (int word = 0; word < usually.length; word++) {
            usually[word] = (prospect.held() >>> word & 1) == 0 ? 0 : reach.usuallyElsewhere(word, size, part);
        }
        Prospect usual = bounded(prospect, usually);
        if (usual.share() == prospect.share()) {
            splitByNaming(variants, size, prospect, best);
            return;
        }
        part.and(variants);
        score(part, prospect, best);
        part.xor(variants);
        splitByNaming(part, part.cardinality(), usual, best);
    }

    private void splitByNaming(FixedBitSet variants, int size, Prospect prospect, BestProducts best)
            throws IOException {
        FixedBitSet part = size >= LARGE_SET && relevance.mostNaming(prospect.inTitle()) > 0 && canEnter(prospect, best)
                ? reach.naming(relevance.head(), size)
                : null;
        if (part == null) {
            score(variants, prospect, best);
            return;
        }
        part.and(variants);
        score(part, prospect, best);
        part.xor(variants);
        score(part, prospect.unnamed(), best);
    }

    private void score(FixedBitSet variants, Prospect prospect, BestProducts best) throws IOException {
        scorer.offerAll(variants, new Ceiling(relevance, prospect), best);
    }

    private Prospect bounded(Prospect prospect, float[] mostElsewhere) {
        return prospect.sharing(relevance.mostShare(prospect, mostElsewhere));
    }

    /** A new set of the variants that could reach the page: all, those that suit the shopper, or null. */
    private @Nullable FixedBitSet contenders(FixedBitSet variants, Prospect prospect, BestProducts best) {
        if (canEnter(prospect.unsuited(), best)) {
            return variants.clone();
        }
        return prospect.maySuit() && canEnter(prospect, best)
                ? context.profile().among(variants)
                : null;
    }

    private boolean canEnter(Prospect prospect, BestProducts best) {
        return !(best.isFull() && context.budget().ranOut())
                && Ceiling.canEnter(new Ceiling(relevance, prospect).of(0, mostPopular), best);
    }

    private FixedBitSet inTitle(int word) throws IOException {
        FixedBitSet variants = inTitle[word];
        if (variants == null) {
            variants = match.union(word, expansion -> expansion.zone() == Zone.TITLE);
            inTitle[word] = variants;
        }
        return variants;
    }
}
