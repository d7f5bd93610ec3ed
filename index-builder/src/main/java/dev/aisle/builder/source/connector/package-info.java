/** What a {@link dev.aisle.builder.source.connector.Connector} is given and gives back, and the client that it calls a shop with. */
package dev.aisle.builder.source.connector;
