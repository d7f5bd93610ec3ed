/**
 * Follows a Shopify shop through its Admin GraphQL API. A pull is one bulk query, and a webhook is a reason to read one
 * product again. Both write the lines of a bulk result, as does a webhook's payload where there are no credentials.
 */
package dev.aisle.builder.source.shopify;
