package dev.aisle.engine.search;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What a search should give, worked out from a plain list of records in the most obvious way. */
final class Model {
    private final List<JsonNode> records;
    private final JsonNode request;

    /** {@code records} has each product's variants in their order. {@code fq} is the request's, as a predicate. */
    Model(List<JsonNode> records, JsonNode request, Predicate<JsonNode> fq) {
        this.request = request;
        this.records = records.stream()
                .sorted(Comparator.<JsonNode>comparingInt(
                                record -> -record.path("popularity").asInt())
                        .thenComparing(Model::group))
                .filter(fq)
                .filter(this::meetsTheRest)
                .toList();
    }

    long total() {
        return count(selectedExcept(""));
    }

    Map<String, Long> counts(String field) {
        Map<String, Long> counts = new TreeMap<>();
        for (JsonNode record : selectedExcept(field)) {
            for (String value : values(record, field)) {
                counts.put(
                        value,
                        count(selectedExcept(field).stream()
                                .filter(other -> values(other, field).contains(value))
                                .toList()));
            }
        }
        return counts;
    }

    /** The chosen variant of each product, in order. */
    List<String> ids(Predicate<JsonNode> boosted) {
        boolean buries = request.path("unavailable")
                .asText(request.has("order_by") ? "show" : "bury")
                .equals("bury");
        Comparator<JsonNode> keys = (_, _) -> 0;
        for (JsonNode key : request.path("order_by")) {
            Comparator<Double> direction =
                    key.path("order").asText().equals("asc") ? Comparator.naturalOrder() : Comparator.reverseOrder();
            keys = keys.thenComparing(
                    record -> number(record, key.path("field").asText()), Comparator.nullsLast(direction));
        }
        Comparator<JsonNode> order = Comparator.<JsonNode, Boolean>comparing(boosted.negate()::test)
                .thenComparing(record -> buries && isSoldOut(record))
                .thenComparing(keys);
        Map<String, JsonNode> chosen = new LinkedHashMap<>();
        List<JsonNode> matches = selectedExcept("");
        boolean isByPrice = request.path("order_by").findValuesAsText("field").contains("sale_price");
        Predicate<JsonNode> yieldsToStock = record -> isByPrice
                && isSoldOut(record)
                && matches.stream()
                        .anyMatch(other -> key(other).equals(key(record))
                                && !isSoldOut(other)
                                && boosted.test(other) == boosted.test(record));
        for (JsonNode record :
                matches.stream().filter(yieldsToStock.negate()).sorted(order).toList()) {
            chosen.merge(
                    key(record),
                    record,
                    (first, next) ->
                            isSoldOut(first) && !isSoldOut(next) && order.compare(first, next) == 0 ? next : first);
        }
        return chosen.values().stream()
                .map(record -> record.path("product_id").asText())
                .toList();
    }

    static List<String> values(JsonNode record, String field) {
        JsonNode value = record.at("/" + field.replace('.', '/'));
        return (value.isArray() ? value.valueStream() : Stream.of(value).filter(JsonNode::isValueNode))
                .map(one -> one.asText().strip().toLowerCase(Locale.ROOT))
                .toList();
    }

    static String group(JsonNode record) {
        return record.path("product_group_id").asText();
    }

    private boolean meetsTheRest(JsonNode record) {
        List<String> words = List.of(record.path("title").asText().split(" ", -1));
        String category = request.at("/category/0").asText();
        return (!request.has("q") || words.contains(request.path("q").asText()))
                && !(request.path("unavailable").asText().equals("hide") && isSoldOut(record))
                && request.path("exclude").valueStream().noneMatch(record.path("product_id")::equals)
                && (category.isEmpty()
                        || record.path("categories")
                                .valueStream()
                                .anyMatch(path -> path.path(0).asText().equals(category)));
    }

    private List<JsonNode> selectedExcept(String facet) {
        return records.stream()
                .filter(record -> request.path("filters").propertyStream().allMatch(filter -> {
                    boolean isSelection =
                            filter.getValue().path("match").asText("any").equals("any");
                    return (isSelection && filter.getKey().equals(facet))
                            || meets(record, filter.getKey(), filter.getValue());
                }))
                .toList();
    }

    private static boolean meets(JsonNode record, String field, JsonNode filter) {
        List<String> own = values(record, field);
        String match = filter.path("match").asText("any");
        if (own.isEmpty()) {
            return filter.path("missing")
                    .asText(match.equals("none") ? "match" : "ignore")
                    .equals("match");
        }
        if (!filter.has("values")) {
            double number = Double.parseDouble(own.getFirst());
            return number >= filter.path("from").asDouble()
                    && number <= filter.path("to").asDouble();
        }
        List<String> wanted = values(filter, "values");
        return match.equals("all")
                ? own.containsAll(wanted)
                : Collections.disjoint(own, wanted) == match.equals("none");
    }

    private static Double number(JsonNode record, String formula) {
        double product = 1;
        for (String field : formula.split(" \\* ", -1)) {
            if (!record.has(field)) {
                return null;
            }
            product *= record.path(field).asDouble();
        }
        return product;
    }

    private long count(List<JsonNode> some) {
        return some.stream().map(this::key).distinct().count();
    }

    private String key(JsonNode record) {
        return request.path("dedupe_product_group_id").asBoolean(true)
                ? group(record)
                : record.path("product_id").asText();
    }

    private static boolean isSoldOut(JsonNode record) {
        return record.has("availability");
    }
}
