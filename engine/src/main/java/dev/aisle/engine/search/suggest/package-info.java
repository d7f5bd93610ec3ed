/**
 * Completes what is being typed. Completions come from the same postings and filters as a search, not from a separate
 * suggester, so none leads to an empty page or shows what a filter hides.
 */
package dev.aisle.engine.search.suggest;
