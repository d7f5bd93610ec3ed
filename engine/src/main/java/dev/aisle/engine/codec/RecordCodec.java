package dev.aisle.engine.codec;

import org.apache.lucene.codecs.FilterCodec;
import org.apache.lucene.codecs.StoredFieldsFormat;
import org.apache.lucene.codecs.compressing.CompressionMode;
import org.apache.lucene.codecs.lucene104.Lucene104Codec;
import org.apache.lucene.codecs.lucene90.compressing.Lucene90CompressingStoredFieldsFormat;

/**
 * Lucene's codec with smaller blocks of stored fields. With its default blocks, fetching one hit decompresses some ten
 * kilobytes, which takes longer than the rest of a search.
 *
 * <p>Segments name their codec, so this one must never change: for a newer Lucene format, add another.
 */
public final class RecordCodec extends FilterCodec {
    private static final int BLOCK_BYTES = 4096;
    private static final int BLOCK_RECORDS = 16;
    private static final int INDEX_BLOCK_SHIFT = 10;

    private final StoredFieldsFormat records = new Lucene90CompressingStoredFieldsFormat(
            "AisleRecords", CompressionMode.FAST, BLOCK_BYTES, BLOCK_RECORDS, INDEX_BLOCK_SHIFT);

    /** Lucene's service loader also calls this, to read a segment. */
    public RecordCodec() {
        super("Aisle1", new Lucene104Codec());
    }

    @Override
    public StoredFieldsFormat storedFieldsFormat() {
        return records;
    }
}
