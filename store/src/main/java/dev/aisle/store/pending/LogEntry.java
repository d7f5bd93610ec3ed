package dev.aisle.store.pending;

import java.time.Instant;

/**
 * One change, as it was logged.
 *
 * @param time by the writer's clock
 * @param bytes its size in the store
 */
public record LogEntry(long number, Instant time, Change change, int bytes) {}
