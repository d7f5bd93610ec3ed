/** Recommendations: products for a product's page, a cart or a shopper, without a query. Start at {@code Recommender}. */
@NullMarked
package dev.aisle.engine.search.recommend;

import org.jspecify.annotations.NullMarked;
