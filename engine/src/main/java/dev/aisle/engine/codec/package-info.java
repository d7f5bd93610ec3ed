/**
 * The stored format of the index: which Lucene fields a variant becomes, and how terms and values are encoded. Writing
 * and reading share these classes. Changing any of them, or analysis, changes {@link IndexLayout#FORMAT}.
 */
package dev.aisle.engine.codec;
