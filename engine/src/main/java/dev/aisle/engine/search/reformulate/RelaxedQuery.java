package dev.aisle.engine.search.reformulate;

import dev.aisle.engine.search.execute.match.WordMatcher;
import org.apache.lucene.util.FixedBitSet;

/**
 * A query less some of its words.
 *
 * @param markup the whole query as HTML, with those words struck out
 * @param variants what it finds within the request's filters
 */
record RelaxedQuery(WordMatcher match, String markup, FixedBitSet variants, int total) {}
