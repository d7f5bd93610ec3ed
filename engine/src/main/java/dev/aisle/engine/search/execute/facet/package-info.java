/** Counts the products behind each value of a field. A count is the total that selecting the value gives. */
package dev.aisle.engine.search.execute.facet;
