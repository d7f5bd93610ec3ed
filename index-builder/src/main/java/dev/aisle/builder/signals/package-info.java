/**
 * Learns from the behaviour log. New entries are sorted by person into a run, and runs of like size are merged. One
 * pass over the runs then sees each person whole, which is what lets a person count once and be erased exactly. What
 * must be grouped by query or cohort is sorted on disk in its turn, so the heap follows the catalog and not the log.
 */
package dev.aisle.builder.signals;
