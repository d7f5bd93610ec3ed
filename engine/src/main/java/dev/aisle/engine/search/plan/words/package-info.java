/**
 * Turns a text into a {@link dev.aisle.engine.search.plan.words.WordQuery}: its words, their weights, and the terms that
 * each word expands to. {@link dev.aisle.engine.search.plan.words.QueryExpander} is the way in. It reads the vocabulary
 * of the whole index, and asks {@link dev.aisle.engine.search.plan.words.IndexCounts} for whatever needs postings.
 */
@NullMarked
package dev.aisle.engine.search.plan.words;

import org.jspecify.annotations.NullMarked;
