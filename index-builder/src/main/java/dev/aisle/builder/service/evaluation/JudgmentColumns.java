package dev.aisle.builder.service.evaluation;

import dev.aisle.builder.file.DataTable;
import dev.aisle.builder.file.HeaderlessShape;
import dev.aisle.builder.file.UnpackedFile;
import dev.aisle.builder.value.NameLists;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Where a table of judgments keeps its three values. */
record JudgmentColumns(int query, int id, int grade) {
    private static final NameLists NAMES = new NameLists(JudgmentColumns.class, "judgment-columns.properties");
    private static final JudgmentColumns CUSTOMARY = new JudgmentColumns(0, 1, 2);

    private enum Column {
        QUERY,
        ID,
        GRADE
    }

    static DataTable findTable(UnpackedFile file) throws IOException {
        return file.table(
                names -> named(names).isPresent() ? 1 : 0, new HeaderlessShape(3, JudgmentColumns::isJudgment));
    }

    static JudgmentColumns of(DataTable table) {
        return named(table.header()).orElse(CUSTOMARY);
    }

    private static Optional<JudgmentColumns> named(List<String> names) {
        List<Integer> found =
                List.copyOf(NAMES.positions(names, List.of(Column.values())).values());
        return found.size() < 3
                ? Optional.empty()
                : Optional.of(new JudgmentColumns(found.get(0), found.get(1), found.get(2)));
    }

    private static boolean isJudgment(List<String> cells) {
        return !cells.get(CUSTOMARY.query).isEmpty()
                && !cells.get(CUSTOMARY.id).isEmpty()
                && cells.get(CUSTOMARY.grade).matches("\\d+([.,]\\d+)?");
    }
}
