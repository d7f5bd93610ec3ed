/**
 * The last stage of a search. {@link dev.aisle.engine.search.fetch.Fetcher} reads the stored record of each hit of the page
 * from the shard that holds it, and adds its highlights, its variants and the explanation of its score.
 */
@NullMarked
package dev.aisle.engine.search.fetch;

import org.jspecify.annotations.NullMarked;
