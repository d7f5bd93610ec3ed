/** Counts of searches and what came of them, by query and day. The builder writes the file, and a report reads it once from front to back. */
package dev.aisle.engine.events.analytics;
