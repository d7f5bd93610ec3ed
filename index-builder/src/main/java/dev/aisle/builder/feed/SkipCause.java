package dev.aisle.builder.feed;

import dev.aisle.engine.record.StandardField;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Why most of a feed's skipped rows were skipped.
 *
 * @param fault worded to follow "812 rows"
 */
public record SkipCause(long rows, String fault, RowProblem example) {
    private static final Set<String> PRICES =
            Set.of(StandardField.SALE_PRICE.key(), StandardField.ORIGINAL_PRICE.key());
    private static final Set<String> IDS = Set.of(StandardField.PRODUCT_ID.key(), StandardField.PRODUCT_GROUP_ID.key());

    /** Empty if no row was skipped. */
    public static Optional<SkipCause> commonestIn(FeedReport report) {
        Map<String, List<FeedReport.Problem>> byFault = report.problems().stream()
                .filter(problem -> !problem.first().isEmpty())
                .collect(Collectors.groupingBy(
                        problem -> faultOf(problem.kind(), report), TreeMap::new, Collectors.toList()));
        return byFault.entrySet().stream()
                .map(alike -> new SkipCause(
                        alike.getValue().stream()
                                .mapToLong(FeedReport.Problem::count)
                                .sum(),
                        alike.getKey(),
                        alike.getValue().getFirst().first().getFirst()))
                .max(Comparator.comparingLong(SkipCause::rows));
    }

    /** A kind is a reader's word for the problem, or the name of the column that has it. */
    private static String faultOf(String kind, FeedReport report) {
        String field = report.files().stream()
                .flatMap(file -> Optional.ofNullable(file.columns().get(kind)).stream())
                .findFirst()
                .orElse(kind.replaceFirst("^field ", ""));
        if (PRICES.contains(field) || kind.toLowerCase(Locale.ROOT).contains("price")) {
            return "have a price that cannot be read";
        }
        return switch (kind) {
            case FeedReport.REPEAT -> "repeat the id of an earlier row, so the ids may come from the wrong column";
            case "cells" -> "do not fit the header's columns";
            default -> kind.equals("id") || IDS.contains(field) ? "have no id that can be used" : "cannot be read";
        };
    }

    /** Such as {@code row 14 (MUG-1): Price "n/a" is not a number}, without the remedy. */
    public String exampleInBrief() {
        String code = example.name().sku().isEmpty()
                ? example.name().id()
                : example.name().sku();
        String cause = example.cause().replace(" => ", " ").replaceFirst("; [^;\"]*$", "");
        return example.unit().key() + " " + example.number() + (code.isEmpty() ? "" : " (" + code + ")") + ": " + cause;
    }
}
