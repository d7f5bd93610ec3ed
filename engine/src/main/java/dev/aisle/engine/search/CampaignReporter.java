package dev.aisle.engine.search;

import static java.util.Objects.requireNonNull;

import dev.aisle.engine.index.Grouping;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.reply.CampaignOutcome;
import dev.aisle.engine.reply.CampaignOutcome.Reason;
import dev.aisle.engine.request.Filtering;
import dev.aisle.engine.request.SearchRequest;
import dev.aisle.engine.request.dsl.CategoryLevels;
import dev.aisle.engine.request.dsl.Expression;
import dev.aisle.engine.search.execute.filter.FilterRunner;
import dev.aisle.engine.search.execute.filter.IdLookup;
import dev.aisle.engine.search.plan.FilterPlanner;
import dev.aisle.engine.search.plan.OfferedSorts;
import dev.aisle.engine.search.plan.words.PlanningContext;
import dev.aisle.engine.search.reduce.PlacedHit;
import dev.aisle.engine.settings.Campaign;
import dev.aisle.engine.settings.RuleCondition;
import dev.aisle.engine.view.SearchContext;
import java.io.IOException;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/** Tells a merchandiser what each campaign did to one search of one shard, and why it did not do more. For one use. */
final class CampaignReporter {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern(
                    "d MMMM uuuu 'at' HH:mm 'UTC'", Locale.ENGLISH)
            .withZone(ZoneOffset.UTC);

    private final PlanningContext planning;
    private final SearchContext context;
    private final SearchRequest request;
    private final List<Campaign> campaigns;
    private final List<Optional<Reason>> misses;
    private final Set<Campaign> inForce;
    private final List<PlacedHit> list;

    /** Each listed product, as its last variant, and its position. */
    private final Map<Integer, Integer> positions = new HashMap<>();

    /** The positions that the pins reported so far have filled, and the campaign of each. */
    private final Map<Integer, Integer> pinnedBy = new HashMap<>();

    /** {@code request} has no campaign's order, and {@code list} begins with the first hit and reaches past the last pin. */
    CampaignReporter(
            PlanningContext planning,
            SearchContext context,
            SearchRequest request,
            List<Campaign> inForce,
            List<Optional<Reason>> misses,
            List<PlacedHit> list) {
        this.planning = planning;
        this.context = context;
        this.request = request;
        this.campaigns = planning.settings().rules().campaigns();
        this.misses = misses;
        this.inForce = Set.copyOf(inForce);
        this.list = list;
        for (int position = 0; position < list.size(); position++) {
            positions.put(context.grouping().last(list.get(position).hit().hit().doc()), position);
        }
    }

    List<CampaignOutcome> outcomes() throws IOException {
        List<CampaignOutcome> outcomes = new ArrayList<>();
        for (int place = 0; place < campaigns.size(); place++) {
            Campaign campaign = campaigns.get(place);
            Reason miss = misses.get(place).orElse(null);
            List<CampaignOutcome.Pin> pins = new ArrayList<>();
            for (Map.Entry<String, Integer> pin : campaign.pins().entrySet()) {
                pins.add(
                        miss == null
                                ? pin(place, pin.getKey(), pin.getValue())
                                : new CampaignOutcome.Pin(
                                        pin.getKey(), pin.getValue(), null, "The campaign does not apply."));
            }
            outcomes.add(new CampaignOutcome(
                    place,
                    campaign.name(),
                    miss,
                    miss == null ? overruled(place) : explained(miss, campaign),
                    pins,
                    hiddenBy(place)));
        }
        return outcomes;
    }

    private static String explained(Reason miss, Campaign campaign) {
        RuleCondition when = campaign.when();
        return switch (miss) {
            case TURNED_OFF -> "This search turns campaigns off.";
            case NOT_STARTED ->
                "It starts on " + TIME.format(requireNonNull(campaign.schedule().start())) + ".";
            case ENDED ->
                "It ended on " + TIME.format(requireNonNull(campaign.schedule().end())) + ".";
            case NEEDS_TAG ->
                campaign.tags().isEmpty()
                        ? "It is only for searches with one of its tags, and has none."
                        : "It is only for searches with the tag " + either(campaign.tags()) + ".";
            case OTHER_SCOPE -> "It is only for the scope " + Json.quote(requireNonNull(when.scope())) + ".";
            case OTHER_QUERY ->
                "It is only for searches"
                        + (when.queries().isEmpty() ? "" : " for exactly " + either(when.queries()))
                        + (when.contained().isEmpty() ? "" : " that contain " + either(when.contained())) + ".";
            case OTHER_CATEGORY ->
                "It is only for the category " + Json.quote(String.join(CategoryLevels.SEPARATOR, when.category()))
                        + ".";
        };
    }

    private static String either(List<String> texts) {
        return texts.stream().map(Json::quote).collect(Collectors.joining(" or "));
    }

    /** Which effects of a campaign that applies have given way, or null if none has. */
    private @Nullable String overruled(int place) {
        Campaign campaign = campaigns.get(place);
        List<String> sentences = new ArrayList<>();
        if (!request.order().isRelevance()) {
            if (campaign.sort() != null
                    || campaign.boost().isPresent()
                    || campaign.bury().isPresent()
                    || !campaign.pins().isEmpty()) {
                sentences.add("The shopper has chosen an order, so the campaign moves no product.");
            }
        } else if (canSort(campaign)) {
            firstApplying(place, this::canSort)
                    .ifPresent(other -> sentences.add("The order comes from " + label(other) + ", which is earlier."));
        } else if (campaign.sort() != null) {
            sentences.add("Its order needs a field that shoppers cannot see.");
        }
        if (campaign.redirect() != null) {
            firstApplying(place, other -> other.redirect() != null)
                    .ifPresent(
                            other -> sentences.add("The redirect comes from " + label(other) + ", which is earlier."));
        }
        return sentences.isEmpty() ? null : String.join(" ", sentences);
    }

    private boolean canSort(Campaign campaign) {
        return campaign.sort() != null && OfferedSorts.isAllowed(campaign.sort(), context.fields());
    }

    private OptionalInt firstApplying(int before, Predicate<Campaign> test) {
        return IntStream.range(0, before)
                .filter(place -> misses.get(place).isEmpty() && test.test(campaigns.get(place)))
                .findFirst();
    }

    private List<String> hiddenBy(int place) {
        Campaign campaign = campaigns.get(place);
        boolean hides = !campaign.hidden().isEmpty()
                && (misses.get(place).isEmpty() || inForce.contains(campaign.onlyHiding()));
        return hides ? campaign.hidden() : List.of();
    }

    private CampaignOutcome.Pin pin(int place, String id, int asked) throws IOException {
        List<Integer> docs = IdLookup.ofShop(context).docs(id);
        String stronger = null;
        for (int doc : docs) {
            Integer position = positions.get(context.grouping().last(doc));
            if (position == null || !list.get(position).isPinned()) {
                continue;
            }
            Integer other = pinnedBy.get(position);
            if (other != null) {
                stronger = "The product is already pinned at " + (position + 1) + " by " + label(other, place) + ".";
            } else if (docs.contains(list.get(position).hit().hit().doc())) {
                String detail = position == asked ? null : moved(place, asked, position);
                pinnedBy.put(position, place);
                return new CampaignOutcome.Pin(id, asked, position, detail);
            }
        }
        return new CampaignOutcome.Pin(id, asked, null, stronger != null ? stronger : unplaced(place, docs));
    }

    private String moved(int place, int asked, int position) {
        String standing = "It stands at " + (position + 1) + ", because ";
        Integer other = pinnedBy.get(asked);
        if (position < asked) {
            return standing + "the search finds too few products.";
        }
        return standing
                + (other == null
                        ? "position " + (asked + 1) + " is taken."
                        : label(other, place) + " pins another product at " + (asked + 1) + ".");
    }

    private String unplaced(int place, List<Integer> docs) throws IOException {
        if (docs.isEmpty()) {
            return "No product has this id.";
        }
        Grouping products = context.catalog().grouping();
        FixedBitSet left = context.catalog().none();
        docs.forEach(left::set);
        for (int other = 0; other < campaigns.size(); other++) {
            for (int doc : IdLookup.docsOfShop(context, hiddenBy(other))) {
                if (products.last(doc) == products.last(docs.getFirst())) {
                    return "The product is hidden by " + label(other, place) + ".";
                }
            }
            Optional<Expression> fq = campaigns.get(other).fq();
            if (misses.get(other).isEmpty() && fq.isPresent()) {
                new FilterRunner(context).narrow(new FilterPlanner(planning).ofSettings(fq.get()), left);
                if (left.scanIsEmpty()) {
                    return "The product does not meet the filter of " + label(other, place) + ".";
                }
            }
        }
        if (!request.order().isRelevance()) {
            return "The shopper has chosen an order, in which pins do not count.";
        }
        boolean isSoldOut = request.filtering().unavailable() == Filtering.Unavailable.HIDE
                && docs.stream().allMatch(context.catalog().soldOut()::get);
        return isSoldOut
                ? "The product is sold out, and this search leaves such products out."
                : "The product is outside the category or the filters of this search.";
    }

    private String label(int place, int reported) {
        return place == reported ? "this campaign" : label(place);
    }

    private String label(int place) {
        return campaigns.get(place).label(place);
    }
}
