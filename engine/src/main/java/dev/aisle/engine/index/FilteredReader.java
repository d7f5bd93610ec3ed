package dev.aisle.engine.index;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.codec.IndexLayout;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.FixedBitSet;

/**
 * The part of a catalog that one caller may see, as if it were all there is. A request must take every count, word and
 * field name from here and not from the catalog, or hidden variants would show in scores, corrections and errors.
 */
public sealed interface FilteredReader extends IndexStatistics permits WholeReader, SubsetReader {
    /** Every live variant. The words of private fields are only for a caller who is {@code trusted}. */
    static FilteredReader whole(Catalog catalog, boolean trusted, LruCache cache) {
        return new WholeReader(catalog, catalog.live(), trusted, cache);
    }

    Catalog catalog();

    /** Whether no variant and no field is left out. */
    boolean isWhole();

    /** The live variants that the caller may see. Shared: do not change it. */
    FixedBitSet variants();

    /** Reads a record field. Its ordinals are the catalog's, so some may stand for none of these variants. */
    ColumnReader column(String field);

    @Override
    default IndexLayout layout() {
        return catalog().layout();
    }

    @Override
    default boolean hasVectors() {
        return catalog().vectors() != null;
    }

    @Override
    default boolean holdsNumbers(String field) throws IOException {
        ColumnReader column = column(field);
        return column.occurs(0, column.numberCount());
    }

    @Override
    default List<JsonNode> values(String field) throws IOException {
        ColumnReader column = column(field);
        InvertedColumn sets = column.sets();
        List<JsonNode> values = new ArrayList<>();
        for (int ord = 0; ord < column.size(); ord++) {
            if (sets.occurs(ord, variants())) {
                values.add(column.spelling(ord));
            }
            if (values.size() > 50_000) {
                return List.of();
            }
        }
        return values;
    }
}
