/**
 * What every feed format produces. A {@code FormatReader} cuts a file into {@code FeedEntry} objects. Parsing one fills
 * a {@code RecordBuilder} for each variant, and {@code ProductRecords} validates and collects them.
 */
package dev.aisle.builder.feed.record;
