/**
 * Decides which fields shoppers may not see. {@link PrivateFields} is the only place that does, and it goes by a field's
 * name alone, so the answer is the same whether a record came from a feed, the API or the console.
 */
package dev.aisle.engine.record.privacy;
