/**
 * Spelling correction by the noisy channel model. {@link Speller} is the entry point. {@code CandidateGenerator} and
 * {@code WordBreaker} list what a word may have meant, {@code ErrorModel} says how likely each typo is, and
 * {@code CooccurrenceModel}, the language model, says how well a candidate goes with the other words.
 */
package dev.aisle.engine.search.plan.spell;
