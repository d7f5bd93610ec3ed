package dev.aisle.builder.signals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExaminationModelTest {
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.4, 1.3})
    void productsThatChangePlacesRevealTheBias(double exponent) {
        assertThat(estimate(exponent, true)).isCloseTo(exponent, within(0.11));
    }

    @Test
    void aRankingThatNeverChangesLeavesThePrior() {
        assertThat(estimate(1.3, false)).isCloseTo(0.8, within(0.01));
    }

    /** The better products stand first, but for the visits that see the page reversed. */
    private static double estimate(double exponent, boolean varies) {
        var random = new Random(1);
        var model = new ExaminationModel();
        for (int person = 0; person < 10_000; person++) {
            var ballot = new Ballot("=mug");
            boolean isReversed = varies && person % 5 == 0;
            for (int product = 0; product < 10; product++) {
                int place = isReversed ? 10 - product : product + 1;
                ballot.seenAt.put(product, place);
                if (random.nextDouble() < Math.pow(place, -exponent) * 0.6 / (product + 1)) {
                    ballot.chosen.put(product, 0.5f);
                }
            }
            model.add(ballot);
        }
        model.endQuery();
        return model.exponent();
    }
}
