package dev.aisle.engine.search.execute.filter;

import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.request.dsl.Expression;
import dev.aisle.engine.request.dsl.FieldFilter;
import dev.aisle.engine.request.dsl.Filter;
import dev.aisle.engine.request.dsl.Point;
import dev.aisle.engine.view.FieldAccess;
import dev.aisle.engine.view.View;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.util.FixedBitSet;

/** Checks the conditions of a request against the catalog's fields and the caller's rights. */
public final class Conditions {
    private Conditions() {}

    public static List<FieldFilter> checked(View view, List<FieldFilter> filters) {
        Operands operands = new Operands(view.reader().schema());
        List<FieldFilter> resolved = filters.stream()
                .map(filter -> filter.on(view.fields().resolve(filter.field())))
                .toList();
        for (FieldFilter filter : resolved) {
            view.fields().requireFilterable(filter.field(), "filters");
            filter.toFilter().leaves().forEach(condition -> operands.check(condition, "filters." + filter.field()));
        }
        return resolved;
    }

    /** The filter, with each field under the name that the catalog has for it. */
    public static Filter checked(View view, Expression expression) {
        Operands operands = new Operands(view.reader().schema());
        Filter filter = expression.filter().renamed(view.fields()::resolve);
        filter.leaves().filter(leaf -> !leaf.field().equals(Filter.FULL_TEXT)).forEach(leaf -> {
            view.fields().requireFilterable(leaf.field(), expression.where());
            operands.check(leaf, expression.where());
        });
        return filter;
    }

    public static Filter checked(View view, Filter.Near circle, String where) {
        Point origin = Distances.checked(view.fields(), circle.origin(), where);
        view.fields().requireFilterable(origin.field() + ".lat", where);
        return new Filter.Near(origin, circle.distance());
    }

    /** A filter from the settings. It may name any field, and one that no record has just matches nothing. */
    public static Filter ofShop(View view, Expression expression) {
        return expression.filter().renamed(FieldAccess.of(view.reader().schema(), view.settings(), true)::resolve);
    }

    /** The variants within the bound that a shop has set for a caller. What is wrong with one is not the caller's to know. */
    public static FixedBitSet within(View trusted, String bound) throws IOException {
        Filter filter;
        try {
            filter = checked(trusted, Expression.parse(bound, "fq"));
        } catch (InvalidInputException _) {
            throw new InvalidInputException(
                    "token.fq", "does not fit this index; search with it under a secret key to see why");
        }
        return new Narrower(trusted).meeting(filter, trusted.visible());
    }
}
