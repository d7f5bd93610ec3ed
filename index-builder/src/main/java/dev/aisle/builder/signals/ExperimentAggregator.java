package dev.aisle.builder.signals;

import dev.aisle.engine.events.Action;
import dev.aisle.engine.events.Interaction;
import dev.aisle.engine.experiment.Arm;
import dev.aisle.engine.experiment.Assignment;
import dev.aisle.engine.experiment.ExperimentTally;
import dev.aisle.engine.index.signals.ExperimentTable;
import dev.aisle.engine.index.signals.SignalsWriter;
import dev.aisle.engine.settings.Experiment;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Objects;

/**
 * Counts the shoppers of each experiment: those who have searched since it began, with what they did from that search on.
 * Each person's interactions must come together and in order. For one thread.
 */
final class ExperimentAggregator {
    private final Assignment assignment;
    private final List<Counter> counters;

    ExperimentAggregator(List<Experiment> experiments, long newest) {
        List<Experiment> begun =
                experiments.stream().filter(each -> each.since() != null).toList();
        assignment = new Assignment(begun);
        counters = begun.stream()
                .map(each -> new Counter(
                        each.name(),
                        new ExperimentTally(Objects.requireNonNull(each.since()), Instant.ofEpochMilli(newest))))
                .toList();
    }

    void add(long time, Interaction interaction) {
        for (Counter counter : counters) {
            counter.add(time, interaction);
        }
    }

    void endPerson(long person) {
        int variants = assignment.variantsOf(person);
        for (int place = 0; place < counters.size(); place++) {
            counters.get(place).endPerson(Arm.of(variants, place));
        }
    }

    void write(SignalsWriter out) throws IOException {
        for (Counter counter : counters) {
            ExperimentTable.write(out, counter.name, counter.tally);
        }
    }

    /** One experiment's tally, and what the current person has done in it. */
    private static final class Counter {
        private final String name;
        private final ExperimentTally tally;
        private final long since;
        private long searches;
        private boolean clicked;
        private boolean converted;
        private double revenue;

        Counter(String name, ExperimentTally tally) {
            this.name = name;
            this.tally = tally;
            this.since = tally.since().toEpochMilli();
        }

        void add(long time, Interaction interaction) {
            Action action = interaction.action();
            if (action == Action.SEARCH && time >= since) {
                searches++;
            } else if (searches > 0) {
                clicked |= action.choice() > 0 && action != Action.CHECKOUT;
                converted |= action == Action.ADD_TO_CART || action == Action.CHECKOUT;
                revenue += interaction.revenue();
            }
        }

        void endPerson(Arm arm) {
            if (searches > 0) {
                tally.of(arm).add(searches, clicked, converted, revenue);
            }
            searches = 0;
            clicked = false;
            converted = false;
            revenue = 0;
        }
    }
}
