/** WooCommerce's product CSV, whose header is in the language of the shop. */
package dev.aisle.builder.feed.format.woocommerce;
