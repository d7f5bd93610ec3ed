/**
 * The engine's front. {@link dev.aisle.engine.search.SearchEngine} takes a request, and {@code Search} leads it through the
 * four stages, which each have a package here: {@code plan}, {@code execute}, {@code reduce} and {@code fetch}.
 */
@NullMarked
package dev.aisle.engine.search;

import org.jspecify.annotations.NullMarked;
