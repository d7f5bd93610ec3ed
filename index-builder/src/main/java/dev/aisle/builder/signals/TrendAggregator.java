package dev.aisle.builder.signals;

import dev.aisle.engine.events.Interaction;
import dev.aisle.engine.index.signals.Affinities;
import dev.aisle.engine.index.signals.RecommendationTables;
import dev.aisle.engine.index.signals.SignalsWriter;
import dev.aisle.engine.search.profile.BehaviouralSignals;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.util.ArrayUtil;

/**
 * Finds the products that are gaining interest: those whose last week exceeds their average of the four weeks before, by
 * the most standard deviations of a Poisson count. A person counts once a week for a product. For one thread.
 */
final class TrendAggregator {
    private static final int DAYS = 7;
    private static final int EARLIER_WEEKS = 4;
    private static final float LEAST_GROWTH = 1.5f;

    /** Added to what is expected, so that a rise from nothing to a few is no great surprise. */
    private static final float SMOOTHING = 2;

    /** The busiest day counts in full up to a few people over this multiple of the next one. Beyond that it is a burst, and its logarithm counts. */
    private static final float ORDINARY_PEAK = 2;

    private final long newest;

    /** This person's strongest interest in each product, by week. The last week is the first. */
    private Map<Integer, Votes> ofPerson = new HashMap<>();

    private float[] byDay = {};
    private float[] earlier = {};
    private int[] recentPeople = {};
    private int productCount;

    private static final class Votes {
        final float[] byWeek = new float[1 + EARLIER_WEEKS];
        int day;
    }

    TrendAggregator(long newest) {
        this.newest = newest;
    }

    void add(long time, Interaction interaction, List<Integer> named) {
        long day = Duration.ofMillis(Math.max(0, newest - time)).toDays();
        if (day / DAYS > EARLIER_WEEKS) {
            return;
        }
        int week = (int) day / DAYS;
        for (int product : named) {
            Votes votes = ofPerson.computeIfAbsent(product, _ -> new Votes());
            if (interaction.action().interest() > votes.byWeek[week]) {
                votes.byWeek[week] = interaction.action().interest();
                votes.day = week == 0 ? (int) day : votes.day;
            }
        }
    }

    void endPerson() {
        float spread = ShopperAggregator.spread(ofPerson.size());
        ofPerson.forEach((product, votes) -> {
            productCount = Math.max(productCount, product + 1);
            byDay = ArrayUtil.grow(byDay, productCount * DAYS);
            earlier = ArrayUtil.grow(earlier, productCount);
            recentPeople = ArrayUtil.grow(recentPeople, productCount);
            byDay[product * DAYS + votes.day] += spread * votes.byWeek[0];
            recentPeople[product] += votes.byWeek[0] > 0 ? 1 : 0;
            for (int week = 1; week <= EARLIER_WEEKS; week++) {
                earlier[product] += spread * votes.byWeek[week] / EARLIER_WEEKS;
            }
        });
        ofPerson = new HashMap<>(); // Clearing would cost everybody the size of the largest.
    }

    void write(SignalsWriter out) throws IOException {
        // Only products that have a past show how the whole shop has grown.
        double recentOfAll = 0;
        double earlierOfAll = 0;
        for (int product = 0; product < productCount; product++) {
            recentOfAll += earlier[product] > 0 ? recent(product) : 0;
            earlierOfAll += earlier[product];
        }
        Map<Integer, Float> surprises = new HashMap<>();
        for (int product = 0; product < productCount; product++) {
            float recent = recent(product);
            double growthOfOthers = (recentOfAll - recent + SMOOTHING) / (earlierOfAll - earlier[product] + SMOOTHING);
            double expected = earlier[product] * Math.max(1, growthOfOthers);
            if (recentPeople[product] >= BehaviouralSignals.FEWEST_PEOPLE && recent >= LEAST_GROWTH * expected) {
                surprises.put(product, (float) ((recent - expected) / Math.sqrt(expected + SMOOTHING)));
            }
        }
        RecommendationTables.writeTrending(
                out, Affinities.top(surprises, RecommendationTables.MOST_TRENDING, z -> z / (z + 5)));
    }

    private float recent(int product) {
        float[] days = Arrays.copyOfRange(byDay, product * DAYS, (product + 1) * DAYS);
        Arrays.sort(days);
        float ordinary = Math.min(days[DAYS - 1], ORDINARY_PEAK * days[DAYS - 2] + BehaviouralSignals.FEWEST_PEOPLE);
        float sum = ordinary + (float) Math.log1p(days[DAYS - 1] - ordinary) / 2;
        for (int day = 0; day < DAYS - 1; day++) {
            sum += days[day];
        }
        return sum;
    }
}
