package dev.aisle.store.pending;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.store.document.DocumentFormat;
import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.ObjectStore;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;

/**
 * The file of the rows that a build skipped: a gzipped document for each page, one after the other. Its report says where
 * each page ends, so a reader fetches only the bytes that it shows. An instance writes one file, on one thread.
 */
public final class SkippedRowPages {
    public static final int ROWS_A_PAGE = 1000;

    private static final DocumentFormat FORMAT = new DocumentFormat(1, "build the feed again, which replaces it");

    private final Path file;
    private final List<JsonNode> page = new ArrayList<>();
    private final List<Long> ends = new ArrayList<>();

    /** {@code file} must not exist yet. */
    public SkippedRowPages(Path file) {
        this.file = file;
    }

    /** The store does not interpret a row. */
    public void add(JsonNode row) throws IOException {
        page.add(row);
        if (page.size() == ROWS_A_PAGE) {
            endPage();
        }
    }

    /** Stores the file, and returns where its pages end. */
    public List<Long> upload(ObjectStore store, ObjectKey key) throws IOException {
        if (!page.isEmpty()) {
            endPage();
        }
        store.upload(key, file);
        return List.copyOf(ends);
    }

    private void endPage() throws IOException {
        try (var out = new GZIPOutputStream(
                Files.newOutputStream(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND), 1 << 16)) {
            out.write(FORMAT.write(json -> json.putArray("rows").addAll(page)));
        }
        page.clear();
        ends.add(Files.size(file));
    }

    /** Up to {@code limit} rows from {@code offset}, which counts from 0. */
    public static List<JsonNode> read(ObjectStore store, ObjectKey key, List<Long> pageEnds, int offset, int limit)
            throws IOException {
        var rows = new ArrayList<JsonNode>();
        for (int page = offset / ROWS_A_PAGE; page < pageEnds.size() && rows.size() < limit; page++) {
            readPage(store, key, page == 0 ? 0 : pageEnds.get(page - 1), pageEnds.get(page)).stream()
                    .skip(Math.max(0, offset - page * ROWS_A_PAGE))
                    .limit(limit - rows.size())
                    .forEach(rows::add);
        }
        return rows;
    }

    private static List<JsonNode> readPage(ObjectStore store, ObjectKey key, long start, long end) throws IOException {
        byte[] packed;
        try (InputStream in = store.open(key, start, end - start)) {
            packed = in.readAllBytes();
        }
        try (var in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
            return FORMAT.read(key, in.readAllBytes(), json -> json.values("rows"));
        } catch (ZipException | EOFException e) {
            throw new IOException(FORMAT.damage(key, "a page cannot be unpacked"), e);
        }
    }
}
