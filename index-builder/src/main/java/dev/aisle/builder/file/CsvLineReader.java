package dev.aisle.builder.file;

import java.io.IOException;
import java.io.Reader;

/**
 * Gives a CSV parser at most one line for each read, so that it never reads ahead, and keeps the text of the current
 * record, so that it can be read again after a stray quote. Every line end becomes LF.
 */
final class CsvLineReader extends Reader {
    /** Past this, a record is taken for a quote that is never closed. */
    static final int MAX_HELD_CHARS = 8 << 20;

    private final Reader in;
    private final char[] block = new char[16 << 10];
    private final StringBuilder held = new StringBuilder();
    private int position;
    private int end;
    private long firstLine = 1;
    private int lineEnds;
    private boolean afterCr;
    private boolean exhausted;

    CsvLineReader(Reader in) {
        this.in = in;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        if (isFull() || !skipToText()) {
            return -1;
        }
        int stop = position;
        int limit = Math.min(end, position + length);
        while (stop < limit && block[stop] != '\n' && block[stop] != '\r') {
            stop++;
        }
        if (stop < limit) {
            afterCr = block[stop] == '\r';
            block[stop++] = '\n';
            lineEnds++;
        }
        int count = stop - position;
        System.arraycopy(block, position, buffer, offset, count);
        held.append(block, position, count);
        position = stop;
        return count;
    }

    /** Skips the LF of a CRLF, and a byte-order mark before a record, as concatenated files have. */
    private boolean skipToText() throws IOException {
        while (position < end || fill()) {
            char next = block[position];
            boolean skip = (afterCr && next == '\n') || (next == '\uFEFF' && held.isEmpty());
            afterCr = false;
            if (!skip) {
                return true;
            }
            position++;
        }
        return false;
    }

    private boolean fill() throws IOException {
        position = 0;
        end = exhausted ? -1 : in.read(block);
        exhausted = end < 0;
        return !exhausted;
    }

    /** Begins the next record, and returns its line. */
    long release() {
        held.setLength(0);
        firstLine += lineEnds;
        lineEnds = 0;
        return firstLine;
    }

    /** The record's text, read on to the end of the line that the parser stopped in. */
    String wholeLines() throws IOException {
        while (!endsLine() && held.length() < 2 * MAX_HELD_CHARS && skipToText()) {
            char next = block[position++];
            afterCr = next == '\r';
            held.append(afterCr ? '\n' : next);
            lineEnds += endsLine() ? 1 : 0;
        }
        return held.toString();
    }

    boolean endsLine() {
        return !held.isEmpty() && held.charAt(held.length() - 1) == '\n';
    }

    boolean spansLines() {
        return lineEnds > (endsLine() ? 1 : 0);
    }

    boolean isFull() {
        return held.length() > MAX_HELD_CHARS;
    }

    boolean isExhausted() {
        return exhausted;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
