package dev.aisle.builder.file;

import dev.aisle.engine.input.Json;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds the header by scoring a table's first rows. It runs once for each separator or sheet that may be the right one.
 *
 * @param list what its rows look like, if the table may do without a header
 */
record HeaderSearch(
        String name,
        ToIntFunction<List<String>> score,
        @Nullable HeaderlessShape list,
        FileOptions options) {
    /** How many rows, not counting empty ones, may stand above a header. */
    private static final int FIRST_ROWS = 30;

    private static final int LONGEST_NAME = 500;

    /**
     * The best-scoring row for one separator or sheet. If no row scores, it is the first row, with the score 0.
     *
     * @param line 0 for a list without a header, whose score is the number of its first rows that fit
     */
    record HeaderRow(long line, List<String> names, int score, boolean ofList) {
        boolean beats(@Nullable HeaderRow other) {
            if (other == null || score != other.score) {
                return other == null || score > other.score;
            }
            return line != other.line ? line < other.line : names.size() > other.names.size();
        }

        /** Adds where the header is to a description of the table. */
        String placed(String layout) {
            return line == 1 ? layout : layout + (line == 0 ? ", no header" : ", header on line " + line);
        }
    }

    @Nullable
    HeaderRow best(DataTable.Rows rows) throws IOException {
        HeaderRow best = null;
        int seen = 0;
        int fitting = 0;
        while (seen < FIRST_ROWS) {
            TableRow row = rows.next();
            if (row == null) {
                break;
            }
            if (!row.isEmpty()) {
                HeaderRow header = judge(row);
                best = header.beats(best) ? header : best;
                seen++;
                fitting += list != null && list.fits(row) ? 1 : 0;
            }
        }
        if (list == null || fitting == 0) {
            return best;
        }
        var none = new HeaderRow(0, Collections.nCopies(list.width(), ""), fitting, true);
        return none.beats(best) ? none : best;
    }

    private HeaderRow judge(TableRow row) {
        List<String> names = row.cells().stream().map(TableRow::trim).toList();
        List<String> shortNames = names.stream()
                .map(name -> name.length() > LONGEST_NAME ? "" : name)
                .toList();
        int points = score.applyAsInt(shortNames);
        // A row with a known column name beats a headerless reading, however many rows fit that.
        return new HeaderRow(row.line(), names, points > 0 ? points + FIRST_ROWS : 0, list != null);
    }

    /** Returns the header, or says why the file has none. */
    HeaderRow require(@Nullable HeaderRow best) {
        if (best == null) {
            throw options.unexpected(name, "is empty");
        }
        if (best.names().size() > TableRow.MAX_CELLS) {
            throw new BadFileException("%s has more than the limit of %d columns; remove those that are not needed"
                    .formatted(name, TableRow.MAX_CELLS));
        }
        if (best.score() == 0) {
            throw options.unexpected(
                    name,
                    "has no header row with a known column name: it begins with "
                            + Json.quote(String.join(", ", best.names())));
        }
        return best;
    }
}
