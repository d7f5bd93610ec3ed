package dev.aisle.builder.signals;

import dev.aisle.engine.events.Action;
import dev.aisle.engine.index.signals.ChoiceTable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Counts the ballots of one query key, which must come in the order of time. A product's choices are divided by how
 * likely people were to look at it: as clicks over expected clicks where impressions say where it stood, and by inverse
 * propensity where only the click does. For one thread.
 */
final class ChoiceTally {
    static final Comparator<ChoiceTable.Votes> STRONGEST_FIRST = Comparator.<ChoiceTable.Votes>comparingDouble(
                    product -> -product.strength())
            .thenComparingInt(ChoiceTable.Votes::product);

    /** Most of a choice's weight halves in a week. The rest lasts, so that a rare query keeps what it has learned. */
    private static final float PASSING_SHARE = 0.7f;

    private static final Duration PASSING = Duration.ofDays(7);
    private static final Duration LASTING = Duration.ofDays(60);
    private static final Duration CONFIDENCE = Duration.ofDays(180);

    /** No choice counts more than this many times for its place. */
    private static final double MOST_CORRECTION = 10;

    /** A correction multiplies chance too. So it applies to a lower confidence bound: the count less this many standard deviations. */
    private static final double DEVIATIONS = 1.9;

    /** Someone who chooses more products than this for one query shares as many votes among them. */
    private static final double VOTES = 3;

    /** A query is established if it was made on this many days of the {@link #RECENT_DAYS} before. */
    private static final int ESTABLISHED_DAYS = 3;

    private static final int RECENT_DAYS = 45;
    private static final int LEAST_ALLOWANCE = 3;

    private final long newest;
    private final Decay confidence;
    private final double exponent;
    private final HourlyTraffic traffic;
    private final Sums total = new Sums();
    private final NavigableMap<Long, Integer> peopleByDay = new TreeMap<>();
    private Sums strangers = new Sums();
    private long hour = -1;

    /**
     * A key's entry, and Pearson's test of whether its products differ by more than chance.
     *
     * @param freedom the degrees of freedom of {@code chiSquare}
     * @param choices how many choices the test rests on
     * @param unplaced how many of them have no known place
     */
    record Result(ChoiceTable.Entry entry, double chiSquare, int freedom, double choices, double unplaced) {}

    private static final class ProductSums {
        double count;
        double people;

        /** Its weighted choices in ballots that list it among what was seen, and how often it was looked at in all. */
        double whenSeen;

        double looks;

        /** Its weighted choices in the other ballots, plain and corrected. */
        double otherwise;

        double corrected;

        void add(ProductSums other, double scale) {
            count += scale * other.count;
            people += scale * other.people;
            whenSeen += scale * other.whenSeen;
            looks += scale * other.looks;
            otherwise += scale * other.otherwise;
            corrected += scale * other.corrected;
        }
    }

    private static final class Sums {
        final Map<Integer, ProductSums> products = new HashMap<>();
        double ballots;
        double choosers;
        double unplaced;

        /** The weight of the ballots that have impressions. */
        double pages;

        ProductSums of(int product) {
            return products.computeIfAbsent(product, _ -> new ProductSums());
        }

        void add(Sums other, double scale) {
            other.products.forEach((product, sums) -> of(product).add(sums, scale));
            ballots += scale * other.ballots;
            choosers += scale * other.choosers;
            unplaced += scale * other.unplaced;
            pages += scale * other.pages;
        }

        /** By how much a chosen product's choices must grow to be those that it would have had in first place. */
        double correction(ProductSums product) {
            double ofSeen = product.whenSeen == 0 ? 0 : Math.min(MOST_CORRECTION, pages / product.looks);
            return (product.whenSeen * ofSeen + product.corrected) / (product.whenSeen + product.otherwise);
        }
    }

    /** {@code exponent} is that of the {@link ExaminationModel}. */
    ChoiceTally(long newest, double exponent, HourlyTraffic traffic) {
        this.newest = newest;
        confidence = new Decay(newest, CONFIDENCE);
        this.exponent = exponent;
        this.traffic = traffic;
    }

    static long hourOf(Ballot ballot) {
        return Duration.ofMillis(ballot.time).toHours();
    }

    /** What a choice of that time still weighs. Never 0. */
    static double weight(long newest, long time) {
        return Math.max(
                1e-20,
                PASSING_SHARE * new Decay(newest, PASSING).of(time)
                        + (1 - PASSING_SHARE) * new Decay(newest, LASTING).of(time));
    }

    void add(Ballot ballot) {
        if (hourOf(ballot) != hour) {
            endHour();
            hour = hourOf(ballot);
        }
        peopleByDay.merge(Duration.ofHours(hour).toDays(), 1, Integer::sum);
        Sums sums = ballot.isStranger ? strangers : total;
        double weight = weight(newest, ballot.time);
        sums.ballots++;
        sums.choosers += ballot.chosen.isEmpty() ? 0 : 1;
        sums.pages += ballot.seenAt.isEmpty() ? 0 : weight;
        ballot.seenAt.forEach((product, place) -> sums.of(product).looks += weight * look(place));
        double vote = Math.min(1, VOTES / Math.max(1, ballot.chosen.size()));
        ballot.chosen.forEach((product, action) -> {
            ProductSums own = sums.of(product);
            double choice = weight * vote * action / Action.CLICK.choice();
            own.count += vote;
            own.people += vote * confidence.of(ballot.time);
            if (ballot.seenAt.containsKey(product)) {
                own.whenSeen += choice;
            } else {
                sums.unplaced += ballot.chosenAt.containsKey(product) ? 0 : vote;
                own.otherwise += choice;
                own.corrected += choice / look(ballot.chosenAt.getOrDefault(product, 1));
            }
        });
    }

    Result finish() {
        endHour();
        List<ChoiceTable.Votes> votes = new ArrayList<>();
        double choices = 0;
        double exposure = 0;
        double squares = 0;
        for (var entry : total.products.entrySet()) {
            ProductSums product = entry.getValue();
            if (product.count > 0) {
                double correction = total.correction(product);
                double applied = Math.max(1, correction * (1 - DEVIATIONS / Math.sqrt(product.count)));
                votes.add(new ChoiceTable.Votes(entry.getKey(), (float) product.people, (float)
                        ((product.whenSeen + product.otherwise) * applied)));
                choices += product.count;
                exposure += 1 / correction;
                squares += product.count * product.count * correction;
            }
        }
        votes.sort(STRONGEST_FIRST);
        var entry = new ChoiceTable.Entry(
                (int) Math.round(total.choosers),
                List.copyOf(votes.subList(0, Math.min(votes.size(), ChoiceTable.MOST_PRODUCTS))));
        double chiSquare = votes.isEmpty() ? 0 : squares * exposure / choices - choices;
        return new Result(entry, chiSquare, Math.max(0, votes.size() - 1), choices, total.unplaced);
    }

    private double look(int place) {
        return Math.max(1 / MOST_CORRECTION, Math.pow(place, -exponent));
    }

    /**
     * In one hour, an established query's strangers count for no more than twice the people of one of its busy days, or
     * of the other queries if the whole shop is busy. Ten times as many are no longer believed, and count the less the more they are.
     */
    private void endHour() {
        double scale = 1;
        long day = Duration.ofHours(hour).toDays();
        peopleByDay.headMap(day - RECENT_DAYS).clear();
        if (strangers.ballots > LEAST_ALLOWANCE && peopleByDay.headMap(day).size() >= ESTABLISHED_DAYS) {
            List<Integer> busiest = new ArrayList<>(peopleByDay.headMap(day).values());
            busiest.sort(Comparator.reverseOrder());
            double usual = Math.max(busiest.get(ESTABLISHED_DAYS - 1), traffic.peopleOfOthers(hour, strangers.ballots));
            double allowed = Math.max(LEAST_ALLOWANCE, 2 * usual) / strangers.ballots;
            scale = Math.min(1, allowed * Math.min(1, 10 * allowed));
        }
        if (strangers.ballots > 0) {
            total.add(strangers, scale);
            strangers = new Sums();
        }
    }
}
