package dev.aisle.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.bench.ClickSimulator.Shoppers;
import dev.aisle.bench.ClickSimulator.Visit;
import dev.aisle.builder.file.FileSource;
import dev.aisle.builder.service.evaluation.JudgmentFile;
import dev.aisle.cli.terminal.TextTable;
import dev.aisle.engine.input.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "model", header = "What a ranking model gains on simulated shoppers, and what it costs a search.")
final class RankingModelBenchmark extends Benchmark {
    private static final int MEASURED_VISITS = 1000;

    @Parameters(index = "0", paramLabel = "FEED")
    Path feed = Path.of("");

    @Parameters(index = "1", paramLabel = "JUDGMENTS", description = "As for 'aisle eval'.")
    Path judgments = Path.of("");

    @Option(names = "--visits", paramLabel = "N", description = "Searches in each log. Default: ${DEFAULT-VALUE}.")
    int visits = 80_000;

    @Option(names = "--queries", paramLabel = "N", description = "Different queries. Default: ${DEFAULT-VALUE}.")
    int queries = 4000;

    @Option(names = "--requests", paramLabel = "N", description = "Requests timed. Default: ${DEFAULT-VALUE}.")
    int requests = 3000;

    private final TextTable gains = new TextTable(
            "Shoppers choose by", "Model", "Held back", "Estimated gain", "True gain", "True gain, rare queries");
    private final TextTable times = new TextTable("Time of a search, ms", "Plain", "With the model", "Ratio");

    // By id, the share of its appeal that a product keeps for its rating and its price.
    private final Map<String, Double> strongTaste = new HashMap<>();
    private final Map<String, Double> slightTaste = new HashMap<>();

    private final Map<String, List<String>> pages = new HashMap<>();

    @Override
    void run() throws IOException, InterruptedException {
        require(visits > 0 && queries > 0 && requests > 0, "--visits, --queries and --requests must be 1 or more");
        try (var base = newShop()) {
            Map<String, Map<String, Double>> grades = JudgmentFile.read(
                            FileSource.of(judgments), base.scratch(), bench.terminal::error)
                    .grades();
            base.build(withRatingsAndPrices(base));
            try (Client client = base.serve()) {
                for (String query : simulator(grades).queries()) {
                    pages.put(query, page(client, query));
                }
            }
            base.stop();
            measure("relevance, strong taste", simulator(with(strongTaste, grades)), Shoppers.BIASED, base, true);
            measure("relevance, slight taste", simulator(with(slightTaste, grades)), Shoppers.BIASED, base, false);
            measure("relevance", simulator(grades), Shoppers.BIASED, base, false);
            measure("chance", simulator(grades), Shoppers.NOISE, base, false);
        }
        print(gains);
        print(times);
    }

    private ClickSimulator simulator(Map<String, Map<String, Double>> grades) {
        return new ClickSimulator(grades, queries, Instant.now(), 1);
    }

    /** Writes the feed with made-up ratings and prices. */
    private Path withRatingsAndPrices(Shop shop) throws IOException {
        var random = new Random(1);
        List<String> lines = new ArrayList<>();
        for (JsonNode record : shop.records(feed)) {
            double rating = (20 + random.nextInt(31)) / 10.0;
            double price = Math.ceil(40 * Math.exp(random.nextGaussian()));
            String id = record.path("product_id").asText();
            strongTaste.put(id, Math.min(1, Math.pow(5, rating - 4.3) * Math.pow(price / 40, -0.5)));
            slightTaste.put(id, Math.min(0.8, Math.pow(1.5, rating - 5) * Math.pow(price / 40, -0.26)));
            lines.add(((ObjectNode) record)
                    .put("rating", rating)
                    .put("sale_price", price)
                    .toString());
        }
        return Files.write(shop.scratch().resolve("rated.jsonl"), lines);
    }

    /** Appeal is the square of a grade, as a share of the highest. */
    private static Map<String, Map<String, Double>> with(
            Map<String, Double> taste, Map<String, Map<String, Double>> grades) {
        Map<String, Map<String, Double>> scaled = new HashMap<>();
        grades.forEach((query, judged) ->
                judged.forEach((id, grade) -> scaled.computeIfAbsent(query, _ -> new HashMap<>())
                        .put(id, grade * Math.sqrt(taste.getOrDefault(id, 1.0)))));
        return scaled;
    }

    /** The same log is served twice: with the setting {@code ranking_model} on, and off. */
    private void measure(String label, ClickSimulator simulator, Shoppers shoppers, Shop base, boolean isTimed)
            throws IOException, InterruptedException {
        try (var with = newShop();
                var without = newShop()) {
            base.copyTo(with);
            List<Visit> log = simulator.visits(visits, 0, 1, pages, shoppers);
            Path file = ClickSimulator.write(log, true, with.scratch().resolve("log.jsonl"));
            with.run("interactions", file.toString());
            with.run("build");
            with.copyTo(without);
            Path off = Files.writeString(without.scratch().resolve("off.json"), "{\"ranking_model\": false}");
            without.run("build", "--settings", off.toString());
            try (Client model = with.serve("secret");
                    Client plain = without.serve("secret")) {
                JsonNode report = model.send("GET", "/v1/indexes/products/ranking-model", null);
                List<String> usual = simulator.visits(MEASURED_VISITS, 1, 1, pages, shoppers).stream()
                        .map(Visit::query)
                        .toList();
                List<String> all = simulator.queries();
                List<String> rare = all.subList(Math.max(all.size() / 2, all.size() - MEASURED_VISITS), all.size());
                JsonNode trial = report.path("trial");
                gains.add(
                        label,
                        report.path("status").asText().replace('_', ' '),
                        report.path("held_back_searches").asInt(),
                        trial.isNull()
                                ? ""
                                : percent(trial.path("gain").asDouble()) + " ± "
                                        + percent(trial.path("margin").asDouble()),
                        percent(clicks(simulator, model, usual) / clicks(simulator, plain, usual) - 1),
                        percent(clicks(simulator, model, rare) / clicks(simulator, plain, rare) - 1));
                if (isTimed) time(List.of(without, with), List.of(plain, model), all);
            }
        }
    }

    /** The clicks that the first pages of some queries can expect. */
    private static double clicks(ClickSimulator simulator, Client client, List<String> asked)
            throws IOException, InterruptedException {
        Map<String, Integer> counts = new HashMap<>();
        asked.forEach(query -> counts.merge(query, 1, Integer::sum));
        double sum = Double.MIN_NORMAL;
        for (Map.Entry<String, Integer> query : counts.entrySet()) {
            List<String> page = page(client, query.getKey());
            for (int place = 0; place < page.size(); place++) {
                sum += query.getValue() * simulator.appeal(query.getKey(), page.get(place)) / (place + 1);
            }
        }
        return sum;
    }

    /** The two take turns, so that noise hits both. The first two rounds warm them up. */
    private void time(List<Shop> shops, List<Client> clients, List<String> asked) throws IOException {
        double[][] millis = new double[2][requests];
        double[] processor = new double[2];
        try (RawConnection plain = clients.get(0).connect();
                RawConnection model = clients.get(1).connect()) {
            for (int round = 0; round < 3; round++) {
                List<Duration> before =
                        shops.stream().map(RankingModelBenchmark::processorTime).toList();
                for (int turn = 0; turn < requests; turn++) {
                    String body = Json.MAPPER
                            .createObjectNode()
                            .put("q", asked.get(turn % asked.size()))
                            .toString();
                    for (int side : turn % 2 == 0 ? List.of(0, 1) : List.of(1, 0)) {
                        RawConnection connection = side == 0 ? plain : model;
                        byte[] request = connection.request("/v1/search", body);
                        long start = System.nanoTime();
                        connection.exchange(request);
                        millis[side][turn] = (System.nanoTime() - start) / 1e6;
                    }
                }
                for (int side = 0; side < 2; side++) {
                    Duration spent = processorTime(shops.get(side)).minus(before.get(side));
                    processor[side] = (double) spent.toMillis() / requests;
                }
            }
        }
        addTimes("Median, elapsed", Figures.median(millis[0]), Figures.median(millis[1]));
        addTimes("Mean, the server's processor", processor[0], processor[1]);
    }

    private void addTimes(String label, double plain, double model) {
        times.add(label, Figures.format(plain), Figures.format(model), Figures.format(model / plain));
    }

    private static Duration processorTime(Shop shop) {
        return ProcessHandle.of(shop.footprint().pid())
                .flatMap(process -> process.info().totalCpuDuration())
                .orElse(Duration.ZERO);
    }

    private static List<String> page(Client client, String query) throws IOException, InterruptedException {
        ObjectNode body = Json.MAPPER.createObjectNode().put("q", query);
        body.putArray("fl");
        return client.post("/v1/search", body).path("products").findValuesAsText("product_id");
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }
}
