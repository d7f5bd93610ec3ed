/**
 * Maps columns to fields, for the formats in which each shop names its own columns: plain tables, JSON and Google
 * Merchant feeds.
 *
 * <p>The {@code ColumnSetting}, or else the {@code ColumnGuesser}, gives each name a {@code ColumnRole}, and a
 * {@code ColumnMapping} decides between columns with the same role. A {@code MappedRow} is a row's unparsed values by
 * role. In feed order, it inherits from its parent and gets an id from the {@code IdAssigner}. Then, on any thread, the
 * {@code MappedRowParser} fills a {@code RecordBuilder} from it.
 */
package dev.aisle.builder.feed.mapping;
