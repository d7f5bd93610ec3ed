package dev.aisle.bench;

import dev.aisle.engine.experiment.Arm;
import dev.aisle.engine.experiment.ConfidenceSequence;
import dev.aisle.engine.experiment.ConfidenceSequence.Rate;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;

/**
 * An experiment whose verdict is read at the end of each day. A third of the shoppers who convert do so on one of the seven
 * days after their first search, so the rates that are seen lag, as a shop's do.
 *
 * @param rate the control's conversion rate
 * @param lift by what share of that the variant's is higher
 */
record SimulatedExperiment(int days, int shoppersPerDay, double share, double rate, double lift) {
    /** The test that Aisle's verdict comes from. */
    static final Judge AISLE = ConfidenceSequence::winner;
    /** The two-proportion z-test at 5%, which is valid for a single look. */
    static final Judge SINGLE_LOOK = SimulatedExperiment::zTest;

    private static final int LONGEST_DELAY = 7;

    /** Names the better of the control and the variant, if it can. */
    interface Judge extends BiFunction<Rate, Rate, Optional<Arm>> {}

    /** The first winner that was named, and the shoppers of both arms until then. */
    record Verdict(Arm winner, long shoppers) {}

    Optional<Verdict> run(Judge judge, long seed) {
        var random = new SplittableRandom(seed);
        long[] shoppers = new long[2];
        long[] converted = new long[2];
        long[][] due = new long[2][days + LONGEST_DELAY];
        for (int day = 0; day < days; day++) {
            for (int i = 0; i < shoppersPerDay; i++) {
                int arm = random.nextDouble() < share ? 1 : 0;
                shoppers[arm]++;
                if (random.nextDouble() < rate * (1 + arm * lift)) {
                    due[arm][day + (random.nextInt(3) == 0 ? 1 + random.nextInt(LONGEST_DELAY) : 0)]++;
                }
            }
            converted[0] += due[0][day];
            converted[1] += due[1][day];
            Optional<Arm> winner =
                    judge.apply(new Rate(converted[0], shoppers[0]), new Rate(converted[1], shoppers[1]));
            if (winner.isPresent()) {
                return Optional.of(new Verdict(winner.get(), shoppers[0] + shoppers[1]));
            }
        }
        return Optional.empty();
    }

    private static Optional<Arm> zTest(Rate control, Rate variant) {
        double pooled =
                new Rate(control.successes() + variant.successes(), control.shoppers() + variant.shoppers()).value();
        double z = (variant.value() - control.value())
                / Math.sqrt(pooled * (1 - pooled) * (1.0 / control.shoppers() + 1.0 / variant.shoppers()));
        return Math.abs(z) > 1.96 ? Optional.of(z > 0 ? Arm.VARIANT : Arm.CONTROL) : Optional.empty();
    }
}
