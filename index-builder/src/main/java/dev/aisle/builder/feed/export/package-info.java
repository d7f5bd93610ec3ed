/**
 * Reads the table exports of shop platforms, whose columns are fixed and in which a product is spread over rows that
 * may lie anywhere in the file. {@code ExportReader} brings each product's rows together. The platform's
 * {@code ExportFormat} says what they mean, and reads their cells through an {@code ExportTable}.
 */
package dev.aisle.builder.feed.export;
