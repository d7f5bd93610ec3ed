package dev.aisle.engine.admin.audit;

import static dev.aisle.engine.admin.audit.SettingsWarning.Kind.NO_EFFECT;
import static dev.aisle.engine.admin.audit.SettingsWarning.Kind.UNKNOWN_CATEGORY;

import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.codec.ValueKey;
import dev.aisle.engine.codec.ValueTerms;
import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.input.Names;
import dev.aisle.engine.request.Filtering;
import dev.aisle.engine.request.dsl.CategoryLevels;
import dev.aisle.engine.request.dsl.Expression;
import dev.aisle.engine.request.dsl.Filter;
import dev.aisle.engine.search.plan.RuleWords;
import dev.aisle.engine.settings.RuleCondition;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Checks the conditions that scopes, contexts and campaigns have in common. For one thread. */
record ConditionAudit(Catalog catalog, Findings findings, TrialSearches searches, RuleWords words) {
    private static final int MOST_SUGGESTIONS = 3;

    /** Returns whether the catalog has its category. {@code rule} names its owner in a sentence. */
    boolean checkWhen(RuleCondition when, String where, String rule) throws IOException {
        for (String text : when.contained()) {
            if (words.read(text).words().isEmpty()) {
                findings.warn(
                        NO_EFFECT,
                        where + ".when.contains",
                        Json.quote(text) + " has no word, so it never brings " + rule);
            }
        }
        if (!when.queries().isEmpty()
                && !words.meets(when, when.queries().stream().map(words::read).toList(), RuleWords.Typing.DONE)) {
            findings.warn(
                    NO_EFFECT,
                    where + ".when",
                    "none of its exact searches contains the words that it also asks for, so " + rule
                            + " never applies");
        }
        if (when.category().isEmpty() || hasProducts(when.category())) return true;
        findings.warn(
                UNKNOWN_CATEGORY,
                where + ".when.category",
                "no product is in the category " + Json.quote(shown(when.category())) + ", so " + rule
                        + " never applies" + remedy(when.category()));
        return false;
    }

    /** Returns whether a filter parses and fits the catalog, and so can be tried on it. */
    boolean checkFilter(Expression condition, String ofRule) throws IOException {
        List<String> unknown = condition
                .filter()
                .leaves()
                .map(Filter.OnField::field)
                .distinct()
                .filter(field ->
                        !field.equals(Filter.FULL_TEXT) && !findings.fields().contains(findings.resolved(field)))
                .toList();
        unknown.forEach(field -> findings.warnOfField(field, condition.where(), ", which " + ofRule + " asks for"));
        if (!unknown.isEmpty() || condition.syntaxError() != null || searches.areSpent()) return false;
        try {
            searches.total(TrialSearches.request().set(Filtering.FQ, new Expression("fq", condition.filter())));
            return true;
        } catch (InvalidInputException misfit) {
            findings.warn(
                    NO_EFFECT,
                    condition.where(),
                    misfit.faults().getFirst().problem() + ", so " + ofRule + " does not work");
            return false;
        }
    }

    void checkScope(String name, Expression fq) throws IOException {
        String rule = "the scope " + Json.quote(name);
        if (checkFilter(fq, rule)
                && searches.total(TrialSearches.request().set(Filtering.FQ, new Expression("fq", fq.filter()))) == 0) {
            findings.warn(NO_EFFECT, fq.where(), "no product meets this condition, so " + rule + " finds nothing");
        }
    }

    private boolean hasProducts(List<String> category) throws IOException {
        var path = ValueTerms.term(Fields.CATEGORY_PATHS, ValueKey.of(Fields.categoryPath(category)));
        return catalog.terms(Fields.VALUE).find(path).firstIn(catalog.all()) >= 0;
    }

    /** Offers the paths that end in the category's last name, in any inflection, or else the nearest by spelling. */
    private String remedy(List<String> category) throws IOException {
        List<String> levels = List.of(shown(category).strip().split("\\s*>\\s*", -1));
        if (levels.size() > category.size() && hasProducts(levels)) {
            return "; give each level as a name of its own";
        }
        List<String> wanted = words.read(levels.getLast()).stems();
        List<String> all = new ArrayList<>();
        List<String> named = new ArrayList<>();
        for (List<String> path : searches.engine().categoryPaths()) {
            all.add(shown(path));
            if (named.size() < MOST_SUGGESTIONS
                    && words.read(path.getLast()).stems().equals(wanted)
                    && hasProducts(path)) {
                named.add(Json.quote(shown(path)));
            }
        }
        all.remove(shown(category));
        String suggestion = named.isEmpty()
                ? Names.suggestion(shown(category), all)
                : "; did you mean " + String.join(" or ", named) + "?";
        return suggestion.isEmpty() ? "; give the whole path, from the top category down" : suggestion;
    }

    private static String shown(List<String> path) {
        return String.join(CategoryLevels.SEPARATOR, path);
    }
}
