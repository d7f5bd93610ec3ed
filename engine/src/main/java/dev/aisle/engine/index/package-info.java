/**
 * Writes and reads a catalog's Lucene files.
 *
 * <p>{@link CatalogWriter} makes them. {@link Catalog} maps them and numbers the variants of all segments in one range,
 * so that a set of variants is one bit set and nothing outside this package knows of segments. A catalog is shared by
 * all threads; what it hands out ({@link TermLookup}, {@link ColumnReader}, {@link Records}, {@link NumberReader})
 * belongs to one request. A <em>column</em> is a record field's doc values.
 */
package dev.aisle.engine.index;
