/** Counts of searches, clicks and conversions by query and day: the file of a training run, and the report on it. */
package dev.aisle.engine.events.analytics;
