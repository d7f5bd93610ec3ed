/**
 * Turns text into words, the same way for records and for queries: {@link PlainText}, then {@link Tokenizer}. Words are
 * indexed unstemmed. {@link Language} stems them only so that a query can be expanded to a word's other forms, so no
 * change to the dictionaries needs a new index.
 */
package dev.aisle.engine.analysis;
