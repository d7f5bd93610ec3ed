/**
 * Applies a merchandiser's rules. {@link Occasions} finds the campaigns for a request, {@link Boosts} and {@link Promotions}
 * turn rules into variants, and {@link Arrangement} makes the final list. A rule only ever places variants of the set that it is
 * given, so none escapes a filter.
 */
package dev.aisle.engine.search.reduce;
