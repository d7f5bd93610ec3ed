package dev.aisle.cli.demo;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.analysis.WordLists;
import dev.aisle.engine.events.Action;
import dev.aisle.engine.events.Interaction;
import dev.aisle.engine.events.LogItem;
import dev.aisle.engine.request.Person;
import dev.aisle.store.pending.Inbox;
import java.io.IOException;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;

/** A month of simulated visits, so that the demo has analytics and past queries to show. The same each time, but for the dates. */
public final class DemoVisits {
    private static final int DAYS = 30;
    private static final int VISITORS = 1500;

    private static final List<String> QUERIES = new WordLists(DemoVisits.class, "visits.properties").list("QUERIES");

    private final List<ObjectNode> records;
    private final Random chance = new Random(1);
    private final List<ObjectNode> items = new ArrayList<>();

    private DemoVisits(List<ObjectNode> records) {
        this.records = records;
    }

    /** Logs the visits for the next build to learn from. */
    public static void post(Inbox inbox, Instant now) throws IOException {
        var visits = new DemoVisits(DemoShop.records());
        Map<String, List<String>> hits =
                QUERIES.stream().collect(Collectors.toMap(query -> query, visits::productsNamed));
        for (int day = 0; day < DAYS; day++) {
            Instant time = now.minus(Duration.ofDays(day)).minus(Duration.ofMinutes(10));
            boolean weekend = time.atZone(ZoneOffset.UTC).getDayOfWeek().compareTo(DayOfWeek.FRIDAY) > 0;
            for (int count = (weekend ? 150 : 105) - day + visits.chance.nextInt(20); count > 0; count--) {
                String query = QUERIES.get(visits.favouringFirst(QUERIES.size(), 2));
                visits.search(time, query, hits.getOrDefault(query, List.of()));
            }
        }
        inbox.post(now, visits.items);
    }

    private void search(Instant time, String query, List<String> hits) {
        long visitor = new Person(Person.Kind.ANONYMOUS, "visitor-" + chance.nextInt(VISITORS)).key();
        add(visitor, new Interaction(Action.SEARCH, List.of(), time, query, hits.size(), 0, List.of()));
        if (hits.isEmpty() || query.equals("towel") || chance.nextDouble() > 0.55) return;
        int place = favouringFirst(Math.min(hits.size(), 12), 3);
        List<String> chosen = List.of(hits.get(place));
        add(visitor, new Interaction(Action.CLICK, chosen, time, query, -1, place + 1, List.of()));
        if (chance.nextDouble() < 0.2)
            add(visitor, new Interaction(Action.ADD_TO_CART, chosen, time, query, -1, 0, List.of()));
    }

    private void add(long visitor, Interaction interaction) {
        items.add(new LogItem.Acted(visitor, interaction).json());
    }

    private int favouringFirst(int count, int steepness) {
        return (int) (count * Math.pow(chance.nextDouble(), steepness));
    }

    private List<String> productsNamed(String query) {
        return records.stream()
                .filter(record ->
                        record.path("title").asText().toLowerCase(Locale.ROOT).contains(query)
                                && !record.path("tags").toString().contains("accessory"))
                .map(record -> record.path("product_group_id").asText())
                .distinct()
                .toList();
    }
}
