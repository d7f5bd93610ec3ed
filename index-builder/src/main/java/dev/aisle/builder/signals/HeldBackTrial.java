package dev.aisle.builder.signals;

import dev.aisle.engine.index.signals.RankingModel;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Compares a model with the default ranking on searches that it has not seen, by the reciprocal rank that each gives to what
 * was chosen, among what was shown. A choice further down counts more, since fewer people look there (inverse propensity
 * scoring). Each search is another person's, so their differences are independent.
 */
final class HeldBackTrial {
    /** For an interval of 99%. */
    private static final double Z = 2.576;

    /** A choice further down counts as one at this position, which bounds the variance. */
    private static final int DEEPEST = 10;

    /**
     * Clicks fall off down a page for two reasons: fewer people look, and the hits are worse. This share of the fall is put
     * down to the first. Being below 1, it leaves the order that was shown the best one for clicks that are noise.
     */
    private static final double SHARE_OF_LOOKING = 0.75;

    private HeldBackTrial() {}

    static RankingModel.Trial run(List<ReplayedSearch> searches, Map<String, Float> weights, int firstDay) {
        double bias = Math.min(1, SHARE_OF_LOOKING * fall(searches));
        double ofDefault = 0;
        double sum = 0;
        double squares = 0;
        for (ReplayedSearch search : searches) {
            int[] order = search.window.order(search.window.factors(weights));
            double before = merit(search, IntStream.range(0, order.length).toArray(), bias);
            double difference = merit(search, order, bias) - before;
            ofDefault += before;
            sum += difference;
            squares += difference * difference;
        }
        int people = searches.size();
        double error = Math.sqrt(Math.max(0, squares - sum * sum / people) * people / (people - 1));
        return new RankingModel.Trial(firstDay, (float) (sum / ofDefault), (float) (Z * error / ofDefault));
    }

    private static double merit(ReplayedSearch search, int[] order, double bias) {
        double sum = 0;
        int rank = 0;
        for (int hit : order) {
            rank += search.position(hit) > 0 ? 1 : 0;
            if (search.chosen.get(hit)) {
                sum += Math.pow(Math.clamp(search.loggedPosition(hit), 1, DEEPEST), bias) / rank;
            }
        }
        return sum / search.chosen.cardinality();
    }

    /** The exponent of the power law by which the click rate falls with the position, by least squares. At least 0. */
    private static double fall(List<ReplayedSearch> searches) {
        double[] clicks = new double[DEEPEST + 1];
        double[] pages = new double[DEEPEST + 1];
        for (ReplayedSearch search : searches) {
            search.chosen.stream()
                    .map(search::loggedPosition)
                    .filter(position -> position <= DEEPEST)
                    .forEach(position -> clicks[position]++);
            for (int position = Math.min(DEEPEST, search.depth()); position > 0; position--) {
                pages[position]++;
            }
        }
        int[] clicked = IntStream.rangeClosed(1, DEEPEST)
                .filter(position -> clicks[position] > 0)
                .toArray();
        double middle = IntStream.of(clicked).mapToDouble(Math::log).average().orElse(0);
        double covariance = 0;
        double variance = 0;
        for (int position : clicked) {
            double offset = Math.log(position) - middle;
            covariance += offset * Math.log(clicks[position] / pages[position]);
            variance += offset * offset;
        }
        return variance == 0 ? 0 : Math.max(0, -covariance / variance);
    }
}
