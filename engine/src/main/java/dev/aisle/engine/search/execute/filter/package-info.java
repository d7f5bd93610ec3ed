/** Runs filters. Each one narrows a set of variants in place, so all conditions hold for one and the same variant. */
@NullMarked
package dev.aisle.engine.search.execute.filter;

import org.jspecify.annotations.NullMarked;
