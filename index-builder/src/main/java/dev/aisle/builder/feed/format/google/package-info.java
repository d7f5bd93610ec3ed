/** Google Merchant feeds: RSS 2.0, RSS 1.0, Atom, and tables with the same attribute names. */
package dev.aisle.builder.feed.format.google;
