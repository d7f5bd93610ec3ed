/** Shopify's product CSV, its products as JSON, and the results of its bulk queries. */
package dev.aisle.builder.feed.format.shopify;
