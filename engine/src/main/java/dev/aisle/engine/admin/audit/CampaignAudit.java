package dev.aisle.engine.admin.audit;

import static dev.aisle.engine.admin.audit.SettingsWarning.Kind.NO_EFFECT;
import static dev.aisle.engine.admin.audit.SettingsWarning.Kind.UNKNOWN_PRODUCT;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.input.RequestBuilder;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.request.Filtering;
import dev.aisle.engine.request.Order;
import dev.aisle.engine.request.SearchRequest;
import dev.aisle.engine.request.TextQuery;
import dev.aisle.engine.request.dsl.BoostRule;
import dev.aisle.engine.request.dsl.Expression;
import dev.aisle.engine.search.plan.OfferedSorts;
import dev.aisle.engine.settings.Campaign;
import dev.aisle.engine.settings.RuleCondition;
import dev.aisle.engine.settings.Settings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Warns of the parts of campaigns that do nothing. A warning stands at a part, such as {@code campaigns[2].pin}, if that part
 * never works, and at the campaign itself if it only gives way to another campaign. For one thread.
 */
final class CampaignAudit {
    private final Settings settings;
    private final ConditionAudit conditions;
    private final Catalog catalog;
    private final Findings findings;
    private final TrialSearches searches;
    private final List<Campaign> campaigns;
    private final List<Reach> reaches;

    /** The campaigns that hide each product, which goes by its last variant. */
    private final Map<Integer, List<Integer>> hiding = new HashMap<>();

    /** Those of the campaigns checked so far that pin to each position, that pin each product, that sort, and that redirect. */
    private final Map<Integer, List<Integer>> pinningTo = new HashMap<>();

    private final Map<Integer, List<Integer>> pinning = new HashMap<>();
    private final List<Integer> sorting = new ArrayList<>();
    private final List<Integer> redirecting = new ArrayList<>();

    CampaignAudit(Settings settings, ConditionAudit conditions) {
        this.settings = settings;
        this.conditions = conditions;
        this.catalog = conditions.catalog();
        this.findings = conditions.findings();
        this.searches = conditions.searches();
        this.campaigns = settings.rules().campaigns();
        this.reaches = campaigns.stream()
                .map(campaign -> Reach.of(campaign.when(), conditions.words()))
                .toList();
    }

    void run() throws IOException {
        for (int place = 0; place < campaigns.size(); place++) {
            for (String id : campaigns.get(place).hidden()) {
                listOf(hiding, productOf(id)).add(place);
            }
        }
        JsonNode written = settings.json().path("campaigns");
        for (int place = 0; place < campaigns.size() && !findings.isFull(); place++) {
            Campaign campaign = campaigns.get(place);
            boolean hasProducts = conditions.checkWhen(campaign.when(), where(place, ""), label(place));
            checkTags(place);
            checkActions(
                    place,
                    !written.path(place).path(BoostRule.BOOST_POSITIONS.name()).isEmpty());
            boolean canNarrow = checkFilter(place, campaign.fq(), hasProducts, "leaves its searches empty");
            checkFilter(place, campaign.boost().map(BoostRule::condition), hasProducts, "boosts nothing");
            checkFilter(place, campaign.bury(), hasProducts, "buries nothing");
            checkSort(place);
            checkRedirect(place);
            checkPins(place, hasProducts && canNarrow);
            for (String id : campaign.hidden()) {
                if (productOf(id) < 0) warnOfProduct(place, ".hide", id, "hides");
            }
        }
    }

    private void checkTags(int place) {
        Campaign campaign = campaigns.get(place);
        boolean hasCondition = campaign.when().specificity() > 0;
        if (campaign.isTaggedOnly() && campaign.tags().isEmpty()) {
            warn(
                    place,
                    ".tags",
                    label(place) + " is only for pages with one of its tags and has none, so it never applies");
        } else if (campaign.isTaggedOnly() && hasCondition) {
            warn(place, ".when", label(place) + " goes by its tags alone, so this condition does not count");
        } else if (!campaign.isTaggedOnly() && !hasCondition && !campaign.tags().isEmpty()) {
            warn(
                    place,
                    ".tags",
                    label(place)
                            + " has no condition, so it applies to every search, with or without its tags; turn on tagged_only to limit it");
        }
    }

    private void checkActions(int place, boolean hasBoostPositions) {
        Campaign campaign = campaigns.get(place);
        if (campaign.banner() != null && campaign.banner().isBlank()) {
            warn(
                    place,
                    ".banner",
                    "the banner of " + label(place) + " has no picture, heading or text, so it is not shown");
        } else if (hasBoostPositions && campaign.boost().isEmpty()) {
            warn(place, ".boost_positions", label(place) + " boosts nothing that could take these positions");
        } else if (!campaign.hasAction()) {
            warn(
                    place,
                    "",
                    label(place)
                            + " does nothing yet; let it pin, hide, boost, bury, narrow, order, redirect or show something");
        }
    }

    /** Returns whether the condition is absent, or some product that the campaign is for meets it. */
    private boolean checkFilter(int place, Optional<Expression> condition, boolean hasProducts, String ifNone)
            throws IOException {
        if (condition.isEmpty()) return true;
        if (!conditions.checkFilter(condition.get(), label(place)) || !hasProducts) return false;
        var fq = new Expression("fq", condition.get().filter());
        String problem = null;
        if (searches.total(TrialSearches.request().set(Filtering.FQ, fq)) == 0) {
            problem = "no product meets this condition";
        } else if (missesAllHits(campaigns.get(place), fq)) {
            problem = "the products that meet this condition are not among those that the campaign is for";
        }
        if (problem != null)
            findings.warn(NO_EFFECT, condition.get().where(), problem + ", so " + label(place) + ' ' + ifNone);
        return problem == null;
    }

    /** A tag can bring a campaign to any search, and one whose own searches find nothing cannot be judged. */
    private boolean missesAllHits(Campaign campaign, Expression fq) throws IOException {
        if (!campaign.tags().isEmpty()) return false;
        for (String query : Reach.queriesOf(campaign.when())) {
            if (searches.areSpent() || !TrialSearches.canSearch(query)) return false;
            RequestBuilder request = searches.within(campaign.when()).set(TextQuery.Q, query);
            if (searches.total(request) == 0 || searches.total(request.set(Filtering.FQ, fq)) > 0) return false;
        }
        return true;
    }

    private void checkSort(int place) throws IOException {
        Order.Sort sort = campaigns.get(place).sort();
        if (sort == null) return;
        for (StandardField field : OfferedSorts.needs(sort)) {
            String consequence = ", so " + label(place) + " cannot order by it";
            boolean isLearned = sort == Order.Sort.POPULARITY && catalog.signals() != null;
            if (settings.privateFields().covers(field.key())) {
                warn(place, ".sort", Json.quote(field.key()) + " is private" + consequence);
                return;
            }
            if (!findings.fields().contains(field.key()) && !isLearned) {
                warn(place, ".sort", Findings.noRecordHas(field.key()) + consequence);
                return;
            }
        }
        checkRivals(place, sorting, other -> "the order of " + label(place) + " gives way to that of " + other);
    }

    private void checkRedirect(int place) {
        if (campaigns.get(place).redirect() != null) {
            checkRivals(
                    place, redirecting, other -> "the redirect of " + label(place) + " gives way to that of " + other);
        }
    }

    private void checkPins(int place, boolean canTry) throws IOException {
        Campaign campaign = campaigns.get(place);
        Map<String, Boolean> found = canTry ? pinsInReach(campaign) : Map.of();
        for (Map.Entry<String, Integer> pin : campaign.pins().entrySet()) {
            int product = productOf(pin.getKey());
            if (product < 0) {
                warnOfProduct(place, ".pin", pin.getKey(), "pins");
                continue;
            }
            String pinned = named(pin.getKey()) + ", which " + label(place) + " pins at " + (pin.getValue() + 1) + ", ";
            List<Integer> hiders = hiding.getOrDefault(product, List.of());
            if (hiders.contains(place)) {
                warn(place, ".pin", pinned + "stays hidden, since the same campaign hides it");
            } else if (!found.getOrDefault(pin.getKey(), true)) {
                warn(
                        place,
                        ".pin",
                        pinned + "is not shown, since it is outside the campaign's category, scope or filter");
            } else if (!warnOfRival(place, hiders, other -> pinned + "stays hidden by " + other)
                    && !checkRivals(
                            place, listOf(pinning, product), other -> pinned + "is already pinned by " + other)) {
                checkRivals(
                        place,
                        listOf(pinningTo, pin.getValue()),
                        other -> pinned + "moves down, since that position is taken by " + other);
            }
        }
    }

    /** Whether each pinned id meets the conditions that no pin escapes. Empty if that is not known. */
    private Map<String, Boolean> pinsInReach(Campaign campaign) throws IOException {
        RuleCondition when = campaign.when();
        boolean hasPlace = campaign.tags().isEmpty() && (!when.category().isEmpty() || when.scope() != null);
        if (campaign.pins().isEmpty()
                || searches.areSpent()
                || !(hasPlace || campaign.fq().isPresent())) return Map.of();
        RequestBuilder request = (hasPlace ? searches.within(when) : TrialSearches.request())
                .set(
                        SearchRequest.QUERY_PRODUCT_EXISTENCE,
                        List.copyOf(campaign.pins().keySet()));
        campaign.fq().ifPresent(fq -> request.set(Filtering.FQ, fq));
        return Objects.requireNonNull(
                searches.run(request.build(SearchRequest.TYPE)).existence());
    }

    /** Warns if one of the earlier campaigns applies together with this one, and then adds this one to them. */
    private boolean checkRivals(int place, List<Integer> earlier, UnaryOperator<String> problem) {
        boolean hasRival = warnOfRival(place, earlier, problem);
        earlier.add(place);
        return hasRival;
    }

    private boolean warnOfRival(int place, List<Integer> others, UnaryOperator<String> problem) {
        for (int other : others) {
            if (other == place || applyTogether(place, other)) {
                warn(
                        place,
                        "",
                        problem.apply(
                                other == place
                                        ? "another pin of the same campaign"
                                        : label(other) + " wherever both apply"));
                return true;
            }
        }
        return false;
    }

    private boolean applyTogether(int place, int otherPlace) {
        Campaign one = campaigns.get(place);
        Campaign other = campaigns.get(otherPlace);
        return one.schedule().overlaps(other.schedule())
                && (!Collections.disjoint(one.tags(), other.tags())
                        || (!one.isTaggedOnly()
                                && !other.isTaggedOnly()
                                && reaches.get(place).overlaps(reaches.get(otherPlace))));
    }

    private int variantOf(String id) throws IOException {
        int variant = catalog.find(id);
        return variant < 0 ? catalog.firstWithKey(id) : variant;
    }

    /** The last variant of the product that an id names, or -1. */
    private int productOf(String id) throws IOException {
        int variant = variantOf(id);
        return variant < 0 ? -1 : catalog.grouping().last(variant);
    }

    private String named(String id) throws IOException {
        String title = catalog.titles().text(variantOf(id));
        return Json.quote(title.isBlank() ? id : title);
    }

    private void warnOfProduct(int place, String part, String id, String verb) {
        findings.warn(
                UNKNOWN_PRODUCT,
                where(place, part),
                "no product has the id " + Json.quote(id) + ", which " + label(place) + ' ' + verb);
    }

    private void warn(int place, String part, String problem) {
        findings.warn(NO_EFFECT, where(place, part), problem);
    }

    private String label(int place) {
        return campaigns.get(place).label(place);
    }

    private static String where(int place, String part) {
        return "campaigns[" + place + ']' + part;
    }

    private static List<Integer> listOf(Map<Integer, List<Integer>> lists, int key) {
        return lists.computeIfAbsent(key, _ -> new ArrayList<>());
    }
}
