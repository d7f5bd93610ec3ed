package dev.aisle.engine.search.execute.rank;

/**
 * A product in a list.
 *
 * @param doc the variant that is shown
 * @param score its relevance, or NaN if the order had no need of that
 * @param rankedDoc the variant that earned the product its place. Another may be shown, for being in stock, say
 */
public record Hit(int doc, float score, int rankedDoc) {
    public Hit(int doc, float score) {
        this(doc, score, doc);
    }
}
