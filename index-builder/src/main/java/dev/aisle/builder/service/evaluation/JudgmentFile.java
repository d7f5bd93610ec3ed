package dev.aisle.builder.service.evaluation;

import dev.aisle.builder.feed.RowProblem;
import dev.aisle.builder.file.BadFileException;
import dev.aisle.builder.file.DataTable;
import dev.aisle.builder.file.FileOptions;
import dev.aisle.builder.file.FileSource;
import dev.aisle.builder.file.TableRow;
import dev.aisle.builder.file.UnpackedFile;
import dev.aisle.builder.file.UnpackedFiles;
import dev.aisle.builder.value.BadValueException;
import dev.aisle.builder.value.Decimals;
import dev.aisle.builder.value.Identifiers;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** Reads rows of a query, a product's id and a grade, however they were saved. Bad rows are skipped. */
public final class JudgmentFile {
    private static final String EXPECTED = "judgments: rows of a query, a product id and a numeric grade";
    private static final int ROWS_NAMED = 20;
    private static final double HIGHEST_GRADE = 1e9;

    private final Consumer<String> warnings;
    private final Map<String, Map<String, Double>> grades = new LinkedHashMap<>();
    private long skipped;

    private JudgmentFile(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    /** Throws a {@link BadFileException} if the source is missing, damaged or cut off, or holds no judgment. */
    public static Judgments read(FileSource source, Path scratch, Consumer<String> warnings) throws IOException {
        var reader = new JudgmentFile(warnings);
        try (var saved = UnpackedFiles.open(source, new FileOptions(EXPECTED, scratch, null), _ -> {})) {
            for (UnpackedFile file : saved.files()) {
                reader.read(file);
            }
        }
        long unnamed = reader.skipped - ROWS_NAMED;
        if (unnamed > 0)
            warnings.accept(String.format(Locale.ROOT, "skipped %,d more row%s", unnamed, unnamed == 1 ? "" : "s"));
        if (reader.grades.isEmpty())
            throw new BadFileException(source.name() + " holds no judgment; expected " + EXPECTED);
        return new Judgments(source.name(), reader.grades, reader.skipped);
    }

    private void read(UnpackedFile file) throws IOException {
        DataTable table = JudgmentColumns.findTable(file);
        JudgmentColumns columns = JudgmentColumns.of(table);
        try (DataTable.Rows rows = table.rows()) {
            for (TableRow row = rows.next(); row != null; row = rows.next()) {
                try {
                    add(row, columns);
                } catch (BadValueException | InvalidInputException e) {
                    if (skipped++ < ROWS_NAMED)
                        warnings.accept(
                                new RowProblem(file.name(), row.line(), String.valueOf(e.getMessage())).describe());
                }
            }
        }
        file.doubts().forEach(warnings);
    }

    private void add(TableRow row, JudgmentColumns columns) {
        if (row.fault() != null) throw new BadValueException(row.fault());
        String query = cell(row, columns.query(), "query", JudgmentFile::query);
        String id = cell(row, columns.id(), "product_id", Identifiers::clean);
        double grade = cell(row, columns.grade(), "grade", JudgmentFile::grade);
        // A query that the engine would refuse costs its rows here, and not the whole run later.
        if (!grades.containsKey(query)) Evaluator.request(query);
        Double earlier =
                grades.computeIfAbsent(query, _ -> new LinkedHashMap<>()).put(id, grade);
        if (earlier != null && earlier != grade) {
            throw new BadValueException("product_id " + Json.quote(id)
                    + " has another grade for this query in an earlier row, which is skipped; keep one of them");
        }
    }

    private static <T> T cell(TableRow row, int column, String name, Function<String, T> parser) {
        if (row.cell(column).isEmpty()) throw new BadValueException(name + " is empty; fill it in or remove the row");
        return BadValueException.inColumn(name, () -> parser.apply(row.cell(column)));
    }

    private static String query(String text) {
        if (text.contains("\t") && text.contains("\n")) {
            throw new BadValueException("runs on over the next rows; close its quote or remove it");
        }
        // Spellings that look the same are one query.
        return Normalizer.normalize(text, Normalizer.Form.NFC).replace('\u00A0', ' ');
    }

    private static double grade(String text) {
        try {
            double grade = Decimals.POINT.parse(text).doubleValue();
            if (grade >= 0 && grade <= HIGHEST_GRADE) return grade;
        } catch (BadValueException _) {
            // Its remedy, to leave the cell empty, is not one here.
        }
        throw new BadValueException(
                Json.quote(text)
                        + " is not a number from 0 to a billion; write 0 for a product that does not fit, and more for a better one");
    }
}
