/** The parts that requests and settings share: filters and facets, as data. Nothing here reads an index. */
package dev.aisle.engine.request.dsl;
