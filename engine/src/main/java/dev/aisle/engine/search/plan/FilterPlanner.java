package dev.aisle.engine.search.plan;

import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.codec.ValueKey;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.input.Names;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.request.Boosting;
import dev.aisle.engine.request.Filtering;
import dev.aisle.engine.request.Geo;
import dev.aisle.engine.request.dsl.BoostRule;
import dev.aisle.engine.request.dsl.CategoryLevels;
import dev.aisle.engine.request.dsl.Expression;
import dev.aisle.engine.request.dsl.FieldFilter;
import dev.aisle.engine.request.dsl.Filter;
import dev.aisle.engine.request.dsl.Point;
import dev.aisle.engine.search.plan.words.PlanningContext;
import dev.aisle.engine.search.plan.words.QueryExpander;
import dev.aisle.engine.search.plan.words.SearchedFields;
import dev.aisle.engine.search.plan.words.WordQuery;
import dev.aisle.engine.settings.Campaign;
import dev.aisle.engine.view.FieldAccess;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Checks the conditions of a request against the index's fields and the caller's rights, and expands their words. For one thread. */
public final class FilterPlanner {
    /** So many conditions of a filter are applied however late it is, so that a slow step before them does not empty the reply. */
    public static final int SURE_CONDITIONS = 32;

    private final PlanningContext context;
    private final FieldAccess fields;
    private final Operands operands;

    public FilterPlanner(PlanningContext context) {
        this.context = context;
        this.fields = context.fields();
        this.operands = new Operands(context.index().schema());
    }

    /** The filters, with each field under the name that the catalog has for it. */
    public List<FieldFilter> checked(Filtering filtering) {
        List<FieldFilter> resolved = new ArrayList<>(filtering.filters());
        resolved.replaceAll(filter -> filter.on(fields.resolve(filter.field())));
        for (FieldFilter filter : resolved) {
            boolean isLevel = CategoryLevels.of(filter.field()).isPresent();
            fields.requireFilterable(isLevel ? StandardField.CATEGORIES.key() : filter.field(), "filters");
            if (isLevel && filter.isRange()) {
                throw new InvalidInputException(
                        "filters." + filter.field(),
                        "holds paths such as \"Clothing > Jackets\", which have no range; give values");
            }
            filter.toFilter().leaves().forEach(condition -> operands.check(condition, "filters." + filter.field()));
        }
        if (filtering.groupsSpellings()) {
            resolved.replaceAll(filter -> operands.hasSpellings(filter.field()) ? filter.inAnySpelling() : filter);
        }
        return resolved;
    }

    /** The conditions of {@code filtering} but its {@code filters}, with {@code more} and those {@code typed} in the query, less what the campaigns hide or filter out. */
    public DomainPlan domain(Filtering filtering, List<Expression> more, List<Filter> typed, List<Campaign> campaigns)
            throws IOException {
        List<Filter> conditions = new ArrayList<>(typed);
        if (!String.join("", filtering.category()).isBlank()) {
            fields.requireVisible(StandardField.CATEGORIES.key(), "category");
            conditions.add(Filter.equalTo(Fields.CATEGORY_PATHS, Fields.categoryPath(filtering.category())));
        }
        if (filtering.type() != null) {
            fields.requireVisible(StandardField.TYPE.key(), "type");
            conditions.add(Filter.equalTo(StandardField.TYPE.key(), filtering.type()));
        }
        if (filtering.scope() != null) {
            conditions.add(scope(filtering.scope()));
        }
        conditions.add(checked(filtering.fq()));
        filtering.geo().filters().forEach(circle -> conditions.add(checked(circle, "geo.filter")));
        more.forEach(expression -> conditions.add(checked(expression)));
        campaigns.forEach(campaign -> campaign.fq().ifPresent(fq -> conditions.add(ofShop(fq))));
        conditions.removeIf(Filter.everything()::equals);
        boolean hidesSoldOut = filtering.unavailable() == Filtering.Unavailable.HIDE;
        if (hidesSoldOut) {
            fields.requireVisible(StandardField.AVAILABILITY.key(), "unavailable");
        }
        return new DomainPlan(
                plan(new Filter.All(conditions)), hidesSoldOut, filtering.exclude(), Campaign.hiddenBy(campaigns));
    }

    public BoostPlan boosts(Boosting boosting, Geo geo, @Nullable String language, List<Campaign> campaigns)
            throws IOException {
        List<BoostPlan.Boost> boosts = new ArrayList<>();
        List<FilterPlan> burials = new ArrayList<>();
        for (BoostRule rule : boosting.rules()) {
            boosts.add(new BoostPlan.Boost(rule.name(), plan(checked(rule.condition())), rule.positions()));
        }
        for (Filter.Near circle : geo.boosts()) {
            boosts.add(new BoostPlan.Boost(null, plan(checked(circle, "geo.boost")), List.of()));
        }
        for (Campaign campaign : campaigns) {
            if (campaign.boost().isPresent()) {
                BoostRule rule = campaign.boost().get();
                boosts.add(new BoostPlan.Boost(rule.name(), ofSettings(rule.condition()), rule.positions()));
            }
            if (campaign.bury().isPresent()) {
                burials.add(ofSettings(campaign.bury().get()));
            }
        }
        return new BoostPlan(boosts, burials, language == null ? null : preferred(language));
    }

    /** The {@code fq} of a token. The shop wrote it, so what is wrong with it is not the caller's to know. */
    public FilterPlan ofToken(String fq) throws IOException {
        try {
            return plan(checked(Expression.parse(fq, "fq")));
        } catch (InvalidInputException _) {
            throw new InvalidInputException(
                    "token.fq", "does not fit this index; search with it under a secret key to see why");
        }
    }

    /** A condition of the settings, which may name any field. */
    public FilterPlan ofSettings(Expression condition) throws IOException {
        return plan(ofShop(condition));
    }

    /** Expands the words of a filter that needs no check. */
    public FilterPlan plan(Filter filter) throws IOException {
        if (filter.equals(Filter.everything())) {
            return new FilterPlan(filter, Map.of());
        }
        Map<Filter.OnWords, WordQuery> queries = new HashMap<>();
        for (Filter.OnField leaf : filter.leaves().toList()) {
            if (leaf instanceof Filter.OnWords words
                    && !queries.containsKey(words)
                    && (queries.size() < SURE_CONDITIONS || !context.budget().isSpent())) {
                SearchedFields searched = words.field().equals(Filter.FULL_TEXT)
                        ? SearchedFields.all(context)
                        : SearchedFields.only(context, words.field());
                queries.put(
                        words,
                        QueryExpander.ofFilters(context, searched)
                                .expand(words.text(), words instanceof Filter.WordStart));
            }
        }
        return new FilterPlan(filter, queries);
    }

    private Filter checked(Expression expression) {
        if (expression.isAbsent()) {
            return expression.filter();
        }
        Filter filter = expression.filter().renamed(fields::resolve);
        filter.leaves().filter(leaf -> !leaf.field().equals(Filter.FULL_TEXT)).forEach(leaf -> {
            fields.requireFilterable(leaf.field(), expression.where());
            operands.check(leaf, expression.where());
        });
        return filter;
    }

    private Filter checked(Filter.Near circle, String where) {
        Point origin = fields.requirePlace(circle.origin(), where);
        fields.requireFilterable(origin.field() + ".lat", where);
        return new Filter.Near(origin, circle.distance());
    }

    /** A filter from the settings. It may name any field, and one that no record has just matches nothing. */
    private Filter ofShop(Expression expression) {
        return expression.filter().renamed(FieldAccess.of(context.index().schema(), context.settings(), true)::resolve);
    }

    /** A region does not count: {@code pt-BR} is {@code pt}. */
    private BoostPlan.PreferredLanguage preferred(String language) {
        UnaryOperator<String> primary = code -> ValueKey.fold(code).split("[-_]", 2)[0];
        String code = primary.apply(language);
        return new BoostPlan.PreferredLanguage(
                code, code.equals(primary.apply(context.settings().language())));
    }

    private Filter scope(String name) {
        Map<String, Expression> scopes = context.settings().rules().scopes();
        Expression fq = scopes.get(name);
        if (fq == null) {
            String suggestion = context.index().isTrusted() ? Names.suggestion(name, List.copyOf(scopes.keySet())) : "";
            throw new InvalidInputException(
                    "scope", Json.quote(name) + " is not among the index's scopes" + suggestion);
        }
        return ofShop(fq);
    }
}
