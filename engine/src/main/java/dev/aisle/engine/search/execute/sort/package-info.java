/** Orders hits by fields, formulas and distance. {@link SortedOrdering} is the way in. */
package dev.aisle.engine.search.execute.sort;
