package dev.aisle.builder.file;

import static java.util.stream.Collectors.joining;

import dev.aisle.engine.input.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The table on one sheet of a workbook.
 *
 * @param others the other sheets that have a header
 */
record XlsxTable(String name, Path file, String sheet, HeaderSearch.HeaderRow found, List<String> others)
        implements DataTable {
    /** The part that marks a zip file as a workbook. */
    static final String WORKBOOK = "xl/workbook.xml";

    static XlsxTable find(String name, Path file, HeaderSearch search) throws IOException {
        HeaderSearch.HeaderRow best = null;
        String bestSheet = "";
        var withHeader = new ArrayList<String>();
        try (var workbook = new XlsxBook(name, file)) {
            for (String sheet : workbook.visibleSheets()) {
                HeaderSearch.HeaderRow header = search.best(workbook.rows(sheet));
                if (header != null && header.score() > 0) {
                    withHeader.add(sheet);
                }
                if (header != null && (best == null || header.score() > best.score())) {
                    best = header;
                    bestSheet = sheet;
                }
            }
        }
        withHeader.remove(bestSheet);
        return new XlsxTable(name, file, bestSheet, search.require(best), withHeader);
    }

    @Override
    public List<String> header() {
        return found.names();
    }

    @Override
    public Rows rows() throws IOException {
        return new DataRows(new XlsxBook(name, file).rows(sheet), found);
    }

    @Override
    public String layout() {
        return found.placed("sheet " + Json.quote(sheet));
    }

    @Override
    public Optional<String> doubt() {
        if (others.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                "has tables on other sheets, which were not read (%s); save each that is wanted as a file of its own"
                        .formatted(others.stream().map(Json::quote).collect(joining(", "))));
    }
}
