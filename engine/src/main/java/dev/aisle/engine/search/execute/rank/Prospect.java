package dev.aisle.engine.search.execute.rank;

/**
 * The best that the variants in a part of the matches can be, going by the sets that they are in.
 *
 * @param share the most {@link Relevance#share} of the words
 * @param held a bit for each word that a variant may hold
 * @param inTitle a bit for each word that its title may hold
 * @param mayName whether the query's noun may be a title's, or end one of its phrases
 * @param maySuit whether a variant may suit the shopper
 */
record Prospect(float share, int held, int inTitle, boolean mayName, boolean maySuit) {
    Prospect sharing(float most) {
        return new Prospect(most, held, inTitle, mayName, maySuit);
    }

    Prospect outsideTitle(int word) {
        return new Prospect(share, held, inTitle & ~(1 << word), mayName, maySuit);
    }

    Prospect without(int word) {
        return new Prospect(share, held & ~(1 << word), inTitle & ~(1 << word), mayName, maySuit);
    }

    Prospect unnamed() {
        return new Prospect(share, held, inTitle, false, maySuit);
    }

    Prospect unsuited() {
        return new Prospect(share, held, inTitle, mayName, false);
    }
}
