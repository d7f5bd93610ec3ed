package dev.aisle.engine.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.request.Person;
import dev.aisle.engine.settings.Experiment;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExperimentReportTest {
    private static final Instant START = Instant.parse("2026-03-01T00:00:00Z");

    private final ExperimentTally tally = new ExperimentTally(START, START.plusSeconds(60));

    @Test
    void theArmThatConvertsMoreWinsOnceTheIntervalLeavesOutZero() {
        add(Arm.CONTROL, 100, 20);
        add(Arm.VARIANT, 100, 10);
        assertThat(report().path("verdict").asText()).isEqualTo("undecided");

        add(Arm.CONTROL, 900, 180);
        add(Arm.VARIANT, 900, 90);
        JsonNode report = report();

        assertThat(report.path("verdict").asText()).isEqualTo("control");
        assertThat(report.at("/difference/high").asDouble()).isBetween(-0.1, -0.01);
        assertThat(report.at("/arms/control/intervals/conversion_rate/low").asDouble())
                .isBetween(0.15, 0.19);
        assertThat(report.path("sample_ratio_mismatch").asBoolean()).isFalse();
    }

    @Test
    void anInventedOrderMovesNeitherTheVerdictNorTheMeanByMuch() {
        add(Arm.CONTROL, 1000, 100);
        add(Arm.VARIANT, 999, 99);
        tally.variant().add(1, true, true, 1e12);

        JsonNode report = report();

        assertThat(report.path("verdict").asText()).isEqualTo("undecided");
        assertThat(report.at("/arms/variant/revenue").asDouble()).isEqualTo(1e12 + 99 * 40);
        assertThat(report.path("revenue_cap").asDouble()).isEqualTo(512);
        assertThat(report.at("/arms/variant/revenue_per_shopper").asDouble()).isEqualTo(4.472);
    }

    @Test
    void armsOfImplausibleSizesAreFlagged() {
        add(Arm.CONTROL, 5000, 0);
        add(Arm.VARIANT, 4400, 0);

        assertThat(report().path("sample_ratio_mismatch").asBoolean()).isTrue();
    }

    @Test
    void eachExperimentDrawsItsShareIndependently() {
        var assignment = new Assignment(List.of(experiment("a", 0.5), experiment("b", 0.2)));
        double[] shares = new double[4];
        for (int n = 0; n < 20_000; n++) {
            shares[assignment.variantsOf(new Person(Person.Kind.ANONYMOUS, "v" + n).key())] += 1 / 20_000.0;
        }

        assertThat(shares).containsExactly(new double[] {0.4, 0.4, 0.1, 0.1}, within(0.012));
    }

    /** A release that drew otherwise would move the shoppers of every running experiment. */
    @Test
    void theDrawNeverChanges() {
        var assignment = new Assignment(List.of(experiment("words", 0.5)));
        var drawn = new StringBuilder();
        for (int n = 0; n < 24; n++) {
            drawn.append(assignment.variantsOf(new Person(Person.Kind.ANONYMOUS, "v" + n).key()));
        }

        assertThat(drawn).hasToString("001100010010111000011101");
    }

    private void add(Arm arm, int shoppers, int buyers) {
        for (int n = 0; n < shoppers; n++) {
            tally.of(arm).add(1, n < buyers, n < buyers, n < buyers ? 40 : 0);
        }
    }

    private JsonNode report() {
        return ExperimentReport.json(experiment("words", 0.5), tally);
    }

    private static Experiment experiment(String name, double share) {
        return new Experiment(name, share, Experiment.Measure.CONVERSION_RATE, Json.MAPPER.createObjectNode(), START);
    }
}
