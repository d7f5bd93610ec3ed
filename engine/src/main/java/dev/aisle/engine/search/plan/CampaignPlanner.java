package dev.aisle.engine.search.plan;

import dev.aisle.engine.index.IndexStatistics;
import dev.aisle.engine.request.Anchor;
import dev.aisle.engine.request.Order;
import dev.aisle.engine.request.SearchRequest;
import dev.aisle.engine.settings.Campaign;
import dev.aisle.engine.view.FieldAccess;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Says what the campaigns do to one search. For one thread. */
final class CampaignPlanner {
    private final RuleMatcher rules;
    private final SearchRequest request;
    private final ChosenCategories categories;
    private final Instant now;
    private final List<Campaign> possible;
    private final List<Campaign> applying;
    private final List<Campaign> ofDomain;

    /** {@code queries} are the query as typed and as corrected. */
    CampaignPlanner(
            RuleMatcher rules, SearchRequest request, List<String> queries, ChosenCategories categories, Instant now) {
        this.rules = rules;
        this.request = request;
        this.categories = categories;
        this.now = now;
        possible = rules.inAnyCategory(
                queries,
                request.text().prefix() ? RuleWords.Typing.LAST_WORD : RuleWords.Typing.DONE,
                request.filtering(),
                request.boosting(),
                now);
        applying = rules.among(possible, categories, request.boosting());
        ofDomain = applying.isEmpty()
                ? applying
                : rules.among(applying, categories.withoutSelections(), request.boosting());
    }

    /** The campaigns that apply whatever is selected. */
    List<Campaign> ofDomain() {
        return ofDomain;
    }

    /** The campaigns that may pin, boost and bury. None may in an order that the request chose. */
    List<Campaign> ordering() {
        return request.order().isRelevance() ? applying : List.of();
    }

    /** The request in the order of the first campaign that has one which the caller may use, unless it chose its own. */
    SearchRequest sorted(FieldAccess fields) {
        for (Campaign campaign : ordering()) {
            if (campaign.sort() != null && OfferedSorts.isAllowed(campaign.sort(), fields)) {
                return request.withOrder(Order.of(campaign.sort()));
            }
        }
        return request;
    }

    RulePlan plan(BoostPlan boosts, @Nullable FacetsPlan facets, IndexStatistics index, FilterPlanner filters)
            throws IOException {
        List<RulePlan.Pin> pins = new ArrayList<>();
        for (Campaign campaign : ordering()) {
            campaign.pins().forEach((id, position) -> pins.add(new RulePlan.Pin(id, position, campaign.name())));
        }
        List<String> added = new ArrayList<>();
        ofDomain.forEach(campaign -> added.addAll(campaign.pins().keySet()));

        List<Anchor> anchors = new ArrayList<>(request.placement().anchors());
        anchors.removeIf(anchor -> !anchor.schedule().includes(now));
        List<CategoryCampaign> byCategory = byCategory(facets == null ? applying : possible, filters);
        CategoryNames names = !byCategory.isEmpty() && facets != null && facets.countsCategoryNames()
                ? CategoryNames.of(index, request.filtering().category())
                : CategoryNames.NONE;
        return new RulePlan(pins, added, byCategory, names, anchors, boosts, applying);
    }

    private List<CategoryCampaign> byCategory(List<Campaign> campaigns, FilterPlanner filters) throws IOException {
        List<CategoryCampaign> byCategory = new ArrayList<>();
        for (Campaign campaign : campaigns) {
            boolean changesHits = !campaign.pins().isEmpty()
                    || !campaign.hidden().isEmpty()
                    || campaign.fq().isPresent();
            if (changesHits && !ofDomain.contains(campaign)) {
                String category = rules.categoryOf(campaign.when());
                byCategory.add(new CategoryCampaign(
                        category,
                        categories.selectionsIn(category),
                        List.copyOf(campaign.pins().keySet()),
                        campaign.hidden(),
                        campaign.fq().isEmpty()
                                ? null
                                : filters.ofSettings(campaign.fq().get())));
            }
        }
        return byCategory;
    }
}
