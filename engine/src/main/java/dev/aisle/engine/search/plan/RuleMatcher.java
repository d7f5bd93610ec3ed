package dev.aisle.engine.search.plan;

import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.analysis.PlainText;
import dev.aisle.engine.analysis.Tokenizer;
import dev.aisle.engine.index.IndexStatistics;
import dev.aisle.engine.request.Boosting;
import dev.aisle.engine.request.Filtering;
import dev.aisle.engine.settings.Campaign;
import dev.aisle.engine.settings.Context;
import dev.aisle.engine.settings.RuleCondition;
import dev.aisle.engine.settings.Rules;
import java.io.IOException;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the campaigns and the context whose conditions a request meets. Build it once for each set of settings. Immutable. */
public final class RuleMatcher {
    private final Rules rules;
    private final Language language;
    private final Map<String, String> keysOfQueries = new HashMap<>();
    private final Map<List<String>, String> pathsOfCategories = new HashMap<>();

    public RuleMatcher(Rules rules, Language language) {
        this.rules = rules;
        this.language = language;
        Stream.concat(
                        rules.campaigns().stream().map(Campaign::when),
                        rules.contexts().stream().map(Context::when))
                .forEach(when -> {
                    when.queries().forEach(query -> keysOfQueries.put(query, key(query)));
                    if (!when.category().isEmpty()) {
                        pathsOfCategories.put(when.category(), CategoryNames.path(when.category()));
                    }
                });
    }

    /** The categories that a request is in, as far as any rule asks. */
    public ChosenCategories categories(Filtering filtering, IndexStatistics index) throws IOException {
        return pathsOfCategories.isEmpty() ? ChosenCategories.NONE : ChosenCategories.of(filtering, index);
    }

    /** In the order of the settings. {@code queries} are the query as typed and as corrected. */
    public List<Campaign> campaigns(
            List<String> queries, Filtering filtering, ChosenCategories categories, Boosting boosting, Instant now) {
        return among(inAnyCategory(queries, filtering, boosting, now), categories, boosting);
    }

    /** The campaigns that apply to a request, or would if it were in their category. */
    List<Campaign> inAnyCategory(List<String> queries, Filtering filtering, Boosting boosting, Instant now) {
        if (!boosting.campaigns() || rules.campaigns().isEmpty()) {
            return List.of();
        }
        List<String> keys = keys(queries);
        return rules.campaigns().stream()
                .filter(campaign -> campaign.schedule().includes(now))
                .filter(campaign -> isAskedFor(campaign, boosting) || holds(campaign.when(), keys, filtering))
                .toList();
    }

    /** Those of the campaigns {@link #inAnyCategory} that apply in some categories. */
    List<Campaign> among(List<Campaign> campaigns, ChosenCategories categories, Boosting boosting) {
        return campaigns.isEmpty() || pathsOfCategories.isEmpty()
                ? campaigns
                : campaigns.stream()
                        .filter(campaign -> isAskedFor(campaign, boosting) || isIn(campaign.when(), categories))
                        .toList();
    }

    /** The category of a condition as {@link CategoryNames#path} gives it, or empty if it has none. */
    String categoryOf(RuleCondition when) {
        return pathsOfCategories.getOrDefault(when.category(), "");
    }

    /** The most specific context that holds, the first of equals, or else the fallback. Empty if there are no contexts. */
    public Optional<Context> context(List<String> queries, Filtering filtering, ChosenCategories categories) {
        if (rules.contexts().isEmpty()) {
            return Optional.empty();
        }
        List<String> keys = keys(queries);
        return rules.contexts().stream()
                .filter(context -> context.when().specificity() > 0
                        && holds(context.when(), keys, filtering)
                        && isIn(context.when(), categories))
                .min(Comparator.comparingInt(context -> -context.when().specificity()))
                .or(() -> rules.contexts().stream().filter(Context::fallback).findFirst());
    }

    boolean hasContextOfCategory() {
        return rules.contexts().stream()
                .anyMatch(context -> !context.when().category().isEmpty());
    }

    private static boolean isAskedFor(Campaign campaign, Boosting boosting) {
        return !Collections.disjoint(campaign.tags(), boosting.tags());
    }

    /** All of a condition but its category. */
    private boolean holds(RuleCondition when, List<String> keys, Filtering filtering) {
        return (when.queries().isEmpty()
                        || when.queries().stream().map(keysOfQueries::get).anyMatch(keys::contains))
                && (when.scope() == null || when.scope().equals(filtering.scope()));
    }

    private boolean isIn(RuleCondition when, ChosenCategories categories) {
        return when.category().isEmpty() || categories.isIn(categoryOf(when));
    }

    private List<String> keys(List<String> queries) {
        return keysOfQueries.isEmpty()
                ? List.of()
                : queries.stream().map(this::key).toList();
    }

    private String key(String query) {
        return Tokenizer.ofQuery(PlainText.ofName(query), language).stream()
                .map(token -> language.stem(token.text()))
                .collect(Collectors.joining(" "));
    }
}
