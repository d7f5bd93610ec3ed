/**
 * Reads product feeds as streams of records. {@link dev.aisle.builder.feed.FeedReader} is the entry point.
 *
 * <p>The package {@code file} unpacks and decodes a feed. {@code Formats} chooses a {@code FormatReader}, which cuts it
 * into entries. These are parsed on every core and come back in feed order. Validation, repeated ids, strictness and
 * the report are shared, so a new format is a package under {@code format} and a line in {@code Formats}.
 */
package dev.aisle.builder.feed;
