package dev.aisle.engine.search;

import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.ColumnReader;
import dev.aisle.engine.index.FilteredReader;
import dev.aisle.engine.index.Grouping;
import dev.aisle.engine.index.Records;
import dev.aisle.engine.index.lexicon.Thesaurus;
import dev.aisle.engine.reply.CompletionReply;
import dev.aisle.engine.reply.LazyList;
import dev.aisle.engine.reply.LookupResult;
import dev.aisle.engine.reply.Projection;
import dev.aisle.engine.reply.SearchReply;
import dev.aisle.engine.request.Caller;
import dev.aisle.engine.request.CompletionRequest;
import dev.aisle.engine.request.LookupRequest;
import dev.aisle.engine.request.Personalization;
import dev.aisle.engine.request.SearchRequest;
import dev.aisle.engine.request.dsl.FacetSpec;
import dev.aisle.engine.search.execute.facet.ValueQuery;
import dev.aisle.engine.search.execute.filter.Named;
import dev.aisle.engine.search.profile.BehaviouralSignals;
import dev.aisle.engine.search.profile.ShopperProfile;
import dev.aisle.engine.search.reduce.Occasions;
import dev.aisle.engine.search.suggest.Autocomplete;
import dev.aisle.engine.semantic.Embedder;
import dev.aisle.engine.settings.Campaign;
import dev.aisle.engine.settings.Context;
import dev.aisle.engine.settings.Settings;
import dev.aisle.engine.view.FieldAccess;
import dev.aisle.engine.view.TimeBudget;
import dev.aisle.engine.view.View;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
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
    private final Occasions occasions;
    private final @Nullable Embedder embedder;
    private final Clock clock;
    private final boolean streams;
    private final Bounds bounds;
    private final Autocomplete autocomplete = new Autocomplete();
    private volatile @Nullable BehaviouralSignals behaviour;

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
        this.occasions = new Occasions(settings.rules(), catalog.layout().language());
        this.embedder = embedder;
        this.clock = clock;
        this.bounds = new Bounds(catalog, settings);
    }

    /**
     * An engine whose replies read their records only as they are written, so that a server can give up a reply that is
     * too large before it fills the heap. Write each reply at once, on the same thread, and before the catalog is closed.
     */
    public static SearchEngine streaming(Catalog catalog, Settings settings, @Nullable Embedder embedder, Clock clock) {
        return new SearchEngine(catalog, settings, embedder, clock, true);
    }

    public SearchReply search(SearchRequest request, Caller caller) throws IOException {
        SearchReply reply = search(view(caller, request.dedupe(), request.personalization()), request)
                .reply(true);
        return delivered(reply, SearchReply::loaded);
    }

    /** The total and the facets of a search, without its hits. */
    public SearchReply facets(SearchRequest request, Caller caller) throws IOException {
        return search(view(caller, request.dedupe(), null), request).reply(false);
    }

    public CompletionReply complete(CompletionRequest request, Caller caller) throws IOException {
        List<Campaign> campaigns =
                occasions.campaigns(List.of(request.q()), request.narrowing(), request.boosting(), clock.instant());
        View view = view(caller, request.dedupe(), request.personalization());
        return delivered(autocomplete.complete(view, request, campaigns), CompletionReply::loaded);
    }

    /** What each id leads to, in the order asked. */
    public List<LookupResult> lookUp(LookupRequest request, Caller caller) throws IOException {
        View view = view(caller, false, null);
        view.fields().requireReturnable(request.fl(), "fl");
        var projection = new Projection(request.fl(), view.fields().hidden());
        var named = new Named(view);
        Records records = catalog.records();
        List<LookupResult> found = new LazyList<>(request.ids().size(), i -> {
            String id = request.ids().get(i);
            int doc = named.variant(id);
            return new LookupResult(id, doc < 0 ? null : records.get(doc), projection);
        });
        return delivered(found, List::copyOf);
    }

    /** The fields that a caller may name, so that a dialect's own defaults can leave out the others. */
    public FieldAccess fields(Caller caller) throws IOException {
        return view(caller, false, null).fields();
    }

    /** Reads words as a facet's {@code query} does, to mark them in the values that it found. */
    public ValueQuery valueQuery(String query) {
        return new ValueQuery(query, catalog.layout().language());
    }

    /** The facets that the settings give a search by its typed words and its category, if the caller may have them. */
    public List<FacetSpec> contextFacets(SearchRequest request, Caller caller) throws IOException {
        Optional<Context> context = occasions.context(List.of(request.wording().q()), request.narrowing());
        return context.isEmpty() ? List.of() : Search.allowedFacets(view(caller, false, null), context.get());
    }

    /** Every category path of the catalog, sorted. They are within no caller's bounds, so no reply may list them. */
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

    private Search search(View view, SearchRequest request) throws IOException {
        boolean vectorsHoldPrivateText = view.reader().maskedFields().hasStandardField();
        return new Search(view, request, occasions, vectorsHoldPrivateText ? null : embedder, clock.instant());
    }

    private <T> T delivered(T reply, UnaryOperator<T> load) throws IOException {
        try {
            return streams ? reply : load.apply(reply);
        } catch (UncheckedIOException unreadable) {
            throw new IOException(unreadable.getMessage(), unreadable);
        }
    }

    /** Made by the first request, since a publication that is only managed never needs it. */
    private BehaviouralSignals behaviour() throws IOException {
        BehaviouralSignals known = behaviour;
        if (known == null) {
            known = new BehaviouralSignals(catalog, catalog.learned());
            behaviour = known; // Threads that race here have made the same.
        }
        return known;
    }

    private View view(Caller caller, boolean dedupe, @Nullable Personalization personal) throws IOException {
        TimeBudget budget = new TimeBudget(clock, TIME_BUDGET);
        Grouping grouping = dedupe ? catalog.grouping() : Grouping.NONE;
        FilteredReader slice = caller.fq() == null
                ? bounds.unfiltered(caller.trusted())
                : bounds.within(caller.fq(), View.whole(catalog, settings, thesaurus, grouping, budget));
        FieldAccess fields = FieldAccess.of(slice.schema(), settings, caller.trusted());
        ShopperProfile taste = personal == null || settings.isInRecovery()
                ? ShopperProfile.NONE
                : ShopperProfile.of(
                        catalog,
                        behaviour(),
                        caller.person(),
                        personal,
                        new ShopperProfile.Bounds(
                                slice, fields::isVisible, BehaviouralSignals.fewestPeople(caller.trusted())));
        return new View(
                catalog,
                settings,
                thesaurus,
                caller.trusted(),
                slice,
                fields,
                grouping,
                budget,
                behaviour(),
                taste,
                slice.cache());
    }
}
