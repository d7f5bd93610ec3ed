package dev.aisle.builder.service.evaluation;

import java.util.Map;

/**
 * Judgments as a file gives them.
 *
 * @param grades by query, and then by the id of a variant or a product
 */
public record Judgments(String file, Map<String, Map<String, Double>> grades, long skippedRows) {}
