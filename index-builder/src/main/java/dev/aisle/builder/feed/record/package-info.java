/** What each feed format gives the reader of feeds, and what it is given. */
package dev.aisle.builder.feed.record;
