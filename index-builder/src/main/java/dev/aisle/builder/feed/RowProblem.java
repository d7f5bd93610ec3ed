package dev.aisle.builder.feed;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.builder.feed.record.RowName;
import dev.aisle.builder.file.Printable;
import dev.aisle.engine.input.Json;
import java.util.Locale;

/**
 * What is wrong with one row. Its texts are short and safe to print.
 *
 * @param number the row's place as its owner counts it, in {@code unit}s from 1
 * @param line where it begins in the text
 */
public record RowProblem(String feed, Unit unit, long number, long line, RowName name, String cause) {
    static final int LONGEST_CAUSE = 400;

    /** What the owner of a file counts in it. */
    public enum Unit {
        /** As a spreadsheet numbers them: the header and blank rows count, and line breaks in a cell do not. */
        ROW,
        /** The objects of a JSON array, or the items of XML. */
        ITEM,
        LINE;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public RowProblem {
        feed = Printable.of(feed);
        cause = Printable.shortened(cause, LONGEST_CAUSE);
    }

    public RowProblem(String feed, long line, String cause) {
        this(feed, Unit.LINE, line, line, RowName.NONE, cause);
    }

    /** "line 3", or "row 3 (line 9)" where the two differ. */
    public String place() {
        return number == line ? "line " + line : unit.key() + " " + number + " (line " + line + ")";
    }

    /** As the API lists it. */
    public ObjectNode json() {
        return Json.MAPPER
                .createObjectNode()
                .put("file", feed)
                .put("unit", unit.key())
                .put("row", number)
                .put("line", line)
                .put("sku", name.sku())
                .put("id", name.id())
                .put("title", name.title())
                .put("cause", cause);
    }

    public String describe() {
        return feed + " " + place() + ": " + cause;
    }
}
