/**
 * Keeps data that grows with a catalog or a log off the heap, so that a build runs in a fixed amount of it.
 *
 * <p>To group items by key or put them in order, add them to an {@link dev.aisle.builder.spill.ExternalSorter} and walk
 * the result with {@code SortedGroups}. To look keys up in any order, use an {@code OffHeapHashTable}.
 */
package dev.aisle.builder.spill;
