/**
 * JSON feeds. {@code JsonObjects} cuts out the objects, and {@link dev.aisle.builder.feed.format.json.JsonFeed} makes
 * records of them: as they were sent, by Shopify's rules, or by the usual names of their keys.
 */
package dev.aisle.builder.feed.format.json;
