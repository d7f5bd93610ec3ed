package dev.aisle.bench;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.bench.ClickSimulator.Shoppers;
import dev.aisle.bench.ClickSimulator.Visit;
import dev.aisle.builder.file.FileSource;
import dev.aisle.builder.service.evaluation.JudgmentFile;
import dev.aisle.cli.terminal.TextTable;
import dev.aisle.engine.events.QueryText;
import dev.aisle.engine.input.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "clicks", header = "How well a simulated log of clicks predicts the next click.")
final class ClicksBenchmark extends Benchmark {
    private static final int PAGE = 10;

    /** A product further down counts as not found. */
    private static final int DEPTH = 30;

    private static final double LEARNED = 0.8;

    /** A query's best product is hidden if it was shown from this place on, to at least {@link #WELL_KNOWN} people. */
    private static final int LOW_PLACE = 4;

    private static final int WELL_KNOWN = 50;

    @Parameters(index = "0", paramLabel = "FEED")
    Path feed = Path.of("");

    @Parameters(index = "1", paramLabel = "JUDGMENTS", description = "As for 'aisle eval'.")
    Path judgments = Path.of("");

    @Option(names = "--queries", paramLabel = "N", description = "How many are drawn. Default: ${DEFAULT-VALUE}.")
    int queries = 1000;

    @Option(names = "--searches", paramLabel = "N", description = "In the whole log. Default: ${DEFAULT-VALUE}.")
    int searches = 100_000;

    @Option(names = "--seed", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
    long seed = 1;

    /**
     * What every ranking is measured by.
     *
     * @param next the visits that follow the log
     * @param thorough the same of shoppers who look at the whole page
     * @param hidden by query, the most appealing product where that was shown low
     * @param judged the grades of the queries that were drawn
     */
    private record Trial(
            List<Visit> next,
            List<Visit> thorough,
            Map<String, String> hidden,
            Map<String, Map<String, Double>> judged) {
        Set<String> texts() {
            var texts = new TreeSet<>(judged.keySet());
            Stream.concat(next.stream(), thorough.stream())
                    .filter(visit -> !visit.clicked().isEmpty())
                    .forEach(visit -> texts.add(visit.typed()));
            return texts;
        }

        void report(String name, Map<String, List<String>> ranking, TextTable table) {
            long first = hidden.entrySet().stream()
                    .filter(best ->
                            ranking.getOrDefault(best.getKey(), List.of()).indexOf(best.getValue()) == 0)
                    .count();
            table.add(
                    name,
                    reciprocalRank(next, ranking),
                    reciprocalRank(thorough, ranking),
                    first + " of " + hidden.size(),
                    ndcg(judged, ranking));
        }
    }

    private record Log(String name, List<Visit> visits, boolean withPositions) {}

    @Override
    void run() throws IOException, InterruptedException {
        require(queries >= 1 && searches >= 10, "--queries must be 1 or more, and --searches 10 or more");
        try (var base = newShop()) {
            Map<String, Map<String, Double>> grades = JudgmentFile.read(
                            FileSource.of(judgments), base.scratch(), bench.terminal::error)
                    .grades();
            var simulator = new ClickSimulator(grades, queries, Instant.now().truncatedTo(ChronoUnit.DAYS), seed);
            Map<String, Map<String, Double>> drawn = new HashMap<>(grades);
            drawn.keySet().retainAll(Set.copyOf(simulator.queries()));
            base.build(feed);
            Map<String, List<String>> pages;
            Map<String, List<String>> byText;
            List<Visit> past;
            Trial trial;
            int learned = (int) (searches * LEARNED);
            try (Client client = base.serve()) {
                pages = rank(client, simulator.queries(), PAGE);
                past = simulator.visits(learned, 0, LEARNED, pages, Shoppers.BIASED);
                trial = new Trial(
                        simulator.visits(searches - learned, LEARNED, 1, pages, Shoppers.BIASED),
                        simulator.visits((searches - learned) / 2, LEARNED, 1, pages, Shoppers.THOROUGH),
                        hidden(simulator, past, pages),
                        drawn);
                byText = rank(client, trial.texts(), DEPTH);
            }
            base.stop();

            var table = new TextTable(
                    clicks(past) + " clicks, then " + clicks(trial.next()),
                    "Next click",
                    "Without bias",
                    "Hidden best first",
                    "nDCG@10");
            trial.report("No log", byText, table);
            trial.report("Table of clicks", counted(past, byText), table);
            List<Visit> noise = simulator.visits(learned, 0, LEARNED, pages, Shoppers.NOISE);
            for (Log log : List.of(
                    new Log("Aisle, clicks alone", past, false),
                    new Log("Aisle, with impressions", past, true),
                    new Log("Noise, clicks alone", noise, false),
                    new Log("Noise, with impressions", noise, true))) {
                measure(base, log, trial, table);
            }
            print(table);
        }
    }

    private void measure(Shop base, Log log, Trial trial, TextTable table) throws IOException, InterruptedException {
        try (var shop = newShop()) {
            base.copyTo(shop);
            Path file = shop.scratch().resolve("log.jsonl");
            shop.run(
                    "interactions",
                    ClickSimulator.write(log.visits(), log.withPositions(), file)
                            .toString());
            shop.run("build");

            try (Client client = shop.serve()) {
                trial.report(log.name(), rank(client, trial.texts(), DEPTH), table);
            }
        }
    }

    /** Partial matches fill a page that full ones leave short, as in {@code aisle eval}. */
    private static Map<String, List<String>> rank(Client client, Collection<String> texts, int rows)
            throws IOException, InterruptedException {
        Map<String, List<String>> ranking = new HashMap<>();
        for (String text : texts) {
            ObjectNode request = Json.MAPPER
                    .createObjectNode()
                    .put("q", text)
                    .put("rows", rows)
                    .put("enable_partial_match", true)
                    .put("enable_partial_match_threshold", PAGE - 1);
            request.putArray("fl");
            ranking.put(
                    text, client.post("/v1/search", request).path("products").findValuesAsText("product_id"));
        }
        return ranking;
    }

    /** Each query's most clicked products, and then its hits by text. */
    private static Map<String, List<String>> counted(List<Visit> past, Map<String, List<String>> byText) {
        Map<String, Map<String, Integer>> counts = new HashMap<>();
        for (Visit visit : past) {
            Map<String, Integer> own =
                    counts.computeIfAbsent(QueryText.normalize(visit.typed()), _ -> new LinkedHashMap<>());
            visit.clickedIds().forEach(id -> own.merge(id, 1, Integer::sum));
        }
        Map<String, List<String>> ranking = new HashMap<>();
        byText.forEach((text, hits) -> {
            Stream<String> clicked = counts.getOrDefault(QueryText.normalize(text), Map.of()).entrySet().stream()
                    .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                    .map(Map.Entry::getKey);
            ranking.put(
                    text,
                    Stream.concat(clicked, hits.stream())
                            .distinct()
                            .limit(DEPTH)
                            .toList());
        });
        return ranking;
    }

    private static Map<String, String> hidden(
            ClickSimulator simulator, List<Visit> past, Map<String, List<String>> pages) {
        Map<String, Long> people = past.stream().collect(Collectors.groupingBy(Visit::query, Collectors.counting()));
        Map<String, String> hidden = new HashMap<>();
        pages.forEach((query, page) -> {
            if (people.getOrDefault(query, 0L) >= WELL_KNOWN) {
                page.stream()
                        .max(Comparator.comparingDouble(id -> simulator.appeal(query, id)))
                        .filter(best -> page.indexOf(best) + 1 >= LOW_PLACE)
                        .ifPresent(best -> hidden.put(query, best));
            }
        });
        return hidden;
    }

    private static String reciprocalRank(List<Visit> visits, Map<String, List<String>> ranking) {
        return Figures.precisely(Figures.mean(visits.stream()
                .flatMap(visit ->
                        visit.clickedIds().stream().map(ranking.getOrDefault(visit.typed(), List.of())::indexOf))
                .mapToDouble(index -> index < 0 ? 0 : 1.0 / (index + 1))
                .toArray()));
    }

    private static int clicks(List<Visit> visits) {
        return visits.stream().mapToInt(visit -> visit.clicked().size()).sum();
    }

    /** The mean nDCG@10, as {@code aisle eval} defines it. That command leaves out what was learned. */
    private static String ndcg(Map<String, Map<String, Double>> judged, Map<String, List<String>> ranking) {
        return Figures.precisely(Figures.mean(judged.entrySet().stream()
                .mapToDouble(query -> {
                    Map<String, Double> grades = query.getValue();
                    Stream<Double> found = ranking.getOrDefault(query.getKey(), List.of()).stream()
                            .map(id -> grades.getOrDefault(id, 0.0));
                    return discounted(found)
                            / discounted(grades.values().stream().sorted(Comparator.reverseOrder()));
                })
                .filter(Double::isFinite)
                .toArray()));
    }

    private static double discounted(Stream<Double> gains) {
        List<Double> page = gains.limit(PAGE).toList();
        return IntStream.range(0, page.size())
                .mapToDouble(rank -> page.get(rank) / Math.log(rank + 2))
                .sum();
    }
}
