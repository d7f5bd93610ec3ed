package dev.aisle.engine.index;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.codec.IndexLayout;
import dev.aisle.engine.index.lexicon.Vocabulary;
import java.io.IOException;
import java.util.List;
import java.util.Set;

/** What is known of a whole index, as one caller may see it. Planning reads this, and no postings. */
public interface IndexStatistics {

    IndexLayout layout();

    /** The language that queries are read in. */
    default Language language() {
        return layout().language();
    }

    /** The languages that records are written in. */
    Set<Language> languages();

    /** The number of variants. */
    int size();

    /** The static rank of the most popular product. */
    float highestRank() throws IOException;

    Schema schema();

    /** Whether a field has a value that is a number, or a text that spells one. */
    boolean holdsNumbers(String field) throws IOException;

    /** For one thread. */
    Vocabulary vocabulary();

    /** Whether the caller may match the words of private fields. */
    boolean isTrusted();

    /** The fields in which this caller may match no word. */
    MaskedFields maskedFields();

    /** Whether the index was built for semantic search. */
    boolean hasVectors();

    /** Shared by the requests that have the same settings and see the whole index. For others it keeps nothing. */
    LruCache cache();

    /** Holds the few tables that planning makes of fields' {@link #values}, for every caller who sees this much. */
    LruCache dictionaries();

    /** A field's distinct values, each in its commonest spelling. None if it has over 50,000, which is no list of names. */
    List<JsonNode> values(String field) throws IOException;
}
