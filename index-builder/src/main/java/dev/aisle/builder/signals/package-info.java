/**
 * Computes an index's behavioural signals from what shoppers did. {@link dev.aisle.builder.signals.Trainer} is the way
 * in. It sorts new interactions into the {@code EventLog}, which is ordered by person. A {@code TrainingRun} then reads
 * each person's whole history at once, so a person counts once and can be erased exactly. What must be grouped by query
 * or cohort goes through an external sort, so the heap grows with the catalog and not with the log.
 */
package dev.aisle.builder.signals;
