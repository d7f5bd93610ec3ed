/**
 * Writes a build's catalog, never holding it on the heap. {@code ProductSorter} gives a feed's products in key order,
 * {@code CatalogDiff} joins them with the published ones, and {@code WorkingCatalog} indexes the difference or all.
 */
package dev.aisle.builder.build.catalog;
