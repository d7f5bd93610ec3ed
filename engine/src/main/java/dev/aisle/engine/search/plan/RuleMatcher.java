package dev.aisle.engine.search.plan;

import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.analysis.PlainText;
import dev.aisle.engine.analysis.Tokenizer;
import dev.aisle.engine.codec.ValueKey;
import dev.aisle.engine.request.Boosting;
import dev.aisle.engine.request.Filtering;
import dev.aisle.engine.settings.Campaign;
import dev.aisle.engine.settings.Context;
import dev.aisle.engine.settings.RuleCondition;
import dev.aisle.engine.settings.Rules;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the campaigns and the context whose conditions a request meets. Build it once for each set of settings. Immutable. */
public final class RuleMatcher {
    private final Rules rules;
    private final Language language;
    private final Map<String, String> keysOfQueries = new HashMap<>();

    public RuleMatcher(Rules rules, Language language) {
        this.rules = rules;
        this.language = language;
        Stream.concat(
                        rules.campaigns().stream().map(Campaign::when),
                        rules.contexts().stream().map(Context::when))
                .flatMap(when -> when.queries().stream())
                .forEach(query -> keysOfQueries.put(query, key(query)));
    }

    /** In the order of the settings. {@code queries} are the query as typed and as corrected. */
    public List<Campaign> campaigns(List<String> queries, Filtering filtering, Boosting boosting, Instant now) {
        if (!boosting.campaigns() || rules.campaigns().isEmpty()) {
            return List.of();
        }
        List<String> keys = keys(queries);
        return rules.campaigns().stream()
                .filter(campaign -> campaign.schedule().includes(now))
                .filter(campaign -> !Collections.disjoint(campaign.tags(), boosting.tags())
                        || holds(campaign.when(), keys, filtering))
                .toList();
    }

    /** The most specific context that holds, the first of equals, or else the fallback. Empty if there are no contexts. */
    public Optional<Context> context(List<String> queries, Filtering filtering) {
        if (rules.contexts().isEmpty()) {
            return Optional.empty();
        }
        List<String> keys = keys(queries);
        return rules.contexts().stream()
                .filter(context -> context.when().specificity() > 0 && holds(context.when(), keys, filtering))
                .min(Comparator.comparingInt(context -> -context.when().specificity()))
                .or(() -> rules.contexts().stream().filter(Context::fallback).findFirst());
    }

    private boolean holds(RuleCondition when, List<String> keys, Filtering filtering) {
        List<String> category = filtering.category();
        return (when.queries().isEmpty()
                        || when.queries().stream().map(keysOfQueries::get).anyMatch(keys::contains))
                && (when.scope() == null || when.scope().equals(filtering.scope()))
                && when.category().size() <= category.size()
                && IntStream.range(0, when.category().size())
                        .allMatch(level ->
                                ValueKey.fold(when.category().get(level)).equals(ValueKey.fold(category.get(level))));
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
