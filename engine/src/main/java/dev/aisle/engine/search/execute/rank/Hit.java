package dev.aisle.engine.search.execute.rank;

/** The variant that stands for a product in a list, and its relevance, which is NaN if the order had no need of it. */
public record Hit(int doc, float score) {}
