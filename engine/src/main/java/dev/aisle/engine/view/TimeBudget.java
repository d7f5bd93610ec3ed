package dev.aisle.engine.view;

import java.time.Clock;
import java.time.Duration;

/** The time that a request may take. Long loops ask it, and stop with what they have. For one thread. */
public final class TimeBudget {
    private final Clock clock;
    private final long deadline;
    private boolean ranOut;

    public TimeBudget(Clock clock, Duration length) {
        this.clock = clock;
        this.deadline = clock.millis() + length.toMillis();
    }

    /** Ask only before work that can be left undone: a yes marks the reply as timed out. */
    public boolean isSpent() {
        ranOut = ranOut || clock.millis() > deadline;
        return ranOut;
    }

    public boolean ranOut() {
        return ranOut;
    }
}
