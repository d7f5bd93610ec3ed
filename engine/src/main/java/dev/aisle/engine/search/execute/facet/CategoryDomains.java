package dev.aisle.engine.search.execute.facet;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.codec.ValueKey;
import dev.aisle.engine.index.ColumnReader;
import dev.aisle.engine.index.Grouping;
import dev.aisle.engine.request.dsl.CategoryLevels;
import dev.aisle.engine.request.dsl.FacetSpec;
import dev.aisle.engine.request.dsl.FieldFilter;
import dev.aisle.engine.request.dsl.Filter;
import dev.aisle.engine.search.execute.filter.FilterRunner;
import dev.aisle.engine.search.execute.filter.IdLookup;
import dev.aisle.engine.search.plan.CategoryCampaign;
import dev.aisle.engine.search.plan.FacetPlan;
import dev.aisle.engine.search.plan.FilterPlan;
import dev.aisle.engine.search.plan.QueryPlan;
import dev.aisle.engine.view.SearchContext;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.lucene.util.FixedBitSet;

/**
 * Says what the facets of categories count while campaigns add, hide or filter out products in some categories only, so that each count
 * is the total that choosing its value gives. The products that such campaigns name, or filter out of their category, are counted one by one, and all
 * others as in any facet. For one thread.
 */
public final class CategoryDomains {
    private final SearchContext context;
    private final QueryPlan plan;
    private final FixedBitSet domain;
    private final FixedBitSet listed;
    private final FilterRunner filters;

    /** The campaigns that name each variant. Hiding names all of a product's. */
    private final Map<Integer, List<CategoryCampaign>> pinning = new HashMap<>();

    private final Map<Integer, List<CategoryCampaign>> hiding = new HashMap<>();
    private boolean isRead;

    /** {@code listed} are the matches before any filter, and before those campaigns. */
    public CategoryDomains(
            SearchContext context, QueryPlan plan, FixedBitSet domain, FixedBitSet listed, FilterRunner filters) {
        this.context = context;
        this.plan = plan;
        this.domain = domain;
        this.listed = listed;
        this.filters = filters;
    }

    FacetDomain of(FacetPlan facet) throws IOException {
        readCampaigns();
        FixedBitSet variants = listed.clone();
        pinning.keySet().forEach(variants::set);
        Set<String> kept = new HashSet<>();
        for (FieldFilter filter : Stream.concat(plan.filters().stream(), plan.selections().stream())
                .toList()) {
            if (!filter.isSelection() || !facet.owns(filter)) {
                filters.narrow(filter.toFilter(), variants);
                kept.add(filter.field());
            }
        }
        Map<CategoryCampaign, FixedBitSet> filteredOut = filterOut(facet, variants, kept);
        FixedBitSet named = context.catalog().none();
        Grouping grouping = context.grouping();
        pinning.keySet().forEach(doc -> grouping.addProduct(named, grouping.first(doc)));
        hiding.keySet().forEach(named::set);
        for (FixedBitSet failing : filteredOut.values()) {
            for (int doc = Grouping.next(failing, 0);
                    doc != NO_MORE_DOCS;
                    doc = Grouping.next(failing, grouping.last(doc) + 1)) {
                grouping.addProduct(named, grouping.first(doc));
            }
        }
        named.and(variants);
        variants.andNot(named);
        return FacetDomain.of(variants, count(facet, named, kept, filteredOut));
    }

    /**
     * Narrows the variants by the {@code fq} of each campaign that a kept selection brings. For each other campaign, gives
     * those that fail its {@code fq} and that have a value which would bring it.
     */
    private Map<CategoryCampaign, FixedBitSet> filterOut(FacetPlan facet, FixedBitSet variants, Set<String> kept)
            throws IOException {
        Map<CategoryCampaign, FixedBitSet> filteredOut = new HashMap<>();
        for (CategoryCampaign campaign : plan.rules().byCategory()) {
            FilterPlan fq = campaign.fq();
            if (fq != null && campaign.appliesIn(List.of(), kept)) {
                filters.narrow(fq, variants);
            } else if (fq != null) {
                Filter bringing = isByName(facet)
                        ? Filter.anyOf(plan.rules().names().namesIn(campaign.category()).stream()
                                .map(name -> Filter.equalTo(facet.field(), name))
                                .toList())
                        : Filter.equalTo(Fields.CATEGORY_PATHS, campaign.category());
                FixedBitSet failing = variants.clone();
                filters.narrow(bringing, failing);
                FixedBitSet meeting = failing.clone();
                filters.narrow(fq, meeting);
                failing.andNot(meeting);
                filteredOut.put(campaign, failing);
            }
        }
        return filteredOut;
    }

    private static boolean isByName(FacetPlan facet) {
        return facet.type() == FacetSpec.Type.TERM
                && CategoryLevels.of(facet.field()).isEmpty();
    }

    private Map<Integer, Integer> count(
            FacetPlan facet, FixedBitSet variants, Set<String> kept, Map<CategoryCampaign, FixedBitSet> filteredOut)
            throws IOException {
        boolean isByName = isByName(facet);
        ColumnReader column = context.reader().column(isByName ? facet.field() : Fields.CATEGORY_PATHS);
        Map<Integer, List<String>> nodes = new HashMap<>();
        Map<Integer, Integer> lastCounted = new HashMap<>();
        Map<Integer, Integer> counts = new HashMap<>();
        for (int doc : Grouping.toArray(variants)) {
            int product = context.grouping().last(doc);
            List<CategoryCampaign> removing = new ArrayList<>(hiding.getOrDefault(doc, List.of()));
            filteredOut.forEach((campaign, failing) -> {
                if (failing.get(doc)) {
                    removing.add(campaign);
                }
            });
            for (int i = column.read(doc) - 1; i >= 0; i--) {
                int value = column.value(i);
                List<String> ofValue = nodes.get(value);
                if (ofValue == null) {
                    String text = column.spelling(value).asText();
                    ofValue = isByName ? plan.rules().names().nodesNamed(text) : List.of(ValueKey.fold(text));
                    nodes.put(value, ofValue);
                }
                if (isHit(doc, ofValue, kept, removing) && lastCounted.getOrDefault(value, -1) != product) {
                    lastCounted.put(value, product);
                    counts.merge(value, 1, Integer::sum);
                }
            }
        }
        return counts;
    }

    private boolean isHit(int doc, List<String> nodes, Set<String> kept, List<CategoryCampaign> removing) {
        Predicate<CategoryCampaign> applies = campaign -> campaign.appliesIn(nodes, kept);
        return (listed.get(doc) || pinning.getOrDefault(doc, List.of()).stream().anyMatch(applies))
                && removing.stream().noneMatch(applies);
    }

    private void readCampaigns() throws IOException {
        if (isRead) {
            return;
        }
        isRead = true;
        Grouping products = context.catalog().grouping();
        for (CategoryCampaign campaign : plan.rules().byCategory()) {
            for (int doc : IdLookup.docsOfShop(context, campaign.pinned())) {
                if (domain.get(doc)) {
                    pinning.computeIfAbsent(doc, _ -> new ArrayList<>()).add(campaign);
                }
            }
            for (int named : IdLookup.docsOfShop(context, campaign.hidden())) {
                for (int doc = products.first(named); doc <= products.last(named); doc++) {
                    hiding.computeIfAbsent(doc, _ -> new ArrayList<>()).add(campaign);
                }
            }
        }
    }
}
