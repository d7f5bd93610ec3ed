package dev.aisle.engine.search.execute;

import dev.aisle.engine.search.execute.match.WordMatcher;
import org.apache.lucene.util.FixedBitSet;

/**
 * The full matches of a search with all that rules add to them, or the partial ones, and the words that rank them.
 *
 * @param variants within the domain, before any of {@code filters}. No variant is in both tiers
 */
public record Tier(boolean isFull, FixedBitSet variants, WordMatcher match) {}
