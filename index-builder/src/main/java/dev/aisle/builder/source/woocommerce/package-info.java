/** Follows a WooCommerce shop through version 3 of its REST API, and its webhooks. */
package dev.aisle.builder.source.woocommerce;
