/**
 * JSON feeds. {@code Opening} tells from the first bytes how the objects are laid out, {@code JsonLines} or
 * {@code JsonDocument} cuts them out, and {@link dev.aisle.builder.feed.format.json.JsonFeed} makes records of them.
 */
package dev.aisle.builder.feed.format.json;
