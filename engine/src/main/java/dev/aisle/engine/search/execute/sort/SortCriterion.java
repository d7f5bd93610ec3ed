package dev.aisle.engine.search.execute.sort;

import dev.aisle.engine.analysis.Alphabet;
import dev.aisle.engine.codec.ValueKey;
import dev.aisle.engine.index.Collation;
import dev.aisle.engine.index.ColumnReader;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.request.Order;
import dev.aisle.engine.request.dsl.Formula;
import dev.aisle.engine.search.execute.filter.Distances;
import dev.aisle.engine.search.execute.rank.ScoringContext;
import dev.aisle.engine.search.execute.rank.SortKey;
import dev.aisle.engine.search.profile.Popularity;
import dev.aisle.engine.view.FieldAccess;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One key of an order, bound to a catalog. For one thread.
 *
 * @param column the field, if walking its values' postings gives the variants in this order
 */
record SortCriterion(
        Order.Key key, SortValues values, @Nullable String column) {
    private static final String SCORE = "_search_score";
    private static final String PERSONALIZATION = "_personalization_score";
    private static final String DISTANCE = "_geo_distance";

    /** Throws if the key is invalid. {@code score} gives the values of {@code _search_score}. */
    static SortCriterion of(ScoringContext context, FieldAccess fields, Order.Key key, SortValues score)
            throws IOException {
        String field = fields.resolve(key.text());
        if (!fields.isVisible(field)) {
            return new SortCriterion(
                    key, bind(Formula.parse(key.text(), key.where()), context, fields, key, score), null);
        }
        if (key.isPopularity() && context.signals().byPopularity().length > 0) {
            Popularity popularity = context.popularity();
            return new SortCriterion(key, popularity::of, null);
        }
        if (List.of("product_id", "description", "location").contains(field)) {
            throw new InvalidInputException(key.where(), Json.quote(field) + " cannot be sorted on");
        }
        // A double cannot tell long numbers apart, but their ranks can.
        if (context.reader().schema().isNumeric(field)
                && (key.tolerance() > 0 || !context.reader().column(field).hasLongNumbers())) {
            return new SortCriterion(
                    key, numbers(context, field, key.descending()), key.tolerance() == 0 ? field : null);
        }
        if (key.tolerance() > 0) {
            throw new InvalidInputException(key.where(), Json.quote(field) + " holds text, so it takes no tie_breaker");
        }
        int[] ranks = context.catalog().collationRanks(field);
        return new SortCriterion(
                key,
                new Ranked(
                        context.catalog().column(field),
                        ranks,
                        context.catalog().layout().language().alphabet(),
                        key.descending()),
                null);
    }

    /** Lower comes first. A variant without a value, or with none that is finite, has positive infinity. */
    double sortValue(int doc) throws IOException {
        double value = values.of(doc);
        return !Double.isFinite(value) ? Double.POSITIVE_INFINITY : 0.0 + (key.descending() ? -value : value);
    }

    /** Whether a sort value ties with the next higher one: it is equal, or within the key's relative tolerance. */
    boolean ties(double value, double next) {
        return value == next
                || (Double.isFinite(next)
                        && next - value <= key.tolerance() * Math.max(Math.abs(value), Math.abs(next)) * (1 + 1e-9));
    }

    SortKey.Part keyPart(int doc) throws IOException {
        double value = sortValue(doc);
        return values instanceof Ranked ranked && Double.isFinite(value) ? ranked.keyPart(doc) : SortKey.Part.of(value);
    }

    private static SortValues bind(
            Formula formula, ScoringContext context, FieldAccess fields, Order.Key key, SortValues score)
            throws IOException {
        return switch (formula) {
            case Formula.Constant(double value) -> _ -> value;
            case Formula.Name(String name) -> named(name, context, fields, key, score);
            case Formula.Unary(DoubleUnaryOperator function, Formula argument) -> {
                SortValues inner = bind(argument, context, fields, key, score);
                yield doc -> function.applyAsDouble(inner.of(doc));
            }
            case Formula.Binary(DoubleBinaryOperator function, Formula left, Formula right) -> {
                SortValues first = bind(left, context, fields, key, score);
                SortValues second = bind(right, context, fields, key, score);
                yield doc -> function.applyAsDouble(first.of(doc), second.of(doc));
            }
        };
    }

    private static SortValues named(
            String name, ScoringContext context, FieldAccess fields, Order.Key key, SortValues score)
            throws IOException {
        if (name.equals(SCORE)) {
            return score;
        }
        if (name.equals(PERSONALIZATION)) {
            return context.profile()::affinity;
        }
        if (name.equals(DISTANCE)) {
            if (key.origin() == null) {
                throw new InvalidInputException(key.where(), DISTANCE + " needs geo with lat and lon beside it");
            }
            return new Distances(context.catalog(), fields.requirePlace(key.origin(), key.where()))::of;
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
    private static SortValues numbers(ScoringContext context, String field, boolean descending) throws IOException {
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

    /** The ordinal of a boolean in a column, or below 0 if it has none. */
    private static int flag(ColumnReader column, boolean value) throws IOException {
        return column.find(ValueKey.of(String.valueOf(value)));
    }

    private static boolean occurs(ColumnReader column, boolean flag) throws IOException {
        int value = flag(column, flag);
        return value >= 0 && column.occurs(value, value + 1);
    }

    /** The rank of a variant's value in the catalog's collation. Of several values, the one that sorts first counts. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Ranked(ColumnReader column, int[] ranks, Alphabet alphabet, boolean descending)
            implements SortValues {
        @Override
        public double of(int doc) throws IOException {
            int ordinal = firstOrdinal(doc);
            return ordinal < 0 ? Double.NaN : ranks[ordinal];
        }

        /** A rank means nothing in another catalog, so the part holds the value itself. Texts sort after numbers. */
        SortKey.Part keyPart(int doc) throws IOException {
            int sign = descending ? -1 : 1;
            int ordinal = firstOrdinal(doc);
            if (ordinal >= column.numberCount()) {
                return new SortKey.Part(sign * Double.MAX_VALUE, Collation.key(column, ordinal, alphabet), descending);
            }
            long excess = column.key(ordinal).excess();
            return new SortKey.Part(
                    0.0 + sign * column.number(ordinal),
                    excess == 0 ? "" : HexFormat.of().toHexDigits(excess),
                    descending);
        }

        private int firstOrdinal(int doc) throws IOException {
            int first = -1;
            for (int i = column.read(doc) - 1; i >= 0; i--) {
                int ordinal = column.value(i);
                first = first < 0 || (ranks[ordinal] > ranks[first]) == descending ? ordinal : first;
            }
            return first;
        }
    }
}
