/**
 * What staff can do to an index, as typed calls that the routes and the command share. A service takes and returns
 * plain values, refuses with a {@link dev.aisle.functions.service.ServiceException}, and knows nothing of HTTP.
 */
package dev.aisle.functions.service;
