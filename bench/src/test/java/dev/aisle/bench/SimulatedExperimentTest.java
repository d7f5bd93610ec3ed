package dev.aisle.bench;

import static dev.aisle.bench.ExperimentsBenchmark.verdicts;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.engine.experiment.Arm;
import org.junit.jupiter.api.Test;

class SimulatedExperimentTest {
    @Test
    void lookingEveryDayRarelyNamesAFalseWinner() {
        var alike = new SimulatedExperiment(60, 500, 0.5, 0.05, 0);

        assertThat(verdicts(alike, SimulatedExperiment.AISLE, 1000)).hasSizeLessThanOrEqualTo(60);
        assertThat(verdicts(alike, SimulatedExperiment.SINGLE_LOOK, 200)).hasSizeGreaterThan(40);
    }

    @Test
    void aLiftOfAFifthIsFound() {
        var lifted = new SimulatedExperiment(60, 1000, 0.5, 0.05, 0.2);

        assertThat(verdicts(lifted, SimulatedExperiment.AISLE, 200))
                .hasSizeGreaterThan(180)
                .allMatch(verdict -> verdict.winner() == Arm.VARIANT);
    }
}
