package dev.aisle.engine.request;

import dev.aisle.engine.input.Input;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.request.dsl.Point;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The order of a search. Hits that tie on every key, and all hits if there is none, are ordered by relevance. */
public record Order(List<Key> keys, boolean saleFirst) {
    private static final int MOST_KEYS = 8;
    private static final String SORT = "sort";

    /**
     * One criterion.
     *
     * @param text a field's name, or a formula
     * @param tolerance the relative difference up to which two neighbouring values tie
     * @param origin where {@code _geo_distance} is measured from
     * @param where the request field, for faults
     */
    public record Key(
            String text,
            boolean descending,
            double tolerance,
            @Nullable Point origin,
            String where) {
        /** Whether this is {@code sort: popularity}, which counts what people did. {@code order_by} names the field alone. */
        public boolean isPopularity() {
            return where.equals(SORT) && text.equals(StandardField.POPULARITY.key());
        }
    }

    private enum Sort {
        RELEVANCE,
        PRICE_ASC,
        PRICE_DESC,
        NAME_ASC,
        NAME_DESC,
        RATING,
        POPULARITY,
        NEWEST,
        SALE
    }

    private enum Direction {
        ASC,
        DESC
    }

    private enum TieBreaker {
        RELATIVE_DIFFERENCE
    }

    public boolean isRelevance() {
        return keys.isEmpty() && !saleFirst;
    }

    static Order read(Input in) {
        Input sortField = in.get(SORT);
        Sort sort = sortField.choice(Sort.RELEVANCE);
        List<Key> keys = in.get("order_by").list(MOST_KEYS, entry -> entry.object(Order::readKey));
        if (!keys.isEmpty() && sort != Sort.RELEVANCE) {
            sortField.fault("cannot be given together with order_by");
        }
        return switch (sort) {
            case RELEVANCE -> new Order(keys, false);
            case SALE -> new Order(List.of(), true);
            case PRICE_ASC, PRICE_DESC -> by(StandardField.SALE_PRICE, sort == Sort.PRICE_DESC);
            case NAME_ASC, NAME_DESC -> by(StandardField.TITLE, sort == Sort.NAME_DESC);
            case RATING -> by(StandardField.RATING, true);
            case POPULARITY -> by(StandardField.POPULARITY, true);
            case NEWEST -> by(StandardField.CREATED_AT, true);
        };
    }

    private static Order by(StandardField field, boolean descending) {
        return new Order(List.of(new Key(field.key(), descending, 0, null, SORT)), false);
    }

    /** The nearest comes first unless told otherwise; of anything else, the highest. */
    private static Key readKey(Input in) {
        Input field = in.get("field").required();
        String text = field.text(SearchRequest.LONGEST_Q);
        Input geo = in.get("geo");
        return new Key(
                text,
                in.get("order").choice(text.equals("_geo_distance") ? Direction.ASC : Direction.DESC) == Direction.DESC,
                in.get("tie_breaker").object(Order::readTolerance),
                geo.isPresent() ? geo.object(Point::read) : null,
                field.path());
    }

    /** Clients send the threshold as a number or as a string. */
    private static double readTolerance(Input in) {
        in.get("type").choice(TieBreaker.RELATIVE_DIFFERENCE);
        Input threshold = in.get("threshold");
        String text = threshold.node().asText();
        boolean isSpelled = threshold.node().isTextual() && text.matches("\\d{1,3}(\\.\\d{0,17})?|\\.\\d{1,17}");
        return isSpelled ? Double.parseDouble(text) : threshold.number(0, 0, 1000);
    }
}
