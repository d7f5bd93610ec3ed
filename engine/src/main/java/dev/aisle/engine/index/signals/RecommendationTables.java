package dev.aisle.engine.index.signals;

import java.io.IOException;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** The tables of the signals file that say what is bought together and what is trending. Thread-safe. */
public final class RecommendationTables {
    public static final RecommendationTables NONE = new RecommendationTables(MappedTable.EMPTY, Affinities.NONE);

    public static final int MOST_BOUGHT_WITH = 50;

    /** Enough to leave some for a request that is narrowed to one category. */
    public static final int MOST_TRENDING = 5000;

    private static final String BOUGHT_WITH = "bought_with";
    private static final String TRENDING = "trending";

    private final MappedTable boughtWith;
    private final Affinities trending;

    private RecommendationTables(MappedTable boughtWith, Affinities trending) {
        this.boughtWith = boughtWith;
        this.trending = trending;
    }

    public static RecommendationTables of(SignalsFile file) throws IOException {
        return new RecommendationTables(
                file.table(BOUGHT_WITH), read(file.table(TRENDING).find(new BytesRef())));
    }

    public static void writeBoughtWith(SignalsWriter out, int product, Affinities others) throws IOException {
        out.table(BOUGHT_WITH).put(MappedTable.keyOf(product), value -> others.write(value, MOST_BOUGHT_WITH));
    }

    public static void writeTrending(SignalsWriter out, Affinities products) throws IOException {
        out.table(TRENDING).put(new BytesRef(), value -> products.write(value, MOST_TRENDING));
    }

    /** A weight is how much likelier an order is to hold that product if it holds this one. */
    public Affinities boughtWith(int product) throws IOException {
        return read(boughtWith.find(MappedTable.keyOf(product)));
    }

    public Affinities trending() {
        return trending;
    }

    private static Affinities read(@Nullable DataInput in) throws IOException {
        return in == null ? Affinities.NONE : Affinities.read(in);
    }
}
