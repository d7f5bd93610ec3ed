package dev.aisle.builder.signals;

import dev.aisle.engine.experiment.ExperimentTally;
import dev.aisle.engine.index.signals.Affinities;
import dev.aisle.engine.index.signals.ChoiceTable;
import dev.aisle.engine.index.signals.ExperimentTable;
import dev.aisle.engine.index.signals.SignalsFile;
import dev.aisle.engine.index.signals.SignalsWriter;
import dev.aisle.engine.settings.Experiment;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Lays the signals of recent interactions over those of the last full run. Profiles, popularity and choices add up. The rest
 * compares people or weeks across the whole log, and stays as the full run left it.
 *
 * @param recent from a {@link TrainingRun#after run after} {@code base}
 * @param baseNewest the time from which {@code base} measures age, in milliseconds, as {@code recent} does from {@code newest}
 */
record SignalsMerger(SignalsFile base, long baseNewest, SignalsFile recent, long newest) {
    /** A query is established once this many people have chosen something for it. */
    private static final int ESTABLISHED = 3;

    /**
     * Only the whole log tells a burst from a trend. Until the next full run, an established query's new people therefore count
     * for this share of its past choices at most, or for {@link #ESTABLISHED} people.
     */
    private static final double MOST_GROWTH = 0.1;

    void write(Path target, List<Experiment> running) throws IOException {
        try (var out = new SignalsWriter(target)) {
            writePeople(out);
            writeProducts(out);
            writeChoices(out);
            writeNewExperiments(running, out);
            out.finishWith(base);
        }
    }

    private void writePeople(SignalsWriter out) throws IOException {
        float kept = new Decay(newest, ShopperAggregator.PROFILE_HALF_LIFE).of(baseNewest);
        int next = 0;
        for (int person = 0; person < recent.people(); person++) {
            long key = recent.personKey(person);
            for (; next < base.people() && Long.compareUnsigned(base.personKey(next), key) <= 0; next++) {
                if (base.personKey(next) != key) {
                    out.copyPerson(base, next);
                }
            }
            out.person(key, ShopperAggregator.joined(base.profile(key), kept, recent.profile(key)));
        }
        while (next < base.people()) {
            out.copyPerson(base, next++);
        }
    }

    private void writeProducts(SignalsWriter out) throws IOException {
        float kept = new Decay(newest, ShopperAggregator.POPULARITY_HALF_LIFE).of(baseNewest);
        for (int product = 0; product < recent.products(); product++) {
            boolean isKnown = product < base.products();
            out.product(
                    recent.productKey(product).utf8ToString(),
                    recent.popularity(product) + (isKnown ? kept * base.popularity(product) : 0),
                    isKnown ? base.neighbours(product) : Affinities.NONE);
        }
    }

    private void writeChoices(SignalsWriter out) throws IOException {
        ChoiceTable earlier = ChoiceTable.of(base);
        ChoiceTable later = ChoiceTable.of(recent);
        for (String key : later.keys()) {
            ChoiceTable.put(out, key, joined(earlier.get(key), later.get(key)));
        }
    }

    private ChoiceTable.Entry joined(ChoiceTable.Entry earlier, ChoiceTable.Entry later) {
        float kept = (float) ChoiceTally.weight(newest, baseNewest);
        Map<Integer, ChoiceTable.Votes> votes = new HashMap<>();
        earlier.votes().forEach(own -> add(own, 1, kept, votes));
        double past =
                votes.values().stream().mapToDouble(ChoiceTable.Votes::strength).sum();
        float scale = earlier.people() < ESTABLISHED
                ? 1
                : (float) Math.min(1, Math.max(ESTABLISHED, MOST_GROWTH * past) / later.people());
        later.votes().forEach(own -> add(own, scale, scale, votes));
        return new ChoiceTable.Entry(
                earlier.people() + Math.round(scale * later.people()),
                votes.values().stream()
                        .sorted(ChoiceTally.STRONGEST_FIRST)
                        .limit(ChoiceTable.MOST_PRODUCTS)
                        .toList());
    }

    private static void add(
            ChoiceTable.Votes own, float people, float strength, Map<Integer, ChoiceTable.Votes> votes) {
        ChoiceTable.Votes before = votes.getOrDefault(own.product(), new ChoiceTable.Votes(own.product(), 0, 0));
        votes.put(
                own.product(),
                new ChoiceTable.Votes(
                        own.product(),
                        before.people() + people * own.people(),
                        before.strength() + strength * own.strength()));
    }

    /** Tallies count people, so two cannot be added. One that had nobody at the full run lies wholly in the recent part. */
    private void writeNewExperiments(List<Experiment> running, SignalsWriter out) throws IOException {
        for (Experiment experiment : running) {
            ExperimentTally earlier = ExperimentTable.read(base, experiment.name());
            ExperimentTally later = ExperimentTable.read(recent, experiment.name());
            if (later != null && (earlier == null || !earlier.since().equals(later.since()) || earlier.isEmpty())) {
                ExperimentTable.write(out, experiment.name(), later);
            }
        }
    }
}
