package dev.aisle.builder.build.context;

/** Adds up the work of one phase, from any thread. */
public final class ProgressCounter {
    private final BuildProgress progress;
    private final BuildProgress.Phase phase;
    private final long total;
    private long done;

    private ProgressCounter(BuildProgress progress, BuildProgress.Phase phase, long total) {
        this.progress = progress;
        this.phase = phase;
        this.total = total;
    }

    public static ProgressCounter start(BuildProgress progress, BuildProgress.Phase phase, long total) {
        progress.update(phase, 0, total);
        return new ProgressCounter(progress, phase, total);
    }

    public synchronized void add(long amount) {
        done += amount;
        progress.update(phase, done, total);
    }
}
