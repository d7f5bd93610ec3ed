package dev.aisle.builder.signals;

import static java.util.stream.Collectors.toSet;

import dev.aisle.builder.spill.ExternalSorter;
import dev.aisle.builder.spill.Sequence;
import dev.aisle.builder.spill.SortedGroups;
import dev.aisle.engine.events.Interaction;
import dev.aisle.engine.events.analytics.AnalyticsFile;
import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.signals.Affinities;
import dev.aisle.engine.index.signals.PastQuery;
import dev.aisle.engine.index.signals.RankingModel;
import dev.aisle.engine.index.signals.SignalsFile;
import dev.aisle.engine.index.signals.SignalsWriter;
import dev.aisle.engine.settings.Experiment;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One pass over the compacted log, which writes the signals file and the analytics file. Use it once. */
final class TrainingRun {
    private static final int MOST_QUERIES = 100_000;

    private final Catalog catalog;
    private final ProductOrdinals products;
    private final ProductAggregator productSignals = new ProductAggregator();
    private final ExperimentAggregator experiments;
    private final DailyRevenue revenue = new DailyRevenue();
    private final BasketAggregator baskets;
    private final TrendAggregator trends;
    private final long cutoff;
    private final long newest;
    private final RankingModel model;
    private @Nullable SignalsFile base;
    private long oldest = Long.MAX_VALUE;

    /** Interactions before {@code cutoff} are skipped. Times are in milliseconds. */
    TrainingRun(Catalog catalog, long cutoff, long newest, List<Experiment> running, RankingModel model) {
        this.catalog = catalog;
        this.products = new ProductOrdinals(catalog);
        this.experiments = new ExperimentAggregator(running, newest);
        this.baskets = new BasketAggregator(newest);
        this.trends = new TrendAggregator(newest);
        this.cutoff = cutoff;
        this.newest = newest;
        this.model = model;
    }

    /**
     * Makes this a run over what came after {@code signals}, for a {@link SignalsMerger}. It numbers products as they do. So
     * that nobody counts twice, it adds no popularity and no choice for a product that is in the person's profile there.
     */
    TrainingRun after(SignalsFile signals) {
        products.continueFrom(signals);
        base = signals;
        return this;
    }

    /** Reads the events in the log's order, and writes both files into the folder. */
    void write(Sequence<byte[]> events, Path folder) throws IOException {
        try (var out = new SignalsWriter(folder.resolve(SignalsFile.NAME));
                var cohorts = new CohortAggregator(folder);
                var choices = new ChoiceAggregator(catalog, newest, folder);
                var retypings = new RetypingAggregator(folder);
                var searches = ExternalSorter.ofBytes(folder.resolve("sort-searches"))) {
            var people = new SortedGroups<>(events.map(LoggedEvent::decode), LoggedEvent::person);
            int count = 0;
            for (Long person = people.nextKey(); person != null; person = people.nextKey()) {
                Set<Integer> counted = countedOf(person);
                choices.beginPerson(counted);
                addPerson(
                        person, counted, people, new Attribution(count++, searches, choices), cohorts, retypings, out);
            }
            productSignals.write(products.keys(), out);
            baskets.write(out);
            trends.write(out);
            cohorts.write(out);
            experiments.write(out);
            choices.write(products.keys(), out);
            retypings.write(out);
            model.writeTo(out);
            out.finish(
                    aggregateQueries(searches.sorted(), folder),
                    catalog.layout().language());
        }
    }

    /** The time of the oldest interaction that was read, or the highest long if there was none. */
    long oldest() {
        return oldest;
    }

    private void addPerson(
            long person,
            Set<Integer> counted,
            Sequence<LoggedEvent> events,
            Attribution attribution,
            CohortAggregator cohorts,
            RetypingAggregator retypings,
            SignalsWriter out)
            throws IOException {
        var shopper = new ShopperAggregator(newest);
        List<Long> traits = null;
        for (LoggedEvent event = events.next(); event != null; event = events.next()) {
            Interaction interaction = event.interaction();
            oldest = Math.min(oldest, event.time());
            if (interaction == null) {
                traits = traits == null ? event.traits() : traits;
            } else if (event.time() >= cutoff) {
                List<Integer> named = productsOf(interaction);
                experiments.add(event.time(), interaction);
                revenue.add(event.time(), interaction);
                shopper.add(event.time(), interaction, named);
                baskets.add(event.time(), interaction, named);
                trends.add(event.time(), interaction, named);
                attribution.add(event.time(), interaction, named);
                retypings.add(event.time(), interaction);
            }
        }
        attribution.finish();
        experiments.endPerson(person);
        baskets.endPerson();
        trends.endPerson();
        retypings.endPerson();
        shopper.vote(productSignals, counted);
        Affinities profile = shopper.profile();
        productSignals.addProfile(profile);
        if (profile.size() > 0) {
            out.person(person, profile);
        }
        if (traits != null) {
            Affinities likes = shopper.asMember();
            for (long trait : traits) {
                cohorts.add(trait, likes);
            }
        }
        for (Map.Entry<Long, Affinities> context : shopper.byContext().entrySet()) {
            cohorts.add(context.getKey(), context.getValue());
        }
    }

    private Set<Integer> countedOf(long person) throws IOException {
        Affinities profile = base == null ? Affinities.NONE : base.profile(person);
        return profile.size() == 0
                ? Set.of()
                : IntStream.range(0, profile.size()).mapToObj(profile::product).collect(toSet());
    }

    /** The numbers of the products in which an interaction shows interest. Those not in the catalog are left out. */
    private List<Integer> productsOf(Interaction interaction) throws IOException {
        var named = new ArrayList<Integer>();
        for (String id : interaction.action().interest() > 0 ? interaction.productIds() : List.<String>of()) {
            int number = products.of(id);
            if (number >= 0) {
                named.add(number);
            }
        }
        return named;
    }

    /** Writes the analytics of every query, and returns the queries that the most people made. */
    private List<PastQuery> aggregateQueries(Sequence<byte[]> searches, Path folder) throws IOException {
        NavigableSet<PastQuery> top = new TreeSet<>(
                Comparator.comparingInt(PastQuery::people).reversed().thenComparing(PastQuery::text));
        var outcomes = new SortedGroups<>(searches.map(SearchOutcome::decode), search -> search.query);
        try (var analytics = new AnalyticsFile.Writer(folder.resolve(AnalyticsFile.NAME))) {
            revenue.write(analytics);
            for (String query = outcomes.nextKey(); query != null; query = outcomes.nextKey()) {
                var aggregator = new QueryAggregator(query, newest);
                for (SearchOutcome search = outcomes.next(); search != null; search = outcomes.next()) {
                    aggregator.add(search);
                }
                analytics.add(query, aggregator.days);
                if (SearchOutcome.isLearnedFrom(query) && top.add(aggregator.finish()) && top.size() > MOST_QUERIES) {
                    top.pollLast();
                }
            }
        }
        return List.copyOf(top);
    }
}
