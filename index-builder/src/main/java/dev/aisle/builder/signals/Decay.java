package dev.aisle.builder.signals;

import java.time.Duration;

/** Exponential time decay: the weight that an interaction keeps, by how long before the newest one it happened. */
record Decay(long newest, Duration halfLife) {
    float of(long time) {
        return (float) Math.pow(0.5, (double) Math.max(0, newest - time) / halfLife.toMillis());
    }
}
