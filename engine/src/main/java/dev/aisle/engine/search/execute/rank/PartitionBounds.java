package dev.aisle.engine.search.execute.rank;

/**
 * What is known of every variant in one partition of the matches. Each {@link Feature} works its maximum out from this.
 *
 * @param titleWords a bit for each word that a title may hold
 * @param otherImpacts for each word, its highest impact outside the title. Shared: do not change it
 * @param mayName whether the query's head noun may be a title's, or end one of its phrases
 * @param mayHaveAffinity whether the shopper may have any affinity for a variant
 * @param mayBeOfKind whether a variant may be in a category that the query names
 */
@SuppressWarnings("ArrayRecordComponent") // Bounds are never compared, and never leave this package.
record PartitionBounds(
        int titleWords,
        float[] otherImpacts,
        boolean mayName,
        boolean mayHaveAffinity,
        int minTitleLength,
        float maxPopularity,
        boolean mayBeOfKind) {
    boolean mayBeInTitle(int word) {
        return (titleWords >>> word & 1) != 0;
    }

    PartitionBounds outsideTitle(int word) {
        return withWords(titleWords & ~(1 << word), otherImpacts);
    }

    PartitionBounds without(int word) {
        float[] impacts = otherImpacts.clone();
        impacts[word] = 0;
        return withWords(titleWords & ~(1 << word), impacts);
    }

    PartitionBounds withWords(int inTitle, float[] impacts) {
        return new PartitionBounds(
                inTitle, impacts, mayName, mayHaveAffinity, minTitleLength, maxPopularity, mayBeOfKind);
    }

    PartitionBounds withoutNaming() {
        return new PartitionBounds(
                titleWords, otherImpacts, false, mayHaveAffinity, minTitleLength, maxPopularity, mayBeOfKind);
    }

    PartitionBounds withoutAffinity() {
        return new PartitionBounds(
                titleWords, otherImpacts, mayName, false, minTitleLength, maxPopularity, mayBeOfKind);
    }

    PartitionBounds within(int minLength, float popularity) {
        return new PartitionBounds(
                titleWords, otherImpacts, mayName, mayHaveAffinity, minLength, popularity, mayBeOfKind);
    }

    PartitionBounds ofOtherKinds() {
        return new PartitionBounds(
                titleWords, otherImpacts, mayName, mayHaveAffinity, minTitleLength, maxPopularity, false);
    }
}
