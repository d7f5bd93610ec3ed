package dev.aisle.engine.experiment;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.experiment.ConfidenceSequence.Interval;
import dev.aisle.engine.experiment.ConfidenceSequence.Rate;
import dev.aisle.engine.settings.Experiment;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An experiment with each arm's figures, and the verdict. */
public final class ExperimentReport {
    /** With fewer, the spread of what an arm's buyers spend is too little known for an interval. */
    private static final int FEWEST_BUYERS = 10;

    private static final int RATE_DIGITS = 6;
    private static final int MONEY_DIGITS = 3;

    private ExperimentReport() {}

    /** {@code counted} is the last training run's tally under the experiment's name, if it has one. */
    public static ObjectNode json(Experiment experiment, @Nullable ExperimentTally counted) {
        Instant since = experiment.since();
        ExperimentTally tally = counted != null && counted.since().equals(since)
                ? counted
                : new ExperimentTally(Instant.EPOCH, Instant.EPOCH);
        ArmTally control = tally.control();
        ArmTally variant = tally.variant();
        long shoppers = control.shoppers + variant.shoppers;
        boolean hasRevenue = control.spending.buyers() + variant.spending.buyers() > 0;
        double cap = Spending.cap(control.spending, variant.spending);

        ObjectNode json = experiment
                .json()
                .put("started_at", since == null ? null : since.toString())
                .put("as_of", shoppers == 0 ? null : tally.until().toString())
                .put("revenue_cap", hasRevenue ? (Double) cap : null);
        for (Arm arm : Arm.values()) {
            describe(tally.of(arm), cap, json.withObjectProperty("arms").putObject(arm.key()));
        }
        Rate before = control.rate(experiment.measure());
        Rate after = variant.rate(experiment.measure());
        put(json, "difference", ConfidenceSequence.difference(before, after), RATE_DIGITS);
        return json.put(
                        "verdict",
                        ConfidenceSequence.winner(before, after).map(Arm::key).orElse("undecided"))
                .put(
                        "sample_ratio_mismatch",
                        ConfidenceSequence.isMismatch(new Rate(variant.shoppers, shoppers), experiment.share()));
    }

    private static void describe(ArmTally arm, double cap, ObjectNode json) {
        json.put("shoppers", arm.shoppers).put("searches", arm.searches);
        ObjectNode intervals = json.objectNode();
        for (Experiment.Measure measure : Experiment.Measure.values()) {
            Rate rate = arm.rate(measure);
            json.put(measure.key(), rounded(rate.value(), RATE_DIGITS));
            put(intervals, measure.key(), Optional.of(ConfidenceSequence.of(rate)), RATE_DIGITS);
        }
        double capped = arm.spending.cappedSum(cap);
        json.put("revenue", rounded(arm.spending.total(), MONEY_DIGITS))
                .put("revenue_per_shopper", rounded(capped / Math.max(1, arm.shoppers), MONEY_DIGITS));
        Optional<Interval> perShopper = arm.spending.buyers() < FEWEST_BUYERS
                ? Optional.empty()
                : Optional.of(ConfidenceSequence.ofMean(capped, arm.spending.cappedSumOfSquares(cap), arm.shoppers));
        put(intervals, "revenue_per_shopper", perShopper, MONEY_DIGITS);
        json.set("intervals", intervals);
    }

    private static void put(ObjectNode json, String name, Optional<Interval> interval, int digits) {
        interval.ifPresent(known -> json.putObject(name)
                .put("low", rounded(known.low(), digits))
                .put("high", rounded(known.high(), digits)));
    }

    private static double rounded(double value, int digits) {
        return BigDecimal.valueOf(value).setScale(digits, RoundingMode.HALF_UP).doubleValue();
    }
}
