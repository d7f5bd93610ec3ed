package dev.aisle.builder.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One file's content, unpacked and decoded. Call either {@link #utf8} or {@code table}, once. */
public final class UnpackedFile {
    /** What the content is, whatever the file is called. An empty file counts as JSON, and a workbook as a table. */
    public enum Kind {
        TABLE,
        JSON,
        XML
    }

    private final String name;
    private final Content content;
    private final FileOptions options;
    private final OpenResources resources;
    private @Nullable DataTable table;

    /** Text or a workbook. */
    sealed interface Content permits DecodedText, Workbook {}

    record Workbook(Path file) implements Content {}

    UnpackedFile(String name, Content content, FileOptions options, OpenResources resources) {
        this.name = name;
        this.content = content;
        this.options = options;
        this.resources = resources;
    }

    public String name() {
        return name;
    }

    public Kind kind() {
        return content instanceof DecodedText text ? text.kind() : Kind.TABLE;
    }

    /**
     * The text in UTF-8, whatever it was saved in, with no byte-order mark and no XML declaration. Lines keep their
     * numbers. The caller need not close it.
     */
    public InputStream utf8() throws IOException {
        if (content instanceof DecodedText text) {
            return resources.hold(text.open(ByteSource.Pass.LAST));
        }
        throw options.unexpected(name, "is a workbook");
    }

    /**
     * Finds the separator or the sheet, and the header row.
     *
     * @param headerScore how much a row looks like a header, and 0 if not at all
     */
    public DataTable table(ToIntFunction<List<String>> headerScore) throws IOException {
        return table(headerScore, null);
    }

    /** As {@link #table(ToIntFunction)}, for a table that may have no header. Its column names are then empty. */
    public DataTable table(ToIntFunction<List<String>> headerScore, @Nullable HeaderlessShape list) throws IOException {
        var search = new HeaderSearch(name, headerScore, list, options);
        table = switch (content) {
            case DecodedText text -> CsvTable.find(name, text, search);
            case Workbook(Path file) -> XlsxTable.find(name, file, search);
        };
        return table;
    }

    /** What {@code table} has returned, or null if it has not. */
    public @Nullable DataTable foundTable() {
        return table;
    }

    /** A table's column names, or those of its first row if no header was recognized. Empty for anything else. */
    public List<String> likelyHeader() throws IOException {
        try {
            return kind() != Kind.TABLE ? List.of() : (table == null ? table(_ -> 1) : table).header();
        } catch (BadFileException _) {
            return List.of(); // Reading the file has failed for the same cause, and reported it.
        }
    }

    /** Whether both could be parts of one export: the same kind and columns. For tables, call {@code table} first. */
    public boolean isLike(UnpackedFile other) {
        return kind() == other.kind() && columns().equals(other.columns());
    }

    /** How it was saved, such as "windows-1252, separated by semicolons". Known once it is read to the end. */
    public String savedAs() {
        String form = content instanceof DecodedText text ? text.encoding().name() : "xlsx";
        return table == null ? form : form + ", " + table.layout();
    }

    /** Guesses, such as the encoding, that the file's owner should check. Known once it is read to the end. */
    public List<String> doubts() {
        Optional<String> ofText =
                content instanceof DecodedText text ? text.encoding().doubt() : Optional.empty();
        Optional<String> ofTable = table == null ? Optional.empty() : table.doubt();
        return Stream.concat(ofText.stream(), ofTable.stream())
                .map(doubt -> Printable.shortened(name + " " + doubt, 1000))
                .toList();
    }

    private Set<String> columns() {
        return table == null ? Set.of() : Set.copyOf(table.header());
    }
}
