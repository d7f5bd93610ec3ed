package dev.aisle.engine.index;

import java.io.IOException;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/** The bit sets of a catalog's commonest terms, whose postings take far longer to decode than a set takes to copy. Thread-safe. */
final class CommonTerms {
    static final CommonTerms NONE = new CommonTerms(0, LruCache.NONE);

    private static final int MOST_BYTES = 8 << 20;

    /** A term is common if one variant in so many has it. */
    private static final int SHARE = 32;

    private final int variants;
    private final LruCache sets;

    private record Term(String field, BytesRef text) implements LruCache.Key<FixedBitSet> {}

    CommonTerms(int variants) {
        this(variants, new LruCache(MOST_BYTES));
    }

    private CommonTerms(int variants, LruCache sets) {
        this.variants = variants;
        this.sets = sets;
    }

    /** Null for a term that is not kept. The set is shared: do not change it. */
    @Nullable
    FixedBitSet of(String field, TermPostings postings) throws IOException {
        if (postings.cost() <= variants / SHARE) {
            return null;
        }
        FixedBitSet set = sets.get(new Term(field, postings.term()));
        if (set == null && sets.admits()) {
            set = new FixedBitSet(variants);
            postings.decodeInto(set);
            sets.put(new Term(field, BytesRef.deepCopyOf(postings.term())), set, variants / Byte.SIZE);
        }
        return set;
    }
}
