package dev.aisle.engine.settings;

import dev.aisle.engine.input.Json;
import dev.aisle.engine.input.Names;
import dev.aisle.engine.request.dsl.BoostRule;
import dev.aisle.engine.request.dsl.Expression;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the contexts and campaigns that cannot work as they are written. */
final class RuleChecks {
    private RuleChecks() {}

    /** Lazy, since the suggestion for a scope's name costs a pass over all scopes. */
    static Stream<Problem> problems(Rules rules) {
        List<Context> contexts = rules.contexts();
        List<Campaign> campaigns = rules.campaigns();
        Set<String> scopes = rules.scopes().keySet();
        return Stream.of(
                        syntaxErrors(rules),
                        fallbacks(contexts),
                        unknownScopes(
                                "contexts", contexts.stream().map(Context::when).toList(), scopes),
                        unknownScopes(
                                "campaigns",
                                campaigns.stream().map(Campaign::when).toList(),
                                scopes),
                        emptySchedules(campaigns),
                        duplicates(
                                "contexts", contexts.stream().map(Context::name).toList()),
                        duplicates(
                                "campaigns",
                                campaigns.stream()
                                        .map(campaign -> Objects.requireNonNullElse(campaign.name(), ""))
                                        .toList()))
                .flatMap(Function.identity());
    }

    private static Stream<Problem> syntaxErrors(Rules rules) {
        Stream<Expression> ofCampaigns = rules.campaigns().stream()
                .flatMap(campaign -> Stream.of(
                                campaign.fq(), campaign.boost().map(BoostRule::condition), campaign.bury())
                        .flatMap(Optional::stream));
        return Stream.concat(rules.scopes().values().stream(), ofCampaigns)
                .flatMap(fq -> Stream.ofNullable(fq.syntaxError()))
                .map(fault -> new Problem(Problem.Rule.INVALID_FQ, fault));
    }

    private static Stream<Problem> fallbacks(List<Context> contexts) {
        long count = contexts.stream().filter(Context::fallback).count();
        if (contexts.isEmpty() || count == 1) {
            return Stream.empty();
        }
        return Stream.of(new Problem(
                count == 0 ? Problem.Rule.MISSING_FALLBACK : Problem.Rule.MULTIPLE_FALLBACKS,
                "contexts",
                "must have exactly one with \"fallback\": true, and have " + count));
    }

    private static Stream<Problem> unknownScopes(String list, List<RuleCondition> conditions, Set<String> scopes) {
        return IntStream.range(0, conditions.size())
                .boxed()
                .flatMap(place -> Stream.ofNullable(conditions.get(place).scope())
                        .filter(scope -> !scopes.contains(scope))
                        .map(scope -> new Problem(
                                Problem.Rule.UNKNOWN_SCOPE,
                                list + '[' + place + "].when.scope",
                                Json.quote(scope) + " is not among the scopes" + Names.suggestion(scope, scopes))));
    }

    private static Stream<Problem> emptySchedules(List<Campaign> campaigns) {
        return IntStream.range(0, campaigns.size())
                .filter(place -> campaigns.get(place).schedule().isEmpty())
                .mapToObj(place -> new Problem(
                        Problem.Rule.EMPTY_SCHEDULE,
                        "campaigns[" + place + "].end_time",
                        "is before start_time, so the campaign would never run"));
    }

    static Stream<Problem> duplicates(String list, List<String> names) {
        Map<String, Integer> firstPlaces = new HashMap<>();
        List<Problem> problems = new ArrayList<>();
        for (int place = 0; place < names.size(); place++) {
            Integer first = firstPlaces.putIfAbsent(names.get(place), place);
            if (first != null && !names.get(place).isEmpty()) {
                problems.add(new Problem(
                        Problem.Rule.DUPLICATE_NAME,
                        list + '[' + place + "].name",
                        Json.quote(names.get(place)) + " is also the name of " + list + '[' + first + "]; rename one"));
            }
        }
        return problems.stream();
    }
}
