/**
 * Offers other ways to search: fewer words, further words, similar products and similar brands. {@link Reformulator} is
 * the way in. All of it is found in the variants that the request may see, and every total is that of a real search.
 */
package dev.aisle.engine.search.reformulate;
