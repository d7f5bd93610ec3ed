package dev.aisle.engine.index;

import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.index.lexicon.Vocabulary;
import java.io.IOException;
import java.util.Set;
import org.apache.lucene.util.FixedBitSet;

/**
 * The part of a catalog that one caller may see, as if it were all there is. Whatever a request learns of the catalog as
 * a whole it must learn here: a count, a word or a field name from beyond the slice would show in scores, corrections
 * and error messages.
 */
public sealed interface FilteredReader permits WholeReader, SubsetReader {
    /** Every live variant. The words of private fields are only for a caller who is {@code trusted}. */
    static FilteredReader whole(Catalog catalog, boolean trusted) {
        return new WholeReader(catalog, catalog.live(), trusted);
    }

    /** Whether no variant and no slot is left out. */
    boolean isWhole();

    /** Shared: do not change it. */
    FixedBitSet variants();

    /** Where no word may be matched. */
    MaskedFields maskedFields();

    /** The number of variants. */
    int size();

    Schema schema();

    /** For one thread. */
    Vocabulary vocabulary();

    /** The languages that records are written in. */
    Set<Language> languages();

    /** The static rank of the most popular product. */
    float highestRank() throws IOException;

    /** Reads a record field. Its numbers for values are the catalog's, so some may stand for none of these variants. */
    ColumnReader column(String field);
}
