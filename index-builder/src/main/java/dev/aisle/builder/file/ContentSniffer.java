package dev.aisle.builder.file;

import java.util.function.Function;
import java.util.regex.Pattern;

/** Tells JSON, XML and tables apart by how they begin. */
final class ContentSniffer {
    private static final Pattern HTML =
            Pattern.compile("(?i)<(!doctype\\s+html|html|head|body|table|meta|script|div|br|h1|p)[\\s>/]");
    private static final Pattern XML = Pattern.compile("<[?!\\p{L}]");
    private static final Pattern JSON = Pattern.compile("\\{|\\[\\s*+([\\[\\]{\"\\d]|$)");

    /** A line of JSON. JSON in a table's quoted cell does not match, because its quotes are doubled. */
    private static final Pattern JSON_LINE = Pattern.compile("\\{\\s*\"[^\"]+\"\\s*:");

    private static final int FIRST_LINES = 5;

    private ContentSniffer() {}

    /** {@code refusal} makes the exception for text that is something else, from words such as "is a web page". */
    static UnpackedFile.Kind of(String start, Function<String, BadFileException> refusal) {
        String text = TableRow.trim(start);
        if (isBinary(text.isEmpty() ? start : text)) {
            throw refusal.apply("is not text");
        }
        if (HTML.matcher(text).lookingAt()) {
            throw refusal.apply("is a web page (HTML), as when a download meets a login or an error");
        }
        if (XML.matcher(text).lookingAt()) {
            if (text.contains("urn:schemas-microsoft-com:office:spreadsheet")) {
                throw refusal.apply("is an XML Spreadsheet 2003, so save it as xlsx or CSV");
            }
            return UnpackedFile.Kind.XML;
        }
        boolean json = text.isEmpty()
                || JSON.matcher(text).lookingAt()
                || text.lines()
                        .limit(FIRST_LINES)
                        .anyMatch(line -> JSON_LINE.matcher(line).lookingAt());
        return json ? UnpackedFile.Kind.JSON : UnpackedFile.Kind.TABLE;
    }

    private static boolean isBinary(String text) {
        long controls =
                text.chars().filter(c -> c < ' ' && !Character.isWhitespace(c)).count();
        return controls > 4 + text.length() / 20;
    }
}
