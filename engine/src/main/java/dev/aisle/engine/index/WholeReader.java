package dev.aisle.engine.index;

import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.index.lexicon.Vocabulary;
import java.io.IOException;
import java.util.Set;
import org.apache.lucene.util.FixedBitSet;

/** A whole catalog, whose figures were worked out when it was built or opened. */
record WholeReader(Catalog catalog, FixedBitSet variants, boolean isTrusted, LruCache cache) implements FilteredReader {
    @Override
    public boolean isWhole() {
        return true;
    }

    @Override
    public MaskedFields maskedFields() {
        return MaskedFields.NONE;
    }

    @Override
    public int size() {
        return catalog.variants();
    }

    @Override
    public Schema schema() {
        return catalog.schema();
    }

    @Override
    public Vocabulary vocabulary() {
        return isTrusted ? catalog.vocabulary() : catalog.vocabulary().publicWords();
    }

    @Override
    public Set<Language> languages() {
        return catalog.languages();
    }

    @Override
    public float highestRank() throws IOException {
        return catalog.order().highestRank();
    }

    @Override
    public ColumnReader column(String field) {
        return catalog.column(field);
    }

    @Override
    public LruCache dictionaries() {
        return catalog.dictionaries();
    }
}
