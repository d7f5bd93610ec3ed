package dev.aisle.engine.search;

import com.fasterxml.jackson.databind.node.ObjectNode;

/**
 * A request body made from a catalog's own records, for a completion or else a search.
 *
 * @param productId the record that it was made from
 */
public record SampleRequest(boolean completion, ObjectNode body, String productId) {}
