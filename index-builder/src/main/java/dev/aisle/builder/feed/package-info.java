/**
 * Reads feeds as streams of records. {@link dev.aisle.builder.feed.FeedReader} is the way in.
 *
 * <p>A {@code FileSource} gives bytes, the package {@code file} unpacks and decodes them, and the {@code RowReader} that
 * {@code Formats} chooses cuts them into rows. The rows are parsed on every core and come back in feed order. A new
 * format is one more {@code RowReader}: validation, repeated ids, strictness and the report are shared.
 */
package dev.aisle.builder.feed;
