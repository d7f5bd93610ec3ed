/**
 * The places that an index follows by itself: a feed at an address, or a shop's API.
 *
 * <p>The API writes a {@link dev.aisle.store.source.Source}, its secrets, requests to pull and the notices of webhooks.
 * The puller reads those, and writes the {@link dev.aisle.store.source.SourceStatus}. Secrets are objects of their own,
 * so that a role can be allowed to write them and not to read them.
 */
package dev.aisle.store.source;
