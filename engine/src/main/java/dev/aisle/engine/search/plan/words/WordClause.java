package dev.aisle.engine.search.plan.words;

/**
 * The condition that a variant holds all of some words of a query, and a minimum number of some others. Every variant
 * holds all of no words.
 *
 * @param words a bit for each word that it must hold
 * @param some a bit for each of the others
 */
public record WordClause(WordQuery query, int words, int some, int atLeast) {}
