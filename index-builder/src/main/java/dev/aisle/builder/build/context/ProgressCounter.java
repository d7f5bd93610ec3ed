package dev.aisle.builder.build.context;

/** Adds up the work done in one phase, and reports each new sum. Thread-safe. */
public final class ProgressCounter {
    private final BuildProgress progress;
    private final BuildProgress.Phase phase;
    private final long total;
    private long done;

    /** Reports that the phase has begun. */
    public ProgressCounter(BuildProgress progress, BuildProgress.Phase phase, long total) {
        this.progress = progress;
        this.phase = phase;
        this.total = total;
        progress.update(phase, 0, total);
    }

    public synchronized void add(long amount) {
        done += amount;
        progress.update(phase, done, total);
    }
}
