/** Tables of no particular platform, in which variants may inherit from parent rows. */
package dev.aisle.builder.feed.format.plain;
