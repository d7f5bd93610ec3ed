package dev.aisle.engine.search.plan;

import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.index.IndexStatistics;
import dev.aisle.engine.reply.CampaignOutcome.Reason;
import dev.aisle.engine.request.Boosting;
import dev.aisle.engine.request.Filtering;
import dev.aisle.engine.search.plan.RuleWords.Phrase;
import dev.aisle.engine.search.plan.RuleWords.Typing;
import dev.aisle.engine.settings.Campaign;
import dev.aisle.engine.settings.Context;
import dev.aisle.engine.settings.RuleCondition;
import dev.aisle.engine.settings.Rules;
import dev.aisle.engine.settings.Settings;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the campaigns and the context whose conditions a request meets. Build it once for each set of settings. Immutable. */
public final class RuleMatcher {
    private final Rules rules;
    private final RuleWords words;
    private final Map<List<String>, String> pathsOfCategories = new HashMap<>();

    public RuleMatcher(Settings settings, Language language) {
        this.rules = settings.rules();
        this.words = new RuleWords(settings, language);
        rules.conditions()
                .map(RuleCondition::category)
                .filter(category -> !category.isEmpty())
                .forEach(category -> pathsOfCategories.put(category, CategoryNames.path(category)));
    }

    /** The categories that a request is in, as far as any rule asks. */
    public ChosenCategories categories(Filtering filtering, IndexStatistics index) throws IOException {
        return pathsOfCategories.isEmpty() ? ChosenCategories.NONE : ChosenCategories.of(filtering, index);
    }

    /**
     * In the order of the settings. {@code queries} are the query as typed and as corrected. A campaign whose words are still
     * being typed {@linkplain Campaign#onlyHiding only hides}.
     */
    public List<Campaign> campaigns(
            List<String> queries,
            Typing typing,
            Filtering filtering,
            ChosenCategories categories,
            Boosting boosting,
            Instant now) {
        return among(inAnyCategory(queries, typing, filtering, boosting, now), categories, boosting);
    }

    /** The campaigns that apply to a request, or would if it were in their category. */
    List<Campaign> inAnyCategory(
            List<String> queries, Typing typing, Filtering filtering, Boosting boosting, Instant now) {
        if (!boosting.campaigns() || rules.campaigns().isEmpty()) {
            return List.of();
        }
        List<Phrase> phrases = words.readAll(queries);
        List<Campaign> found = new ArrayList<>();
        for (Campaign campaign : rules.campaigns()) {
            Reason miss = missInAnyCategory(campaign, phrases, filtering, boosting, now);
            if (miss == null) {
                found.add(campaign);
            } else if (miss == Reason.OTHER_QUERY
                    && typing != Typing.DONE
                    && !campaign.hidden().isEmpty()
                    && words.meets(campaign.when(), phrases, typing)) {
                found.add(campaign.onlyHiding());
            }
        }
        return found;
    }

    /** Those of the campaigns {@link #inAnyCategory} that apply in some categories. */
    List<Campaign> among(List<Campaign> campaigns, ChosenCategories categories, Boosting boosting) {
        return campaigns.isEmpty() || pathsOfCategories.isEmpty()
                ? campaigns
                : campaigns.stream()
                        .filter(campaign -> isAskedFor(campaign, boosting) || isIn(campaign.when(), categories))
                        .toList();
    }

    /** For each campaign of the settings, why it does not apply to a search, or nothing if it does. */
    public List<Optional<Reason>> misses(QueryPlan plan, IndexStatistics index, Instant now) throws IOException {
        Filtering filtering = plan.request().filtering();
        Boosting boosting = plan.request().boosting();
        List<Phrase> phrases = words.readAll(QueryPlanner.queriesOf(plan.request(), plan.words()));
        ChosenCategories categories = categories(filtering, index);
        return rules.campaigns().stream()
                .map(campaign -> Optional.ofNullable(
                                boosting.campaigns()
                                        ? missInAnyCategory(campaign, phrases, filtering, boosting, now)
                                        : Reason.TURNED_OFF)
                        .or(() -> isAskedFor(campaign, boosting) || isIn(campaign.when(), categories)
                                ? Optional.empty()
                                : Optional.of(Reason.OTHER_CATEGORY)))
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
        List<Phrase> phrases = words.readAll(queries);
        return rules.contexts().stream()
                .filter(context -> context.when().specificity() > 0
                        && words.meets(context.when(), phrases, Typing.DONE)
                        && isInScope(context.when(), filtering)
                        && isIn(context.when(), categories))
                .min(Comparator.comparingInt(context -> -context.when().specificity()))
                .or(() -> rules.contexts().stream().filter(Context::fallback).findFirst());
    }

    boolean hasContextOfCategory() {
        return rules.contexts().stream()
                .anyMatch(context -> !context.when().category().isEmpty());
    }

    /** The words are tried last, so that {@code OTHER_QUERY} says that all else holds. */
    private @Nullable Reason missInAnyCategory(
            Campaign campaign, List<Phrase> queries, Filtering filtering, Boosting boosting, Instant now) {
        if (!campaign.schedule().includes(now)) {
            return campaign.schedule().startsAfter(now) ? Reason.NOT_STARTED : Reason.ENDED;
        }
        if (isAskedFor(campaign, boosting)) {
            return null;
        }
        if (campaign.isTaggedOnly()) {
            return Reason.NEEDS_TAG;
        }
        if (!isInScope(campaign.when(), filtering)) {
            return Reason.OTHER_SCOPE;
        }
        return words.meets(campaign.when(), queries, Typing.DONE) ? null : Reason.OTHER_QUERY;
    }

    private static boolean isAskedFor(Campaign campaign, Boosting boosting) {
        return !Collections.disjoint(campaign.tags(), boosting.tags());
    }

    private static boolean isInScope(RuleCondition when, Filtering filtering) {
        return when.scope() == null || when.scope().equals(filtering.scope());
    }

    private boolean isIn(RuleCondition when, ChosenCategories categories) {
        return when.category().isEmpty() || categories.isIn(categoryOf(when));
    }
}
