/** What was learned from shoppers, tied to the variants of one catalog. */
package dev.aisle.engine.search.profile;
