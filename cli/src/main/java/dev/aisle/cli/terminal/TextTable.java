package dev.aisle.cli.terminal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jline.utils.WCWidth;

/** Rows in aligned columns. Long cells are cut short, but for the first, which identifies the row. */
public final class TextTable {
    private static final int MAX_CELL_WIDTH = 56;

    private final List<List<String>> rows = new ArrayList<>();
    private boolean keepsLastColumn;

    public TextTable(Object... headings) {
        add(headings);
    }

    /** For a last column of sentences, which no other has to be aligned after. */
    public TextTable withLastColumnWhole() {
        keepsLastColumn = true;
        return this;
    }

    public void add(Object... cells) {
        var row = new ArrayList<String>();
        for (Object cell : cells) {
            String text = Text.printable(cell.toString());
            row.add(row.isEmpty() || (keepsLastColumn && row.size() == cells.length - 1) ? text : shortened(text));
        }
        rows.add(row);
    }

    public void printTo(Terminal terminal) throws IOException {
        int[] widths = new int[rows.getFirst().size()];
        for (List<String> row : rows) {
            Arrays.setAll(widths, column -> Math.max(widths[column], width(row.get(column))));
        }
        for (List<String> row : rows) {
            var line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                line.append(row.get(column)).repeat(' ', widths[column] - width(row.get(column)) + 2);
            }
            terminal.print(line.toString().stripTrailing());
        }
    }

    private static String shortened(String text) {
        if (width(text) <= MAX_CELL_WIDTH) return text;
        int end = 0;
        for (int width = 0; width < MAX_CELL_WIDTH - 2; end = text.offsetByCodePoints(end, 1)) {
            width += WCWidth.wcwidth(text.codePointAt(end));
        }
        return text.substring(0, end) + "…";
    }

    /** In terminal cells: an accent takes none, and a Chinese character two. */
    private static int width(String text) {
        return text.codePoints().map(WCWidth::wcwidth).sum();
    }
}
