package dev.aisle.engine.index;

import java.io.IOException;
import org.apache.lucene.util.FixedBitSet;

/** Variants in ascending order, each with a payload: a positive int whose bits the Lucene field defines. */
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
    default void read(int[] docs, int[] payloads) throws IOException {
        cursor().read(docs, docs.length, payloads);
    }

    /** Takes one variant of the postings. */
    @FunctionalInterface
    interface Visitor {
        void visit(int doc, int payload) throws IOException;
    }

    /** One pass over the postings. */
    interface Cursor {
        /**
         * ORs the payload of each of the first {@code count} variants into the same index of {@code payloads}, and says
         * whether any was in the postings. Variants ascend, within a call and from one call to the next.
         */
        boolean read(int[] docs, int count, int[] payloads) throws IOException;
    }
}
