package dev.aisle.engine.search.execute.filter;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.input.Names;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.request.Filtering;
import dev.aisle.engine.request.dsl.Expression;
import dev.aisle.engine.request.dsl.Filter;
import dev.aisle.engine.view.View;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.lucene.util.FixedBitSet;

/** The variants that a request is about: those that meet all its conditions but the words and {@code filters}. */
public final class Domain {
    private Domain() {}

    /**
     * May be the view's own set: do not change it. {@code hidden} are ids whose whole products are left out, where
     * {@code exclude} leaves out only what it names.
     */
    public static FixedBitSet of(View view, Filtering narrowing, List<Expression> more, List<String> hidden)
            throws IOException {
        List<Filter> conditions = conditions(view, narrowing);
        for (Expression expression : more) {
            conditions.add(Conditions.checked(view, expression));
        }
        conditions.removeIf(Filter.everything()::equals);
        boolean hidesSoldOut = narrowing.unavailable() == Filtering.Unavailable.HIDE;
        if (conditions.isEmpty()
                && !hidesSoldOut
                && hidden.isEmpty()
                && narrowing.exclude().isEmpty()) {
            return view.visible();
        }
        FixedBitSet domain = view.visible().clone();
        if (hidesSoldOut) {
            view.fields().requireVisible(StandardField.AVAILABILITY.key(), "unavailable");
            domain.andNot(view.catalog().soldOut());
        }
        if (!hidden.isEmpty() || !narrowing.exclude().isEmpty()) {
            domain.andNot(new Named(view).all(narrowing.exclude()));
            view.catalog().grouping().removeProducts(domain, Named.ofShop(view).all(hidden));
        }
        new Narrower(view).narrow(new Filter.All(conditions), domain);
        return domain;
    }

    /** Those of some visible variants that are in a domain. May be the same set: do not change it. */
    @SuppressWarnings("ReferenceEquality") // Comparing the contents would cost what this saves.
    public static FixedBitSet within(View view, FixedBitSet domain, FixedBitSet visible) {
        if (domain == view.visible()) {
            return visible;
        }
        FixedBitSet within = visible.clone();
        within.and(domain);
        return within;
    }

    private static List<Filter> conditions(View view, Filtering narrowing) {
        List<Filter> conditions = new ArrayList<>();
        if (narrowing.category().stream().anyMatch(name -> !name.isBlank())) {
            view.fields().requireVisible(StandardField.CATEGORIES.key(), "category");
            conditions.add(equal(Fields.CATEGORY_PATHS, Fields.categoryPath(narrowing.category())));
        }
        if (narrowing.type() != null) {
            view.fields().requireVisible(StandardField.TYPE.key(), "type");
            conditions.add(equal(StandardField.TYPE.key(), narrowing.type()));
        }
        if (narrowing.scope() != null) {
            conditions.add(scope(view, narrowing.scope()));
        }
        conditions.add(Conditions.checked(view, narrowing.fq()));
        for (Filter.Near circle : narrowing.geo().filters()) {
            conditions.add(Conditions.checked(view, circle, "geo.filter"));
        }
        return conditions;
    }

    private static Filter scope(View view, String name) {
        Map<String, Expression> scopes = view.settings().rules().scopes();
        Expression fq = scopes.get(name);
        if (fq == null) {
            String suggestion = view.trusted() ? Names.suggestion(name, List.copyOf(scopes.keySet())) : "";
            throw new InvalidInputException(
                    "scope", Json.quote(name) + " is not among the index's scopes" + suggestion);
        }
        return Conditions.ofShop(view, fq);
    }

    private static Filter equal(String field, String value) {
        return new Filter.OneOf(field, List.of(TextNode.valueOf(value)));
    }
}
