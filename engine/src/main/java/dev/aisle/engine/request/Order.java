package dev.aisle.engine.request;

import static dev.aisle.engine.input.ValueType.choice;
import static dev.aisle.engine.input.ValueType.list;
import static dev.aisle.engine.input.ValueType.object;

import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.Property;
import dev.aisle.engine.input.ValueType;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.request.dsl.Point;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The order of a search. Hits that tie on every key, and all hits if there is none, are ordered by relevance. */
public record Order(List<Key> keys, boolean saleFirst) {
    public static final Property<Sort> SORT =
            Property.of("sort", choice(Sort.class), Sort.RELEVANCE, "The order of the hits.");
    public static final Property<List<Key>> ORDER_BY =
            Property.of("order_by", list(8, Key.TYPE), "In place of `sort`.");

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
        /** As the text: the distance from the origin. */
        public static final String GEO_DISTANCE = "_geo_distance";

        private static final Property<String> FIELD =
                Property.required("field", TextQuery.TEXT, "A field, `_search_score`, `_geo_distance`, or a formula.");
        private static final Property<Direction> ORDER =
                Property.of("order", choice(Direction.class), "The default is `desc`, and `asc` for `_geo_distance`.");
        private static final Property<Point> GEO = Property.of("geo", Point.TYPE, "For `_geo_distance`.");
        private static final Property<TieBreaker> METHOD =
                Property.of("type", choice(TieBreaker.class), "How nearness is measured.");
        private static final Property<Double> THRESHOLD = Property.of(
                "threshold",
                ValueType.of(List.of("number", "string"), Key::readThreshold),
                "The share by which neighbours may differ.");
        private static final Property<Double> TIE_BREAKER = Property.of(
                "tie_breaker", object(Key::readTolerance), "Lets near values tie, so that the next key orders them.");
        private static final ValueType<Key> TYPE = object(Key::read)
                .checkedBy((key, in) -> in.check(FIELD, key.text))
                .checkedBy((key, in) -> in.check(GEO, key.origin))
                .named("SortKey", "One criterion of an order. A missing value sorts last both ways.");

        /** Whether this is {@code sort: popularity}, which adds what shoppers did to the feed's field of that name. */
        public boolean isPopularity() {
            return where.equals(SORT.name()) && text.equals(StandardField.POPULARITY.key());
        }

        private static Key read(Input in) {
            String text = in.get(FIELD);
            Direction direction = in.get(ORDER, text.equals(GEO_DISTANCE) ? Direction.ASC : Direction.DESC);
            return new Key(
                    text,
                    direction == Direction.DESC,
                    in.get(TIE_BREAKER),
                    in.find(GEO),
                    in.at(FIELD).path());
        }

        private static double readTolerance(Input in) {
            in.get(METHOD); // There is only one, so it is only checked.
            return in.get(THRESHOLD);
        }

        /** Clients send the threshold as a number or as a string. */
        private static double readThreshold(Input in) {
            String text = in.node().asText();
            boolean isSpelled = in.node().isTextual() && text.matches("\\d{1,3}(\\.\\d{0,17})?|\\.\\d{1,17}");
            return isSpelled ? Double.parseDouble(text) : in.number(0, 0, 1000);
        }
    }

    /** The orders that have a name. */
    public enum Sort {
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
        Sort sort = in.get(SORT);
        List<Key> keys = in.get(ORDER_BY);
        if (!keys.isEmpty() && sort != Sort.RELEVANCE) {
            in.at(SORT).fault("cannot be given together with order_by");
        }
        return sort == Sort.RELEVANCE ? new Order(keys, false) : of(sort);
    }

    public static Order of(Sort sort) {
        return switch (sort) {
            case RELEVANCE -> new Order(List.of(), false);
            case SALE -> new Order(List.of(), true);
            case PRICE_ASC, PRICE_DESC -> by(StandardField.SALE_PRICE, sort == Sort.PRICE_DESC);
            case NAME_ASC, NAME_DESC -> by(StandardField.TITLE, sort == Sort.NAME_DESC);
            case RATING -> by(StandardField.RATING, true);
            case POPULARITY -> by(StandardField.POPULARITY, true);
            case NEWEST -> by(StandardField.CREATED_AT, true);
        };
    }

    private static Order by(StandardField field, boolean descending) {
        return new Order(List.of(new Key(field.key(), descending, 0, null, SORT.name())), false);
    }
}
