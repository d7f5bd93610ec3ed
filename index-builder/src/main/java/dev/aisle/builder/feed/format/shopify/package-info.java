/** Shopify's product CSV and its products as JSON. */
package dev.aisle.builder.feed.format.shopify;
