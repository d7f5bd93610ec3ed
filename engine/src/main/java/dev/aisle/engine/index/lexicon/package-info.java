/**
 * The words of the catalog and how they relate: inflections, compounds and near spellings. Each segment has one
 * memory-mapped {@link Lexicon}, written when the segment is; {@link Vocabulary} reads them as one.
 */
package dev.aisle.engine.index.lexicon;
