/**
 * What the exports of shop platforms have in common: a product is spread over rows that may lie anywhere in the file,
 * and its variants inherit from one of them. {@code ProductReader} brings the rows together, and a {@code Platform}
 * says what they mean.
 */
package dev.aisle.builder.feed.export;
