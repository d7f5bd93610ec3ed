package dev.aisle.engine.search.execute.sort;

import dev.aisle.engine.codec.ValueKey;
import dev.aisle.engine.index.ColumnReader;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.request.Order;
import dev.aisle.engine.request.dsl.Formula;
import dev.aisle.engine.search.execute.filter.Distances;
import dev.aisle.engine.search.execute.rank.ScoringContext;
import dev.aisle.engine.search.profile.Popularity;
import dev.aisle.engine.view.FieldAccess;
import java.io.IOException;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One key of an order, bound to a catalog. For one thread.
 *
 * @param column the field, if its postings can list the variants in order
 */
record Criterion(Order.Key key, Measure measure, @Nullable String column) {
    private static final String SCORE = "_search_score";
    private static final String PERSONALIZATION = "_personalization_score";
    private static final String DISTANCE = "_geo_distance";

    /** Throws the faults of the key. {@code score} gives {@code _search_score}. */
    static Criterion of(ScoringContext context, FieldAccess fields, Order.Key key, Measure score) throws IOException {
        String field = fields.resolve(key.text());
        if (!fields.isVisible(field)) {
            return new Criterion(key, bind(Formula.parse(key.text(), key.where()), context, fields, key, score), null);
        }
        if (key.isPopularity() && context.signals().byPopularity().length > 0) {
            Popularity popularity = context.popularity();
            return new Criterion(key, popularity::of, null);
        }
        if (List.of("product_id", "description", "location").contains(field)) {
            throw new InvalidInputException(key.where(), Json.quote(field) + " cannot be sorted on");
        }
        if (context.reader().schema().isNumeric(field)) {
            return new Criterion(key, numbers(context, field, key.descending()), key.tolerance() == 0 ? field : null);
        }
        if (key.tolerance() > 0) {
            throw new InvalidInputException(key.where(), Json.quote(field) + " holds text, so it takes no tie_breaker");
        }
        return new Criterion(key, alphabetical(context, field, key.descending()), null);
    }

    /** Lower comes first. A variant without a value, or with none that is finite, has positive infinity. */
    double place(int doc) throws IOException {
        double value = measure.of(doc);
        return !Double.isFinite(value) ? Double.POSITIVE_INFINITY : 0.0 + (key.descending() ? -value : value);
    }

    boolean ties(double place, double next) {
        return place == next
                || (Double.isFinite(next)
                        && next - place <= key.tolerance() * Math.max(Math.abs(place), Math.abs(next)) * (1 + 1e-9));
    }

    private static Measure bind(
            Formula formula, ScoringContext context, FieldAccess fields, Order.Key key, Measure score)
            throws IOException {
        return switch (formula) {
            case Formula.Constant(double value) -> _ -> value;
            case Formula.Name(String name) -> named(name, context, fields, key, score);
            case Formula.Unary(DoubleUnaryOperator function, Formula argument) -> {
                Measure inner = bind(argument, context, fields, key, score);
                yield doc -> function.applyAsDouble(inner.of(doc));
            }
            case Formula.Binary(DoubleBinaryOperator function, Formula left, Formula right) -> {
                Measure first = bind(left, context, fields, key, score);
                Measure second = bind(right, context, fields, key, score);
                yield doc -> function.applyAsDouble(first.of(doc), second.of(doc));
            }
        };
    }

    private static Measure named(String name, ScoringContext context, FieldAccess fields, Order.Key key, Measure score)
            throws IOException {
        if (name.equals(SCORE)) {
            return score;
        }
        if (name.equals(PERSONALIZATION)) {
            return context.profile()::of;
        }
        if (name.equals(DISTANCE)) {
            if (key.origin() == null) {
                throw new InvalidInputException(key.where(), DISTANCE + " needs geo with lat and lon beside it");
            }
            return new Distances(context.catalog(), Distances.checked(fields, key.origin(), key.where()))::of;
        }
        String field = fields.resolve(name);
        fields.requireVisible(field, key.where());
        ColumnReader column = context.reader().column(field);
        if (!column.occurs(0, column.numberCount())
                && !occurs(column, true)
                && !occurs(column, false)
                && column.occurs(0, column.size())) {
            throw new InvalidInputException(
                    key.where(), Json.quote(field) + " holds text, and a formula needs numbers");
        }
        return numbers(context, field, key.descending());
    }

    /** Of several values, the one that sorts first counts. True is 1 and false is 0. */
    private static Measure numbers(ScoringContext context, String field, boolean descending) throws IOException {
        ColumnReader column = context.reader().column(field);
        int yes = flag(column, true);
        int no = flag(column, false);
        return doc -> {
            int count = column.read(doc);
            while (count > 1 && column.value(count - 1) >= column.numberCount()) {
                count--;
            }
            if (count == 0) {
                return Double.NaN;
            }
            int value = column.value(descending ? count - 1 : 0);
            if (value < column.numberCount()) {
                return column.number(value);
            }
            return value == yes ? 1 : value == no ? 0 : Double.NaN;
        };
    }

    /** The number of a boolean among a column's values, or below 0. */
    private static int flag(ColumnReader column, boolean value) throws IOException {
        return column.find(ValueKey.of(String.valueOf(value)));
    }

    private static boolean occurs(ColumnReader column, boolean flag) throws IOException {
        int value = flag(column, flag);
        return value >= 0 && column.occurs(value, value + 1);
    }

    private static Measure alphabetical(ScoringContext context, String field, boolean descending) {
        ColumnReader column = context.reader().column(field);
        int[] places = context.catalog().collationRanks(field);
        return doc -> {
            double first = Double.NaN;
            for (int i = column.read(doc) - 1; i >= 0; i--) {
                int place = places[column.value(i)];
                first = Double.isNaN(first) ? place : descending ? Math.max(first, place) : Math.min(first, place);
            }
            return first;
        };
    }
}
