package dev.aisle.builder.service.evaluation;

import dev.aisle.builder.file.DataTable;
import dev.aisle.builder.file.HeaderlessShape;
import dev.aisle.builder.file.UnpackedFile;
import dev.aisle.engine.input.Header;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Where a table of judgments keeps its three values. */
record JudgmentColumns(int query, int id, int grade) {
    private static final JudgmentColumns CUSTOMARY = new JudgmentColumns(0, 1, 2);
    /** Each in the order of preference, since a table may have both an {@code id} of its rows and a {@code product_id}. */
    private static final List<String> QUERY =
            List.of("query", "querytext", "q", "searchterm", "searchquery", "search", "keywords", "keyword", "term");

    private static final List<String> ID = List.of(
            "productid",
            "productuid",
            "variantid",
            "productgroupid",
            "docid",
            "documentid",
            "itemid",
            "sku",
            "product",
            "id");
    private static final List<String> GRADE =
            List.of("grade", "relevance", "rating", "judgment", "judgement", "label", "score", "gain");

    static DataTable findTable(UnpackedFile file) throws IOException {
        return file.table(
                names -> named(names).isPresent() ? 1 : 0, new HeaderlessShape(3, JudgmentColumns::isJudgment));
    }

    static JudgmentColumns of(DataTable table) {
        return named(table.header()).orElse(CUSTOMARY);
    }

    private static Optional<JudgmentColumns> named(List<String> names) {
        List<String> keys = names.stream().map(Header::key).toList();
        var columns = new JudgmentColumns(first(QUERY, keys), first(ID, keys), first(GRADE, keys));
        return Optional.of(columns).filter(found -> found.query >= 0 && found.id >= 0 && found.grade >= 0);
    }

    private static int first(List<String> wanted, List<String> keys) {
        return wanted.stream()
                .mapToInt(keys::indexOf)
                .filter(column -> column >= 0)
                .findFirst()
                .orElse(-1);
    }

    private static boolean isJudgment(List<String> cells) {
        return !cells.get(CUSTOMARY.query).isEmpty()
                && !cells.get(CUSTOMARY.id).isEmpty()
                && cells.get(CUSTOMARY.grade).matches("\\d+([.,]\\d+)?");
    }
}
