package dev.aisle.builder.file;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.RecordType;
import java.util.ArrayList;
import java.util.List;

/** Collects a record's cells from the parser, as far as the limits of a row allow. */
final class CsvCells extends CsvCallbackHandler<CsvCells.Parsed> {
    /** A record's cells and their total length. The caller adds the line number. */
    record Parsed(List<String> cells, long chars) {
        TableRow at(long line) {
            return TableRow.limited(line, cells, chars);
        }
    }

    private List<String> cells = new ArrayList<>();
    private long chars;

    @Override
    protected void beginRecord(long line) {
        cells = new ArrayList<>(cells.size());
        chars = 0;
    }

    /** Keeps one cell past the limit to show the excess, but no empty one: spreadsheets write thousands of those. */
    @Override
    protected void addField(char[] buffer, int offset, int length, boolean quoted) {
        chars += length;
        if (cells.size() < TableRow.MAX_CELLS || (cells.size() == TableRow.MAX_CELLS && length > 0)) {
            cells.add(length == 0 || chars > TableRow.MAX_CHARS ? "" : new String(buffer, offset, length));
        }
    }

    @Override
    protected Parsed buildRecord() {
        return new Parsed(cells, chars);
    }

    @Override
    protected RecordType getRecordType() {
        return RecordType.DATA;
    }

    @Override
    protected int getFieldCount() {
        return cells.size();
    }

    @Override
    protected void setComment(char[] buffer, int offset, int length) {
        addField(buffer, offset, length, false);
    }

    @Override
    protected void setEmpty() {}
}
