/** The product CSV of Magento 2 and Adobe Commerce. */
package dev.aisle.builder.feed.format.magento;
