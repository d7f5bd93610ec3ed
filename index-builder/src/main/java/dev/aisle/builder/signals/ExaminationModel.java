package dev.aisle.builder.signals;

import java.util.HashMap;
import java.util.Map;

/**
 * Estimates position bias: people look at place p with probability p<sup>-η</sup>. Where one product stood at several
 * places for one query, its clicks there differ only by that bias, which is intervention harvesting. The estimate is the
 * η that best explains those differences, under a prior. It is never above the η of all clicks together, since a ranking
 * is no worse than chance. For one thread.
 */
final class ExaminationModel {
    private static final double PRIOR = 0.8;
    private static final double PRIOR_DEVIATION = 0.25;
    private static final double STEP = 0.05;
    private static final int STEPS = 41;

    /** Nearly every page has this many places, so only they are compared. */
    private static final int PLACES = 10;

    private static final int MOST_PRODUCTS = 10_000;

    private final double[] harvested = new double[STEPS];
    private final PlaceCounts withImpressions = new PlaceCounts();
    private final PlaceCounts withoutImpressions = new PlaceCounts();
    private final Map<Integer, PlaceCounts> ofQuery = new HashMap<>();

    private static final class PlaceCounts {
        final long[] views = new long[PLACES];
        final long[] clicks = new long[PLACES];

        void add(int place, boolean isClicked) {
            views[place - 1]++;
            clicks[place - 1] += isClicked ? 1 : 0;
        }

        /** Adds, for each η, the log-likelihood that the clicks fall on these places, given how many there are. */
        void addLikelihoods(double[] sums) {
            long all = 0;
            int places = 0;
            for (int i = 0; i < PLACES; i++) {
                all += clicks[i];
                places += views[i] > 0 ? 1 : 0;
            }
            for (int step = 0; step < STEPS && all > 0 && places > 1; step++) {
                double looks = 0;
                for (int i = 0; i < PLACES; i++) {
                    double logLook = -step * STEP * Math.log(i + 1);
                    looks += views[i] * Math.exp(logLook);
                    sums[step] += clicks[i] * logLook;
                }
                sums[step] -= all * Math.log(looks);
            }
        }
    }

    /** The ballots of one query must come together, followed by {@link #endQuery}. */
    void add(Ballot ballot) {
        ballot.seenAt.forEach((product, place) -> {
            if (place <= PLACES) {
                boolean isClicked = ballot.chosen.containsKey(product);
                withImpressions.add(place, isClicked);
                if (ofQuery.size() < MOST_PRODUCTS || ofQuery.containsKey(product)) {
                    ofQuery.computeIfAbsent(product, _ -> new PlaceCounts()).add(place, isClicked);
                }
            }
        });
        if (ballot.seenAt.isEmpty() && !ballot.chosenAt.isEmpty()) {
            for (int place = 1; place <= PLACES; place++) {
                withoutImpressions.add(place, ballot.chosenAt.containsValue(place));
            }
        }
    }

    void endQuery() {
        ofQuery.values().forEach(counts -> counts.addLikelihoods(harvested));
        ofQuery.clear();
    }

    /** The η of all that was added. */
    double exponent() {
        double[] ofAllClicks = new double[STEPS];
        withImpressions.addLikelihoods(ofAllClicks);
        withoutImpressions.addLikelihoods(ofAllClicks);
        return Math.min(likeliest(harvested), likeliest(ofAllClicks));
    }

    private static double likeliest(double[] likelihoods) {
        double best = 0;
        double highest = Double.NEGATIVE_INFINITY;
        for (int step = 0; step < STEPS; step++) {
            double posterior = likelihoods[step] - Math.pow((step * STEP - PRIOR) / PRIOR_DEVIATION, 2) / 2;
            if (posterior > highest) {
                highest = posterior;
                best = step * STEP;
            }
        }
        return best;
    }
}
