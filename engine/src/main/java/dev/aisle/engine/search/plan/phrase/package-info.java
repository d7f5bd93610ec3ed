/**
 * Query segmentation: finds the phrases of a query that are no words of a product, such as a price, a size, an exclusion
 * or "show me". {@link dev.aisle.engine.search.plan.phrase.Segmenter} is the way in. {@code PhraseScanner} proposes
 * phrases by their wording alone, and the catalog then decides, since {@code no sugar gum} may be a product's name.
 */
package dev.aisle.engine.search.plan.phrase;
