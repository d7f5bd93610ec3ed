package dev.aisle.builder.signals;

import dev.aisle.engine.events.analytics.SearchCounts;
import dev.aisle.engine.index.signals.Affinities;
import dev.aisle.engine.index.signals.PastQuery;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Sums the outcomes of all searches for one query, which must come grouped by person. For one thread. */
final class QueryAggregator {
    private static final Duration HALF_LIFE = Duration.ofDays(60);
    private static final int MOST_NEXT = 5;
    private static final int MOST_NEXT_COUNTED = 10_000;

    final Map<Integer, SearchCounts> days = new TreeMap<>();

    private final String query;
    private final Decay decay;
    private final Map<Integer, Float> chosen = new HashMap<>();
    private final Map<String, Integer> next = new HashMap<>();
    private final Map<Integer, Float> chosenByPerson = new HashMap<>();
    private final Set<String> nextOfPerson = new HashSet<>();
    private int person = -1;
    private int people;

    QueryAggregator(String query, long newest) {
        this.query = query;
        this.decay = new Decay(newest, HALF_LIFE);
    }

    /** The daily counts take every search. Chosen products and next queries count each person once. */
    void add(SearchOutcome search) {
        if (search.person != person) {
            endPerson();
            person = search.person;
            people++;
        }
        SearchCounts day =
                days.computeIfAbsent((int) Duration.ofMillis(search.time).toDays(), _ -> new SearchCounts());
        day.add(search.searched, search.empty, search.clicked, search.converted, search.position);
        day.addSearchRevenue(search.revenue);
        search.chosen.forEach(
                (product, weight) -> chosenByPerson.merge(product, weight * decay.of(search.time), Math::max));
        if (!search.next.isEmpty() && nextOfPerson.size() < MOST_NEXT) {
            nextOfPerson.add(search.next);
        }
    }

    /** A product's summed choices s saturate as s² / (s² + 2): one person gives at most a third, and five nearly 1. */
    PastQuery finish() {
        endPerson();
        List<String> following = next.entrySet().stream()
                .filter(entry -> entry.getValue() > 1)
                .sorted(Map.Entry.<String, Integer>comparingByValue()
                        .reversed()
                        .thenComparing(Map.Entry.comparingByKey()))
                .limit(MOST_NEXT)
                .map(Map.Entry::getKey)
                .toList();
        return new PastQuery(
                query,
                people,
                Affinities.top(chosen, PastQuery.MOST_CHOSEN, sum -> sum * sum / (sum * sum + 2)),
                following);
    }

    private void endPerson() {
        chosenByPerson.forEach((product, weight) -> chosen.merge(product, weight, Float::sum));
        for (String following : nextOfPerson) {
            if (next.size() < MOST_NEXT_COUNTED || next.containsKey(following)) {
                next.merge(following, 1, Integer::sum);
            }
        }
        chosenByPerson.clear();
        nextOfPerson.clear();
    }
}
