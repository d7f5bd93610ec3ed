package dev.aisle.builder.service.evaluation;

import static java.util.Objects.requireNonNull;

import dev.aisle.builder.file.BadFileException;
import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.input.Json;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Judgments (TREC's qrels) whose ids have been resolved to the products of one catalog. */
public final class JudgedQueries {
    private final Map<String, Grades> queries = new LinkedHashMap<>();
    private final Set<String> unknownIds = new LinkedHashSet<>();
    private final Map<String, String> productKeys = new HashMap<>();

    private final int unscored;

    /** A product takes the best grade of its variants. An unknown one stays, as a product that no search finds. */
    JudgedQueries(Judgments judgments, Catalog catalog) throws IOException {
        for (var query : judgments.grades().entrySet()) {
            Map<String, Double> byProduct = new HashMap<>();
            for (var judged : query.getValue().entrySet()) {
                byProduct.merge(productKey(judged.getKey(), catalog), judged.getValue(), Math::max);
            }
            var grades = new Grades(byProduct);
            if (grades.anyRelevant()) queries.put(query.getKey(), grades);
        }
        unscored = judgments.grades().size() - queries.size();
        if (unknownIds.size() == productKeys.size()) {
            String example = Json.quote(unknownIds.iterator().next());
            throw new BadFileException("the index has none of the products in " + judgments.file() + ", such as "
                    + example + "; judge by product_id or product_group_id, and check --index");
        }
        if (queries.isEmpty()) {
            throw new BadFileException(
                    judgments.file() + " has no grade above 0; grade the products that each query should find");
        }
    }

    /** How many queries are scored. */
    public int size() {
        return queries.size();
    }

    /** How many others are left out, because they have no grade above 0. */
    public int unscored() {
        return unscored;
    }

    public List<String> unknownIds() {
        return List.copyOf(unknownIds);
    }

    Map<String, Grades> byQuery() {
        return queries;
    }

    private String productKey(String id, Catalog catalog) throws IOException {
        if (!productKeys.containsKey(id)) {
            String key = catalog.productKeyOf(id);
            if (key == null) unknownIds.add(id);
            productKeys.put(id, key == null ? id : key);
        }
        return requireNonNull(productKeys.get(id));
    }
}
