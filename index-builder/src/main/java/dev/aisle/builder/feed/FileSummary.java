package dev.aisle.builder.feed;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.builder.file.Printable;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.settings.FeedSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * How one file was read.
 *
 * @param savedAs its encoding, separator and the like
 * @param columns the field that each column gave
 * @param leftOut how many sound rows are not for shoppers, by reason
 * @param doubts signs of a misreading, and guesses such as the encoding, that the file's owner should check
 */
public record FileSummary(
        String name,
        String format,
        String savedAs,
        long records,
        Map<String, String> columns,
        Map<String, Long> leftOut,
        List<String> doubts) {
    private static final int LONGEST_NAME = 100;
    private static final int LONGEST_LINE = 4000;

    /** For a terminal. */
    List<String> lines() {
        var mapped = new ArrayList<String>();
        var ignored = new ArrayList<String>();
        columns.forEach((column, field) -> {
            if (field.equals(FeedSettings.IGNORED)) {
                ignored.add(brief(column));
            } else {
                mapped.add(brief(column) + " → " + brief(field));
            }
        });
        var lines = new ArrayList<String>();
        String count = String.format(Locale.ROOT, "%,d %s", records, records == 1 ? "record" : "records");
        lines.add(Printable.of("%s: %s (%s), %s".formatted(name, format, savedAs, count)));
        addList(lines, "columns", mapped);
        addList(lines, FeedSettings.IGNORED, ignored);
        addList(lines, "left out", leftOutCounts());
        return lines;
    }

    /** For a log. */
    public ObjectNode json() {
        ObjectNode json = Json.MAPPER
                .createObjectNode()
                .put("name", name)
                .put("format", format)
                .put("saved_as", savedAs)
                .put("records", records);
        ObjectNode fields = json.putObject("columns");
        columns.forEach((column, field) -> fields.put(brief(column), brief(field)));
        leftOut.forEach(json.putObject("left_out")::put);
        return json;
    }

    List<String> leftOutCounts() {
        return leftOut.entrySet().stream()
                .map(reason -> brief(reason.getKey()) + " (" + reason.getValue() + ")")
                .toList();
    }

    private static void addList(List<String> lines, String label, List<String> items) {
        if (!items.isEmpty()) {
            lines.add(Printable.shortened("  " + label + ": " + String.join(", ", items), LONGEST_LINE));
        }
    }

    private static String brief(String text) {
        return Printable.shortened(text, LONGEST_NAME);
    }
}
