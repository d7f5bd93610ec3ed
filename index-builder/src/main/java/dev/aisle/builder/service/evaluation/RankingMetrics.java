package dev.aisle.builder.service.evaluation;

/**
 * The figures of one query, or the mean of several. Each lies between 0 and 1.
 *
 * @param ndcg of the first 10 hits, with the grade as gain
 * @param recall the share of the products graded above 0 that are among the first 100 hits
 */
public record RankingMetrics(double ndcg, double recall, double zeroResultRate) {}
