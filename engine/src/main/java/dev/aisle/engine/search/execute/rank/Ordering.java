package dev.aisle.engine.search.execute.rank;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.util.FixedBitSet;

/** One order of products. */
public interface Ordering {
    /** The first {@code count} products that have a variant in the set, each as its best such variant. */
    List<Hit> top(FixedBitSet variants, int count) throws IOException;

    /** The key of a hit from {@link #top}, whose hits ascend by it. It is read anew, so ask only for listed hits. */
    SortKey keyOf(Hit hit) throws IOException;
}
