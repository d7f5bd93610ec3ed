package dev.aisle.engine.search;

import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.ColumnReader;
import dev.aisle.engine.index.FilteredReader;
import dev.aisle.engine.index.Grouping;
import dev.aisle.engine.index.Records;
import dev.aisle.engine.index.lexicon.Thesaurus;
import dev.aisle.engine.index.signals.RankingModel;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.NotAllowedException;
import dev.aisle.engine.reply.CompletionReply;
import dev.aisle.engine.reply.LazyList;
import dev.aisle.engine.reply.LookupResult;
import dev.aisle.engine.reply.Projection;
import dev.aisle.engine.reply.RecommendationReply;
import dev.aisle.engine.reply.SearchReply;
import dev.aisle.engine.request.Boosting;
import dev.aisle.engine.request.Caller;
import dev.aisle.engine.request.CompletionRequest;
import dev.aisle.engine.request.LookupRequest;
import dev.aisle.engine.request.Personalization;
import dev.aisle.engine.request.RecommendationRequest;
import dev.aisle.engine.request.SearchRequest;
import dev.aisle.engine.search.execute.Shard;
import dev.aisle.engine.search.execute.facet.ValueQuery;
import dev.aisle.engine.search.execute.filter.FilterRunner;
import dev.aisle.engine.search.execute.filter.IdLookup;
import dev.aisle.engine.search.execute.match.ShardMatcher;
import dev.aisle.engine.search.execute.rank.ScoringContext;
import dev.aisle.engine.search.plan.ChosenCategories;
import dev.aisle.engine.search.plan.FacetPlanner;
import dev.aisle.engine.search.plan.FilterPlan;
import dev.aisle.engine.search.plan.FilterPlanner;
import dev.aisle.engine.search.plan.RuleMatcher;
import dev.aisle.engine.search.plan.RuleWords;
import dev.aisle.engine.search.plan.words.IndexCounts;
import dev.aisle.engine.search.plan.words.PlanningContext;
import dev.aisle.engine.search.profile.BehaviouralSignals;
import dev.aisle.engine.search.profile.ShopperProfile;
import dev.aisle.engine.search.recommend.Recommender;
import dev.aisle.engine.search.suggest.Autocomplete;
import dev.aisle.engine.search.suggest.SuggestContext;
import dev.aisle.engine.semantic.Embedder;
import dev.aisle.engine.settings.Campaign;
import dev.aisle.engine.settings.Context;
import dev.aisle.engine.settings.Settings;
import dev.aisle.engine.view.FieldAccess;
import dev.aisle.engine.view.SearchContext;
import dev.aisle.engine.view.TimeBudget;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * Answers requests from one catalog under one set of settings. It keeps no reply between requests, and is thread-safe.
 * A request that names an unknown field throws {@link InvalidInputException}, and one that goes beyond its caller's
 * rights {@link NotAllowedException}.
 */
public final class SearchEngine {
    private static final Duration TIME_BUDGET = Duration.ofSeconds(2);

    private final Catalog catalog;
    private final Settings settings;
    private final Thesaurus thesaurus;
    private final RuleMatcher rules;
    private final @Nullable Embedder embedder;
    private final Clock clock;
    private final boolean streams;
    private final FilteredReaders readers;
    private final Autocomplete autocomplete = new Autocomplete();
    private volatile @Nullable BehaviouralSignals signals;

    /** Without the {@code embedder} of the catalog's vectors, searches go by words alone. */
    public SearchEngine(Catalog catalog, Settings settings, @Nullable Embedder embedder, Clock clock) {
        this(catalog, settings, embedder, clock, false);
    }

    private SearchEngine(
            Catalog catalog, Settings settings, @Nullable Embedder embedder, Clock clock, boolean streams) {
        this.streams = streams;
        this.catalog = catalog;
        this.settings = settings;
        this.thesaurus = new Thesaurus(settings.dictionaries(), catalog.layout().language());
        this.rules = new RuleMatcher(settings, catalog.layout().language());
        this.embedder = embedder;
        this.clock = clock;
        this.readers = new FilteredReaders(catalog, settings);
    }

    /**
     * An engine whose replies read their records only as they are written, so that a server can give up a reply that is
     * too large before it fills the heap. Write each reply at once, on the same thread, and before the catalog is closed.
     */
    public static SearchEngine streaming(Catalog catalog, Settings settings, @Nullable Embedder embedder, Clock clock) {
        return new SearchEngine(catalog, settings, embedder, clock, true);
    }

    public SearchReply search(SearchRequest request, Caller caller) throws IOException {
        request.details().requireExplainable(caller);
        Shard shard = open(caller, request.dedupe(), request.personalization());
        return delivered(search(shard).run(request, true), SearchReply::loaded);
    }

    /** A search whose reply also says what became of each campaign. Schedules go by {@code at}, unless it is null.
     * It is for staff, and explains its hits on request even where it has a shopper's rights. */
    public SearchReply preview(SearchRequest request, Caller caller, @Nullable Instant at) throws IOException {
        Shard shard = open(caller, request.dedupe(), request.personalization());
        var search = new Search(planning(shard), rules, at == null ? clock.instant() : at, List.of(shard));
        return delivered(search.preview(request), SearchReply::loaded);
    }

    /** The total and the facets of a search, without its hits. */
    public SearchReply facets(SearchRequest request, Caller caller) throws IOException {
        request.details().requireExplainable(caller);
        return search(open(caller, request.dedupe(), null)).run(request, false);
    }

    public CompletionReply complete(CompletionRequest request, Caller caller) throws IOException {
        Shard shard = open(caller, request.dedupe(), request.personalization());
        ChosenCategories categories =
                rules.categories(request.filtering(), shard.context().reader());
        Function<List<String>, List<Campaign>> campaigns = queries -> rules.campaigns(
                queries, RuleWords.Typing.ANY, request.filtering(), categories, request.boosting(), clock.instant());
        var context = new SuggestContext(planning(shard), shard, request.interpret());
        return delivered(autocomplete.complete(context, request, campaigns), CompletionReply::loaded);
    }

    public RecommendationReply recommend(RecommendationRequest request, Caller caller) throws IOException {
        boolean isPersonal = request.model() == RecommendationRequest.Kind.FOR_YOU;
        Shard shard = open(caller, true, isPersonal ? request.personalization() : null);
        ChosenCategories categories =
                rules.categories(request.filtering(), shard.context().reader());
        List<Campaign> campaigns = rules.campaigns(
                List.of(), RuleWords.Typing.DONE, request.filtering(), categories, Boosting.DEFAULT, clock.instant());
        return delivered(
                new Recommender(planning(shard), shard, request).recommend(campaigns), RecommendationReply::loaded);
    }

    /** What each id leads to, in the order asked. */
    public List<LookupResult> lookUp(LookupRequest request, Caller caller) throws IOException {
        SearchContext context = context(caller, false);
        context.fields().requireReturnable(request.fl(), "fl");
        var projection = new Projection(request.fl(), context.fields().hidden());
        var ids = new IdLookup(context);
        Records records = catalog.records();
        List<LookupResult> found = new LazyList<>(request.ids().size(), i -> {
            String id = request.ids().get(i);
            int doc = ids.variant(id);
            return new LookupResult(id, doc < 0 ? null : records.get(doc), projection);
        });
        return delivered(found, List::copyOf);
    }

    /** The fields that a caller may name, so that a dialect's own defaults can leave out the others. */
    public FieldAccess fields(Caller caller) throws IOException {
        return context(caller, false).fields();
    }

    /** Reads words as a facet's {@code query} does, to mark them in the values that it found. */
    public ValueQuery valueQuery(String query) {
        return new ValueQuery(query, catalog.layout().language());
    }

    /** The context of a search by its typed words and its category, with only the facets that the caller may have. */
    public Optional<Context> contextOf(SearchRequest request, Caller caller) throws IOException {
        if (settings.rules().contexts().isEmpty()) {
            return Optional.empty();
        }
        PlanningContext planning = planning(open(caller, false, null));
        ChosenCategories categories = rules.categories(request.filtering(), planning.index());
        Optional<Context> context = rules.context(List.of(request.text().q()), request.filtering(), categories);
        return context.isEmpty()
                ? context
                : Optional.of(context.get().withFacets(new FacetPlanner(planning, false).allowed(context.get())));
    }

    /** Every category path of the catalog, sorted. It ignores what a caller may see, so no reply may list them. */
    public List<List<String>> categoryPaths() throws IOException {
        ColumnReader column = catalog.column(Fields.CATEGORY_PATHS);
        List<List<String>> paths = new ArrayList<>();
        for (int value = 0; value < column.size(); value++) {
            paths.add(List.of(column.spelling(value).asText().split(String.valueOf(Fields.PATH_SEPARATOR), -1)));
        }
        return paths;
    }

    /** Varied requests drawn from the catalog, the same each time. An empty catalog gives none. */
    public List<SampleRequest> sampleRequests(int count) throws IOException {
        return new Samples(catalog, settings.privateFields()).draw(count);
    }

    Search search(Shard shard) {
        return new Search(planning(shard), rules, clock.instant(), List.of(shard));
    }

    private <T> T delivered(T reply, UnaryOperator<T> load) throws IOException {
        try {
            return streams ? reply : load.apply(reply);
        } catch (UncheckedIOException unreadable) {
            throw new IOException(unreadable.getMessage(), unreadable);
        }
    }

    /** Puts other signals in the place of the catalog's. Call it before the first request. */
    void useSignals(BehaviouralSignals other) {
        signals = other;
    }

    /** Made by the first request, since a publication that is only managed never needs it. */
    private BehaviouralSignals signals() throws IOException {
        BehaviouralSignals known = signals;
        if (known == null) {
            known = new BehaviouralSignals(catalog, catalog.signals());
            signals = known; // Threads that race here have made the same.
        }
        return known;
    }

    /** The catalog as the one shard of its index, whose statistics and counts are therefore those of the whole. */
    PlanningContext planning(Shard shard) {
        return planning(shard.context(), shard.matcher());
    }

    private PlanningContext planning(SearchContext context, IndexCounts counts) {
        return new PlanningContext(
                context.reader(), counts, settings, thesaurus, context.fields(), context.budget(), embedder != null);
    }

    Shard open(Caller caller, boolean dedupe, @Nullable Personalization personal) throws IOException {
        SearchContext context = context(caller, dedupe);
        FilteredReader reader = context.reader();
        ShopperProfile profile = personal == null || settings.isInRecovery()
                ? ShopperProfile.NONE
                : ShopperProfile.of(reader, context.fields()::isVisible, signals(), caller.person(), personal);
        var scoring = new ScoringContext(reader, reader, context.grouping(), context.budget(), signals(), profile);
        RankingModel model = settings.usesRankingModel() && !settings.isInRecovery()
                ? signals().model()
                : RankingModel.NONE;
        return new Shard(0, true, context, scoring, new ShardMatcher(reader), embedder, model);
    }

    private SearchContext context(Caller caller, boolean dedupe) throws IOException {
        var budget = new TimeBudget(clock, TIME_BUDGET);
        String fq = caller.fq();
        FilteredReader reader = fq == null
                ? readers.unfiltered(caller.trusted())
                : readers.within(fq, budget, () -> meeting(fq, budget));
        return context(reader, dedupe, budget);
    }

    private SearchContext context(FilteredReader reader, boolean dedupe, TimeBudget budget) {
        FieldAccess fields = FieldAccess.of(reader.schema(), settings, reader.isTrusted());
        return new SearchContext(reader, fields, dedupe ? catalog.grouping() : Grouping.NONE, budget);
    }

    /** A token's filter is the shop's own and may name any field, so it runs with all rights. */
    private FixedBitSet meeting(String fq, TimeBudget budget) throws IOException {
        SearchContext trusted = context(readers.unfiltered(true), false, budget);
        FilterPlan filter = new FilterPlanner(planning(trusted, new ShardMatcher(trusted.reader()))).ofToken(fq);
        FixedBitSet variants = catalog.all();
        new FilterRunner(trusted).narrow(filter, variants);
        return variants;
    }
}
