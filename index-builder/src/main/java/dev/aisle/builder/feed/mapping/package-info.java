/**
 * Makes records of named values, for the formats in which each shop chooses the names: plain tables, JSON and Merchant
 * feeds.
 *
 * <p>The {@code Vocabulary} and the {@code ColumnSetting} give each name a {@code Role}, and a {@code Layout} settles
 * the names that compete. A row's values make a {@code Draft}, which may inherit from another and gets its id from
 * {@code Ids}, in feed order. The {@code Finisher} reads its values, on any thread.
 */
package dev.aisle.builder.feed.mapping;
