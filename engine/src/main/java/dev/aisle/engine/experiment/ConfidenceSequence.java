package dev.aisle.engine.experiment;

import java.util.Optional;

/**
 * Intervals that hold at every look together, so that people may look each day and stop when they like. They invert the
 * mixture sequential probability ratio test with a normal mixture. If an estimate's variance is {@code v} times that of
 * one shopper, and {@code r = v / EFFECT²}, it is significant once
 *
 * <pre>z² ≥ (1 + r) (ln(1 + 1/r) + 2 ln(1/α))</pre>
 *
 * where a test with a single look would ask for 1.96². The normal approximation makes the guarantee asymptotic.
 */
public final class ConfidenceSequence {
    private static final double ALPHA = 0.05;
    /** Lower, since the warning of a mismatch is looked for in every experiment and casts doubt on all of it. */
    private static final double MISMATCH_ALPHA = 0.001;
    /** The mixture's spread, in standard deviations of one shopper. It affects only how soon a difference shows. */
    private static final double EFFECT = 0.1;
    /** The normal approximation needs this many successes and failures to be expected in each arm. */
    private static final int FEWEST_EXPECTED = 5;

    /** How many of some shoppers did something. */
    public record Rate(long successes, long shoppers) {
        public double value() {
            return shoppers == 0 ? 0 : (double) successes / shoppers;
        }
    }

    /** The values that the data have not ruled out. */
    public record Interval(double low, double high) {}

    private ConfidenceSequence() {}

    /** The arm whose rate is higher, if the interval of their difference leaves out 0. */
    public static Optional<Arm> winner(Rate control, Rate variant) {
        return difference(control, variant)
                .filter(interval -> interval.low() > 0 || interval.high() < 0)
                .map(interval -> interval.low() > 0 ? Arm.VARIANT : Arm.CONTROL);
    }

    /** The variant's rate less the control's, by their pooled variance. Empty while there are too few shoppers. */
    static Optional<Interval> difference(Rate control, Rate variant) {
        double pooled =
                new Rate(control.successes() + variant.successes(), control.shoppers() + variant.shoppers()).value();
        if (Math.min(control.shoppers(), variant.shoppers()) * Math.min(pooled, 1 - pooled) < FEWEST_EXPECTED) {
            return Optional.empty();
        }
        double variance = 1.0 / control.shoppers() + 1.0 / variant.shoppers();
        double radius = Math.sqrt(threshold(variance, ALPHA) * variance * pooled * (1 - pooled));
        double estimate = variant.value() - control.value();
        return Optional.of(new Interval(Math.max(-1, estimate - radius), Math.min(1, estimate + radius)));
    }

    /** Wilson's score interval, which stays sensible at 0 and 1. */
    static Interval of(Rate rate) {
        return wilson(rate, ALPHA);
    }

    /** The mean of values that are never negative, from at least two shoppers. */
    static Interval ofMean(double sum, double sumOfSquares, long shoppers) {
        double mean = sum / shoppers;
        double spread = Math.max(0, sumOfSquares - sum * mean) / (shoppers - 1);
        double radius = Math.sqrt(threshold(1.0 / shoppers, ALPHA) * spread / shoppers);
        return new Interval(Math.max(0, mean - radius), mean + radius);
    }

    /** Whether the variant has more or fewer of the shoppers than chance explains: a sample ratio mismatch. */
    static boolean isMismatch(Rate inVariant, double share) {
        Interval plausible = wilson(inVariant, MISMATCH_ALPHA);
        return inVariant.shoppers() * Math.min(share, 1 - share) >= FEWEST_EXPECTED
                && (share < plausible.low() || share > plausible.high());
    }

    private static Interval wilson(Rate rate, double alpha) {
        if (rate.shoppers() == 0) {
            return new Interval(0, 1);
        }
        double seen = rate.value();
        double k = threshold(1.0 / rate.shoppers(), alpha) / rate.shoppers();
        double centre = (seen + k / 2) / (1 + k);
        double radius = Math.sqrt(k * seen * (1 - seen) + k * k / 4) / (1 + k);
        return new Interval(Math.max(0, centre - radius), Math.min(1, centre + radius));
    }

    private static double threshold(double variance, double alpha) {
        double ratio = variance / (EFFECT * EFFECT);
        return (1 + ratio) * (Math.log1p(1 / ratio) - 2 * Math.log(alpha));
    }
}
