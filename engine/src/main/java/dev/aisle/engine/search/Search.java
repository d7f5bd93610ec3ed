package dev.aisle.engine.search;

import dev.aisle.engine.analysis.PlainText;
import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.analysis.Tokenizer;
import dev.aisle.engine.reply.Facet;
import dev.aisle.engine.reply.ProductHit;
import dev.aisle.engine.reply.Reformulations;
import dev.aisle.engine.reply.SearchReply;
import dev.aisle.engine.request.Filtering;
import dev.aisle.engine.request.SearchRequest;
import dev.aisle.engine.request.dsl.FacetSpec;
import dev.aisle.engine.request.dsl.FieldFilter;
import dev.aisle.engine.request.dsl.Filter;
import dev.aisle.engine.search.execute.facet.Facets;
import dev.aisle.engine.search.execute.filter.Conditions;
import dev.aisle.engine.search.execute.filter.Domain;
import dev.aisle.engine.search.execute.filter.Named;
import dev.aisle.engine.search.execute.filter.Narrower;
import dev.aisle.engine.search.reduce.Occasions;
import dev.aisle.engine.search.reduce.Promotions;
import dev.aisle.engine.search.reformulate.Reformulator;
import dev.aisle.engine.semantic.Embedder;
import dev.aisle.engine.settings.Campaign;
import dev.aisle.engine.settings.Context;
import dev.aisle.engine.view.View;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/** One search, from its words to its reply. Making it settles which variants match; {@link #reply} counts and lists them. */
final class Search {
    private final View view;
    private final SearchRequest request;
    private final Narrower narrower;
    private final List<FieldFilter> filters;
    private final Reading reading;
    private final @Nullable Meaning meaning;
    private final List<Campaign> campaigns;
    private final @Nullable List<FacetSpec> specs;
    private final List<String> contextFields;
    private final FixedBitSet domain;
    private final Promotions promotions;
    private final Tier full;
    private final @Nullable Tier partial;

    Search(View view, SearchRequest request, Occasions occasions, @Nullable Embedder embedder, Instant now)
            throws IOException {
        this.view = view;
        this.request = request;
        Filtering narrowing = request.narrowing();
        narrower = new Narrower(view);
        filters = Conditions.checked(view, narrowing.filters());
        reading = Reading.of(view, request.wording(), hints());
        meaning = Meaning.of(view, request, reading, embedder);

        List<String> queries = List.of(request.wording().q(), reading.match().text());
        campaigns = occasions.campaigns(queries, narrowing, request.boosting(), now);
        boolean needsContext =
                request.facets() == null || request.facets().stream().anyMatch(FacetSpec::isEveryField);
        List<FacetSpec> ofContext = needsContext
                ? occasions
                        .context(queries, narrowing)
                        .map(context -> allowedFacets(view, context))
                        .orElse(null)
                : null;
        specs = request.facets() != null ? request.facets() : ofContext;
        contextFields = ofContext == null
                ? List.of()
                : ofContext.stream().map(FacetSpec::field).toList();
        domain = Domain.of(view, narrowing, List.of(request.advancedQ()), Campaign.hiddenBy(campaigns));

        Tier rest = Matching.partial(view, reading, meaning, request.partial(), domain);
        FixedBitSet found = Domain.within(view, domain, reading.full());
        FixedBitSet listed = rest == null || request.partial().separated() ? found : union(found, rest.variants());
        promotions = new Promotions(view, campaigns, request.placing().anchors(), now, listed);
        if (!promotions.isEmpty() || !narrowing.include().isEmpty()) {
            found = union(found, new Named(view).all(narrowing.include()));
            promotions.addTo(found);
            found.and(domain);
        }
        if (rest != null) {
            rest.variants().andNot(found);
        }
        full = new Tier(true, found, reading.match());
        partial = rest;
    }

    SearchReply reply(boolean withHits) throws IOException {
        Presenter.check(view, request.details());
        List<Tier> tiers = partial == null || request.partial().separated() ? List.of(full) : List.of(full, partial);
        Facets facets = facets(tiers);
        FixedBitSet selected = facets.selected();
        List<Facet> counted = count(facets);
        int total = view.grouping().count(selected);
        if (!withHits) {
            return SearchReply.ofFacets(total, counted, view.budget().ranOut());
        }
        return new SearchReply(
                total,
                request.page().start(),
                listing(tiers, selected).page(promotions),
                request.partial().separated() ? apart(selected) : null,
                reading.match().tokens().isEmpty() ? null : reading.spellcheck(correctedTotal(total)),
                specs == null ? null : counted,
                existence(selected),
                campaigns.stream()
                        .map(Campaign::redirect)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null),
                request.reformulations() ? reformulations(selected) : null,
                view.budget().ranOut());
    }

    private List<Facet> count(Facets facets) throws IOException {
        List<FacetSpec> wanted = Objects.requireNonNullElse(specs, List.of());
        List<Facet> counted = new ArrayList<>();
        for (FacetSpec spec : wanted) {
            if (spec.isEveryField()) {
                counted.addAll(facets.countEvery(
                        spec,
                        contextFields,
                        wanted.stream().map(FacetSpec::field).collect(Collectors.toSet())));
            } else {
                counted.add(facets.count(spec));
            }
        }
        return counted;
    }

    /** Applies the filters: a selection is left to the facets, and any other narrows the matches. */
    private Facets facets(List<Tier> tiers) throws IOException {
        Set<String> faceted = new HashSet<>();
        for (FacetSpec spec : Objects.requireNonNullElse(specs, List.<FacetSpec>of())) {
            if (!spec.isEveryField()) {
                view.fields().requireFilterable(Facets.fieldOf(view, spec), "facets");
            }
            faceted.add(view.fields().resolve(spec.field()));
        }
        List<FieldFilter> selections = new ArrayList<>();
        List<Filter> others = new ArrayList<>();
        for (FieldFilter filter : filters) {
            if (filter.isSelection() && (faceted.contains(filter.field()) || faceted.contains(FacetSpec.EVERY_FIELD))) {
                selections.add(filter);
            } else {
                others.add(filter.toFilter());
            }
        }
        if (tiers.size() == 1 && others.isEmpty()) {
            return new Facets(view, full.variants(), selections, narrower);
        }
        FixedBitSet matches = tiers.size() == 1
                ? full.variants().clone()
                : union(full.variants(), tiers.getLast().variants());
        narrower.narrow(new Filter.All(others), matches);
        return new Facets(view, matches, selections, narrower);
    }

    /** A shopper has not asked for a context's facets, so one that is out of bounds or does not fit is left out. */
    static List<FacetSpec> allowedFacets(View view, Context context) {
        return context.facets().stream()
                .filter(spec -> view.fields().isFilterable(Facets.fieldOf(view, spec)))
                .filter(spec -> Facets.fits(view, spec))
                .toList();
    }

    private Listing listing(List<Tier> tiers, FixedBitSet variants) throws IOException {
        return new Listing(view, request, reading, meaning, campaigns, tiers, variants);
    }

    private List<ProductHit> apart(FixedBitSet listed) throws IOException {
        if (partial == null) {
            return List.of();
        }
        FixedBitSet variants = filtered(partial.variants());
        view.grouping().removeProducts(variants, listed);
        return listing(List.of(partial), variants).page(promotions);
    }

    private int correctedTotal(int total) throws IOException {
        return reading.applied() || reading.correction() == null
                ? total
                : view.grouping().count(filtered(reading.corrected()));
    }

    private @Nullable Map<String, Boolean> existence(FixedBitSet hits) throws IOException {
        if (request.askedAbout() == null) {
            return null;
        }
        Named named = new Named(view);
        Map<String, Boolean> existence = new LinkedHashMap<>();
        for (String id : request.askedAbout()) {
            existence.put(id, named.docs(id).stream().anyMatch(hits::get));
        }
        return existence;
    }

    private Reformulations reformulations(FixedBitSet hits) throws IOException {
        return new Reformulator(
                        view,
                        reading.fields(),
                        filtered(domain),
                        request.details().fl())
                .of(reading.match(), hits);
    }

    /** Context keywords, and the words that {@code advanced_q} asks for, lift the hits that hold them. */
    private List<Token> hints() {
        Map<String, Token> hints = new LinkedHashMap<>();
        Stream.concat(
                        request.advancedQ().filter().wantedWords().map(Filter.OnWords::text),
                        request.placing().contextKeywords().stream())
                .flatMap(text -> Tokenizer.ofQuery(PlainText.ofName(text), view.language()).stream())
                .forEach(token -> hints.putIfAbsent(token.text(), token));
        return List.copyOf(hints.values());
    }

    /** A new set of those variants that meet every condition but the words. */
    private FixedBitSet filtered(FixedBitSet variants) throws IOException {
        FixedBitSet meeting = variants.clone();
        meeting.and(domain);
        for (FieldFilter filter : filters) {
            narrower.narrow(filter.toFilter(), meeting);
        }
        return meeting;
    }

    private static FixedBitSet union(FixedBitSet one, FixedBitSet other) {
        FixedBitSet union = one.clone();
        union.or(other);
        return union;
    }
}
