/**
 * Applies a trained ranking model to the best hits of a list. A {@link RerankWindow} holds their {@link ModelInput
 * inputs}, and gives each a factor for its score. The builder trains and tries a model on the same windows.
 */
package dev.aisle.engine.search.execute.rerank;
