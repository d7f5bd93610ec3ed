package dev.aisle.engine.experiment;

import dev.aisle.engine.events.Digest;
import dev.aisle.engine.settings.Experiment;
import java.util.List;

/**
 * Draws each shopper's arm of each experiment, from a hash of the person and the experiment's name. Searches and training
 * runs both ask here, which is why an interaction need not say its arm. So the hash must never change. Immutable.
 */
public final class Assignment {
    private final List<Experiment> experiments;
    private final long[] salts;

    public Assignment(List<Experiment> experiments) {
        this.experiments = experiments;
        this.salts = experiments.stream()
                .mapToLong(experiment -> Digest.of(experiment.name()))
                .toArray();
    }

    /** A bit for each experiment, by its place in the list, which is set if the person gets its variant. */
    public int variantsOf(long person) {
        int variants = 0;
        for (int place = 0; place < salts.length; place++) {
            if (uniform(person ^ salts[place]) < experiments.get(place).share()) {
                variants |= 1 << place;
            }
        }
        return variants;
    }

    /** SplitMix64's finalizer, as a number from 0 to below 1. */
    private static double uniform(long seed) {
        long mixed = (seed ^ (seed >>> 30)) * 0xbf58476d1ce4e5b9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
        return ((mixed ^ (mixed >>> 31)) >>> 11) * 0x1.0p-53;
    }
}
