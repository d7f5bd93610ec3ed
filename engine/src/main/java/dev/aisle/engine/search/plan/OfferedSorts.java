package dev.aisle.engine.search.plan;

import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.request.Order;
import dev.aisle.engine.view.FieldAccess;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The values of {@code sort} that are worth offering to a caller. */
public final class OfferedSorts {
    private OfferedSorts() {}

    /** Those whose fields some record has and the caller may see. */
    public static List<String> of(FieldAccess fields) {
        return Stream.of(Order.Sort.values())
                .filter(sort -> needs(sort).stream()
                        .map(StandardField::key)
                        .allMatch(field -> fields.isVisible(field)
                                && (fields.schema().hasNumbers(field)
                                        || fields.schema().hasText(field))))
                .map(sort -> sort.name().toLowerCase(Locale.ROOT))
                .toList();
    }

    /** Whether a caller may have this order. Hits that lack its field all tie. */
    public static boolean isAllowed(Order.Sort sort, FieldAccess fields) {
        return needs(sort).stream().allMatch(field -> fields.isVisible(field.key()));
    }

    /** The fields that an order reads. */
    public static List<StandardField> needs(Order.Sort sort) {
        return switch (sort) {
            case RELEVANCE -> List.of();
            case PRICE_ASC, PRICE_DESC -> List.of(StandardField.SALE_PRICE);
            case NAME_ASC, NAME_DESC -> List.of(StandardField.TITLE);
            case RATING -> List.of(StandardField.RATING);
            case POPULARITY -> List.of(StandardField.POPULARITY);
            case NEWEST -> List.of(StandardField.CREATED_AT);
            case SALE -> List.of(StandardField.SALE_PRICE, StandardField.ORIGINAL_PRICE);
        };
    }
}
