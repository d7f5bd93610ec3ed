/** The routes of sources, and of their platforms' webhooks. */
package dev.aisle.functions.sources;
