/** WooCommerce's product CSV, whose header is in the language of the shop, and the products of its REST API. */
package dev.aisle.builder.feed.format.woocommerce;
