/**
 * Turns feeds and the change log into a publication. {@link dev.aisle.builder.build.IndexBuilder} is the way in.
 *
 * <p>A {@code FeedBuild}, an {@code UpdateBuild} or a {@code LogBuild} makes a {@code CandidatePublication}: a working
 * catalog, the change log replayed on it, and the result of any training run. The candidate is checked and uploaded,
 * and the pointer moves by a conditional write. If another build moved it first, {@code OptimisticRetry}
 * tries again on top of that one.
 */
package dev.aisle.builder.build;
