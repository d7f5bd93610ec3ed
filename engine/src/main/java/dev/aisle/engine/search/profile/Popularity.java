package dev.aisle.engine.search.profile;

import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.NumberReader;
import java.io.IOException;
import org.apache.lucene.util.NumericUtils;

/**
 * How popular each variant's product is, from 0 to 1. It blends the feed's {@code popularity} with the behavioural
 * signals, each as its logarithm over that of the highest. For one thread.
 */
public final class Popularity {
    /** Where both are known, the signals count this much, and the feed the rest. */
    private static final float LEARNED_SHARE = 0.7f;

    /** The number of {@link #level levels} from 0 to 1. */
    public static final int LEVELS = 1 << 20;

    private final NumberReader ranks;
    private final float feedScale;
    private final float learnedShare;
    private final float[] learned;

    /** {@code learned} has a value up to 1 for each variant, or is empty. */
    Popularity(Catalog catalog, float highestRank, float[] learned) {
        float highest = (float) Math.log1p(highestRank);
        this.learned = learned;
        this.ranks = catalog.numbers(Fields.RANK);
        this.learnedShare = learned.length == 0 ? 0 : highest > 0 ? LEARNED_SHARE : 1;
        this.feedScale = highest > 0 ? (1 - learnedShare) / highest : 0;
    }

    public boolean isKnown() {
        return feedScale > 0 || learnedShare > 0;
    }

    /** The popularity in fixed point, so that adding one boost to two of them never rounds their difference away. */
    public int level(int doc) throws IOException {
        return Math.round(LEVELS * of(doc));
    }

    /** Ascending reads are the cheapest. */
    public float of(int doc) throws IOException {
        return learnedShare == 0 ? fromFeed(doc) : fromFeed(doc) + learnedShare * learned[doc];
    }

    /** A bound for this variant and the rest of its segment, which is sorted by the feed's popularity. */
    public float maxFrom(int doc) throws IOException {
        return fromFeed(doc) + learnedShare;
    }

    private float fromFeed(int doc) throws IOException {
        return feedScale == 0
                ? 0
                : feedScale * (float) Math.log1p(NumericUtils.sortableIntToFloat((int) ranks.get(doc)));
    }
}
