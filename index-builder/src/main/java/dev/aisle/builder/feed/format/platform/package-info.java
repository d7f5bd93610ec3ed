/**
 * The table exports that a page of data describes, such as {@code wix.properties}. A page says how an export differs
 * from a plain table: what its columns mean, and which of them hold a {@code PlatformPart}, such as a surcharge. All
 * else, ids included, follows the rules of {@code feed.mapping}. {@code Platform} lists the pages and their keys.
 */
package dev.aisle.builder.feed.format.platform;
