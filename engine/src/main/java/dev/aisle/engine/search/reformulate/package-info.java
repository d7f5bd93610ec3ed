/**
 * Offers other ways to search: fewer words, further words, similar products and similar brands. {@link Reformulator} is
 * the entry point. It uses only variants that the request may see, and every total is that of a real search.
 */
package dev.aisle.engine.search.reformulate;
