package dev.aisle.builder.signals;

import dev.aisle.builder.spill.ExternalSorter;
import dev.aisle.builder.spill.SortedGroups;
import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.analysis.Tokenizer;
import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.signals.ChoiceTable;
import dev.aisle.engine.index.signals.QueryKeys;
import dev.aisle.engine.index.signals.SignalsWriter;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;

/**
 * Learns what people choose for each query, and writes the {@link ChoiceTable}. Each person gives one {@link Ballot} for
 * each key. The ballots are sorted on disk and read twice: to estimate position bias, and to count. For one thread.
 */
final class ChoiceAggregator implements Closeable {
    private static final int MOST_KEYS_OF_PERSON = 3000;

    /** The entries that are kept name this many products in all, which bounds the heap. */
    private static final int MOST_VOTES = 500_000;

    private static final long STRANGER_SPAN = Duration.ofDays(1).toMillis();

    /** A log is noise if products' appeal varies by less than this, as a squared coefficient of variation. */
    private static final double LEAST_VARIATION = 0.1;

    /** With fewer degrees of freedom, a log is too small to be called noise. */
    private static final int LEAST_FREEDOM = 50;

    /** In a log of noise, a query's products must differ by this many standard deviations to be told apart. */
    private static final double SIGNIFICANT = 5;

    /** With this many choices for each chosen product, it is no chance that the other products have none. */
    private static final double DENSE = 5;

    private final ExternalSorter<byte[]> ballots;
    private final Language language;
    private final long newest;

    /** Numbered apart, so that being shown does not put a product into the signals file. */
    private final ProductOrdinals seen;

    private final Map<String, Ballot> ofPerson = new LinkedHashMap<>();
    private Set<Integer> countedOfPerson = Set.of();

    private record Counted(String key, ChoiceTally.Result result) {}

    ChoiceAggregator(Catalog catalog, long newest, Path folder) throws IOException {
        this.ballots = ExternalSorter.ofBytes(folder.resolve("sort-ballots"));
        this.language = catalog.layout().language();
        this.newest = newest;
        this.seen = new ProductOrdinals(catalog);
    }

    /** The next person's choices of these products are left out, since an earlier run may have counted them. */
    void beginPerson(Set<Integer> counted) {
        countedOfPerson = counted;
    }

    /** Takes one person's searches in the order of time, and then {@link #endPerson}. */
    void add(SearchOutcome search) throws IOException {
        if (!SearchOutcome.isLearnedFrom(search.query) || (search.chosen.isEmpty() && search.shown.isEmpty())) {
            return;
        }
        Map<Integer, Integer> places = new HashMap<>();
        for (var shown : search.shown.entrySet()) {
            int product = seen.of(shown.getKey());
            if (product >= 0) {
                places.merge(product, shown.getValue(), Math::min);
            }
        }
        List<String> keys = new ArrayList<>(QueryKeys.pooled(Tokenizer.ofQuery(search.query, language), language));
        keys.add(QueryKeys.spelled(search.query));
        for (String key : keys) {
            if (ofPerson.size() < MOST_KEYS_OF_PERSON || ofPerson.containsKey(key)) {
                ofPerson.computeIfAbsent(key, Ballot::new).add(search, places);
            }
        }
    }

    /** {@code span} is the time from the person's first interaction to their last, in milliseconds. */
    void endPerson(long span) throws IOException {
        for (Ballot ballot : ofPerson.values()) {
            ballot.isStranger = span < STRANGER_SPAN;
            ballot.chosen.keySet().removeIf(countedOfPerson::contains);
            ballots.add(ballot.encode());
        }
        ofPerson.clear();
    }

    /** {@code products} are the keys of the signals file's products, in the order of their numbers. */
    void write(Collection<String> products, SignalsWriter out) throws IOException {
        int[] numbers = numbersOfSeen(products);
        var examination = new ExaminationModel();
        HourlyTraffic traffic = survey(byKey(numbers), examination);
        double exponent = examination.exponent();

        var kept = new PriorityQueue<>(Comparator.<Counted>comparingInt(
                        counted -> counted.result().entry().people())
                .thenComparing(Counted::key));
        int votes = 0;
        double excess = 0;
        double explained = 0;
        long freedom = 0;
        SortedGroups<String, Ballot> byKey = byKey(numbers);
        for (String key = byKey.nextKey(); key != null; key = byKey.nextKey()) {
            var tally = new ChoiceTally(newest, exponent, traffic);
            for (Ballot ballot = byKey.next(); ballot != null; ballot = byKey.next()) {
                tally.add(ballot);
            }
            ChoiceTally.Result result = tally.finish();
            if (QueryKeys.isSpelled(key) && result.freedom() > 0) {
                excess += result.chiSquare() - result.freedom();
                explained +=
                        LEAST_VARIATION * result.choices() + result.unplaced() * variationByPlace(result.freedom() + 1);
                freedom += result.freedom();
            }
            if (!result.entry().votes().isEmpty()) {
                kept.add(new Counted(key, result));
                votes += result.entry().votes().size();
            }
            while (votes > MOST_VOTES) {
                votes -= kept.remove().result().entry().votes().size();
            }
        }
        write(kept, freedom >= LEAST_FREEDOM && excess < explained, out);
    }

    @Override
    public void close() throws IOException {
        ballots.close();
    }

    /** The variation among equally good products that their places alone would cause, if place p got 1/p of the looks. */
    private static double variationByPlace(int products) {
        double sum = 0;
        double squares = 0;
        for (int place = 1; place <= products; place++) {
            sum += 1.0 / place;
            squares += 1.0 / place / place;
        }
        return products * squares / (sum * sum) - 1;
    }

    /**
     * Where the whole log's choices are spread as chance and position would spread them, counts would only shuffle the hits. A query
     * then keeps its counts only if they are significant by themselves.
     */
    private static void write(Collection<Counted> kept, boolean isNoise, SignalsWriter out) throws IOException {
        ChoiceTable.begin(out);
        for (Counted counted : kept) {
            ChoiceTally.Result result = counted.result();
            double mean = result.choices() / (result.freedom() + 1);
            boolean differs = result.freedom() > 0
                    && result.chiSquare() > result.freedom() + SIGNIFICANT * Math.sqrt(2.0 * result.freedom());
            if (!isNoise || differs) {
                ChoiceTable.put(out, counted.key(), result.entry());
            } else if (mean >= DENSE) {
                ChoiceTable.put(out, counted.key(), levelled(result.entry()));
            }
        }
    }

    /** The same products with equal evidence, which leaves their order to the words. */
    private static ChoiceTable.Entry levelled(ChoiceTable.Entry entry) {
        float people = (float) entry.votes().stream()
                .mapToDouble(ChoiceTable.Votes::people)
                .average()
                .orElse(0);
        return new ChoiceTable.Entry(
                entry.people(),
                entry.votes().stream()
                        .map(votes -> new ChoiceTable.Votes(votes.product(), people, 1))
                        .toList());
    }

    /** Feeds the model, and counts the traffic. */
    private static HourlyTraffic survey(SortedGroups<String, Ballot> byKey, ExaminationModel examination)
            throws IOException {
        var traffic = new HourlyTraffic();
        for (String key = byKey.nextKey(); key != null; key = byKey.nextKey()) {
            boolean counts = QueryKeys.isSpelled(key);
            for (Ballot ballot = byKey.next(); ballot != null; ballot = byKey.next()) {
                if (counts) {
                    examination.add(ballot);
                    traffic.add(ballot);
                }
            }
            if (counts) {
                examination.endQuery();
                traffic.endQuery();
            }
        }
        return traffic;
    }

    private SortedGroups<String, Ballot> byKey(int[] numbers) throws IOException {
        return new SortedGroups<>(
                ballots.sorted().map(row -> Ballot.decode(row, product -> numbers[product])), ballot -> ballot.key);
    }

    /** For each seen product its number in the signals file, or a negative number of its own if it has none. */
    private int[] numbersOfSeen(Collection<String> products) {
        Map<String, Integer> places = new HashMap<>();
        int[] numbers = new int[seen.keys().size()];
        for (String key : seen.keys()) {
            numbers[places.size()] = ~places.size();
            places.put(key, places.size());
        }
        int number = 0;
        for (String key : products) {
            Integer place = places.get(key);
            if (place != null) {
                numbers[place] = number;
            }
            number++;
        }
        return numbers;
    }
}
