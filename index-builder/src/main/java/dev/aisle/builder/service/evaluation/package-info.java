/**
 * Offline evaluation: how well an index answers judged queries, by nDCG and recall. {@code JudgmentFile} reads the
 * judgments, and an {@code Evaluator} runs their queries under one or two sets of settings to give an {@code Evaluation}.
 */
package dev.aisle.builder.service.evaluation;
