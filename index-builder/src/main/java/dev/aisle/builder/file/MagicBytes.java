package dev.aisle.builder.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Recognizes kinds of files by their first bytes. */
final class MagicBytes {
    static final int BYTES = 512;

    private static final Pattern GZIP = pattern("\\x1f\\x8b");
    private static final Pattern ZIP = pattern("PK(\\x03\\x04|\\x05\\x06|\\x07\\x08)");
    private static final Map<Pattern, String> UNSUPPORTED = Map.of(
            pattern("%PDF-"), "a PDF document",
            pattern("\\x89PNG|\\xff\\xd8\\xff|GIF8[79]a|RIFF....WEBP|II\\*\\x00|MM\\x00\\*"), "an image",
            pattern("\\xd0\\xcf\\x11\\xe0"),
                    "an old Excel file (xls) or an Office file with a password, so save it as xlsx or CSV",
            pattern("\\{\\\\rtf"), "rich text (RTF), so save it as plain text",
            pattern("7z\\xbc\\xaf|Rar!\\x1a|BZh\\d1AY|\\xfd7zXZ|\\x28\\xb5\\x2f\\xfd|.{257}ustar[ \\x00]"),
                    "packed by other means than gzip or zip, so unpack it first",
            pattern("SQLite format 3\\x00"), "an SQLite database",
            pattern("PAR1\\x15"), "a Parquet file",
            pattern("version https://git-lfs"), "a Git LFS pointer, so run git lfs pull");

    private final String start;

    MagicBytes(byte[] start) {
        this.start = new String(start, ISO_8859_1);
    }

    boolean isGzip() {
        return GZIP.matcher(start).lookingAt();
    }

    boolean isZip() {
        return ZIP.matcher(start).lookingAt();
    }

    /** What the file is, if it is of a known kind that cannot be read. */
    Optional<String> unsupported() {
        return UNSUPPORTED.entrySet().stream()
                .filter(kind -> kind.getKey().matcher(start).lookingAt())
                .map(Map.Entry::getValue)
                .findAny();
    }

    /** The same for a zip file that is really a document. */
    static Optional<String> unsupported(ZipArchive archive) {
        if (archive.has("mimetype") && archive.has("content.xml")) {
            return Optional.of("an OpenDocument file (ods), so save it as xlsx or CSV");
        }
        if (archive.has("Index/Document.iwa")) {
            return Optional.of("an Apple Numbers file, so export it as xlsx or CSV");
        }
        if (archive.has("[Content_Types].xml") && !archive.has(XlsxTable.WORKBOOK)) {
            return Optional.of("an Office document other than an xlsx workbook");
        }
        return Optional.empty();
    }

    private static Pattern pattern(String bytes) {
        return Pattern.compile(bytes, Pattern.DOTALL);
    }
}
