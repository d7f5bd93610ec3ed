/**
 * The file that holds what a build learned from shoppers. It names products by their keys and not by their place in a
 * segment, so it outlives every change to the catalog. It is mapped, and a request reads only the entries it needs.
 */
package dev.aisle.engine.index.signals;
