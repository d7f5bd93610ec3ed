package dev.aisle.engine.index;

import java.io.IOException;
import org.apache.lucene.util.FixedBitSet;

/** Variants in ascending order, each with a signal: an int above zero whose bits the field defines. */
public interface Postings {
    /** An upper bound on the number of variants. */
    int cost();

    /** Adds all of the variants, deleted ones too. */
    void addTo(FixedBitSet variants) throws IOException;

    /** The variants in a new array, deleted ones too. */
    int[] docs() throws IOException;

    /** The first of the variants that is in the set, or -1. */
    int firstIn(FixedBitSet variants) throws IOException;

    /** Visits all of the variants in order, deleted ones too. */
    void forEach(Visitor visitor) throws IOException;

    Cursor cursor();

    /** A whole pass of a {@link Cursor}, in one call. */
    default void read(int[] docs, int[] signals) throws IOException {
        cursor().read(docs, docs.length, signals);
    }

    /** Takes one variant of the postings. */
    @FunctionalInterface
    interface Visitor {
        void visit(int doc, int signal) throws IOException;
    }

    /** One pass over the postings. */
    interface Cursor {
        /**
         * For each of the first {@code count} variants that is in the postings, ORs its signal into the same place of
         * {@code signals}. Variants ascend, within a call and from one call to the next. Says whether any was found.
         */
        boolean read(int[] docs, int count, int[] signals) throws IOException;
    }
}
