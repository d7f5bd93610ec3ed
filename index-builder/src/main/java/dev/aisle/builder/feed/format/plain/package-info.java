/** Tables of no particular platform, and the {@code columns} setting for a table of any format. */
package dev.aisle.builder.feed.format.plain;
