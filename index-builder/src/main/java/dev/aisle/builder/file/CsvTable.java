package dev.aisle.builder.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.StringReader;
import java.util.List;

/** A table in separated text. */
record CsvTable(String name, DecodedText text, CsvDialect dialect, HeaderSearch.HeaderRow found) implements DataTable {
    private static final int SAMPLE_BYTES = 256 << 10;

    static CsvTable find(String name, DecodedText text, HeaderSearch search) throws IOException {
        String sample;
        try (InputStream in = text.open(ByteSource.Pass.REPEATABLE)) {
            sample = new String(in.readNBytes(SAMPLE_BYTES), UTF_8);
        }
        List<CsvDialect> dialects = CsvDialect.candidates(sample);
        CsvDialect bestDialect = dialects.getFirst();
        HeaderSearch.HeaderRow best = null;
        for (CsvDialect dialect : dialects) {
            var rows = new CsvRows(name, new StringReader(sample), dialect, StrayQuoteRecovery.ANY_WIDTH);
            HeaderSearch.HeaderRow header = search.best(rows);
            if (header != null && header.beats(best)) {
                best = header;
                bestDialect = dialect;
            }
        }
        return new CsvTable(name, text, bestDialect, search.require(best));
    }

    @Override
    public List<String> header() {
        return found.names();
    }

    @Override
    public Rows rows() throws IOException {
        var reader = new InputStreamReader(text.open(ByteSource.Pass.REPEATABLE), UTF_8);
        int width = header().size();
        return new WidthCheckedRows(name, new CsvRows(name, reader, dialect, width), found);
    }

    @Override
    public String layout() {
        return found.placed("separated by " + dialect.separatorName());
    }
}
