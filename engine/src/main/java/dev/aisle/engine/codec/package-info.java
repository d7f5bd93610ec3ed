/**
 * The stored format of the index: which Lucene fields a variant becomes, and how terms and values are encoded. Writing
 * and reading share these classes. Changing any of them, or analysis, raises {@link IndexLayout#REVISION},
 * or {@link IndexLayout#FORMAT} if earlier indexes can no longer be served.
 *
 * <p>A posting's <em>payload</em> is a few bits that say where the word occurs. It is stored as a custom term
 * frequency, because Lucene's own payloads can only be read along with positions.
 */
package dev.aisle.engine.codec;
