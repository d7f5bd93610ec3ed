package dev.aisle.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.cli.terminal.TextTable;
import dev.aisle.engine.input.Json;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "personalization", header = "How much sooner customers find what they go on to buy, and at what cost.")
final class PersonalizationBenchmark extends Benchmark {
    /** A product further down counts as not found. */
    private static final int DEPTH = 100;

    private static final Pattern WORD = Pattern.compile("\\p{L}{3,}");
    private static final Set<String> CONNECTIVES = Set.of("and", "for", "the", "with");

    private final SplittableRandom random = new SplittableRandom(1);

    @Parameters(index = "0", paramLabel = "PRODUCTS")
    Path products = Path.of("");

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "INTERACTIONS",
            description = "JSON Lines. Without it a history is made up, and only times are reported.")
    @Nullable
    Path interactions;

    @Option(
            names = "--learn",
            paramLabel = "PERCENT",
            description = "The earliest interactions, which are learned from. Default: ${DEFAULT-VALUE}.")
    int learn = 80;

    @Option(
            names = "--until",
            paramLabel = "PERCENT",
            description = "Where the purchases that are searched for end. Default: ${DEFAULT-VALUE}.")
    int until = 100;

    @Option(
            names = "--requests",
            paramLabel = "N",
            description = "Purchases searched for, and requests timed of each kind. Default: ${DEFAULT-VALUE}.")
    int requests = 5000;

    private record Purchase(String customer, String product, String word, boolean isRepeat) {}

    @Override
    void run() throws IOException, InterruptedException {
        require(
                learn >= 1 && until > learn && until <= 100 && requests >= 1,
                "--learn must be 1 or more, --until above it and at most 100, and --requests 1 or more");
        try (var shop = newShop()) {
            shop.build(products);
            Map<String, String> titles = new LinkedHashMap<>();
            for (JsonNode record : shop.records(products)) {
                titles.put(
                        record.path("product_id").asText(), record.path("title").asText());
            }
            List<JsonNode> history = interactions == null ? madeUp(titles) : read(interactions);
            history.sort(Comparator.comparing(
                    line -> Instant.parse(line.path("timestamp").asText())));
            List<JsonNode> past = history.subList(0, (int) ((long) history.size() * learn / 100));
            List<Purchase> purchases =
                    purchases(past, history.subList(past.size(), (int) ((long) history.size() * until / 100)), titles);
            Path file = Files.write(
                    shop.scratch().resolve("past.jsonl"),
                    past.stream().map(JsonNode::toString).toList());
            shop.run("interactions", file.toString());
            shop.run("build");
            try (Client client = shop.serve("secret")) {
                if (interactions != null) {
                    print(compareRanks(client, purchases));
                }
                print(compareTimes(client, purchases));
            }
        }
    }

    private static List<JsonNode> read(Path file) throws IOException {
        var lines = new ArrayList<JsonNode>();
        try (InputStream raw = Files.newInputStream(file);
                InputStream in = file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
            Json.MAPPER.readerFor(JsonNode.class).<JsonNode>readValues(in).readAll(lines);
        }
        for (int n = 0; n < lines.size(); n++) {
            try {
                Instant.parse(lines.get(n).path("timestamp").asText());
            } catch (DateTimeParseException e) {
                throw new IOException(
                        file + ": interaction " + (n + 1) + " needs a timestamp such as 2025-01-31T12:00:00Z", e);
            }
        }
        return lines;
    }

    private static List<JsonNode> madeUp(Map<String, String> titles) throws IOException {
        var lines = new ArrayList<JsonNode>();
        new Traffic(titles, titles.size() / 4 + 1).send(5L * titles.size(), Duration.ofDays(90), lines::add);
        return lines;
    }

    /** A sample of what customers with a past bought later, each product once a customer, with one word of its title. */
    private List<Purchase> purchases(List<JsonNode> past, List<JsonNode> later, Map<String, String> titles)
            throws IOException {
        Map<String, Set<String>> bought = new HashMap<>();
        for (JsonNode line : past) {
            if (line.has("user_id")) {
                bought.computeIfAbsent(line.path("user_id").asText(), _ -> new HashSet<>())
                        .addAll(basket(line));
            }
        }
        var purchases = new ArrayList<Purchase>();
        Set<List<String>> seen = new HashSet<>();
        for (JsonNode line : later) {
            String customer = line.path("user_id").asText();
            Set<String> before = bought.get(customer);
            for (String product : basket(line)) {
                List<String> words = words(titles.getOrDefault(product, ""));
                if (before != null && !words.isEmpty() && seen.add(List.of(customer, product))) {
                    String word = words.get(random.nextInt(words.size()));
                    purchases.add(new Purchase(customer, product, word, before.contains(product)));
                }
            }
        }
        if (purchases.isEmpty()) {
            throw new IOException("no user_id has a checkout after the split and an interaction before it");
        }
        Collections.shuffle(purchases, random);
        return purchases.subList(0, Math.min(requests, purchases.size()));
    }

    private static List<String> basket(JsonNode line) {
        return line.path("type").asText().equals("checkout")
                ? line.path("product_ids").valueStream().map(JsonNode::asText).toList()
                : List.of();
    }

    private static List<String> words(String title) {
        return WORD.matcher(title.toLowerCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .filter(word -> !CONNECTIVES.contains(word))
                .toList();
    }

    private static TextTable compareRanks(Client client, List<Purchase> purchases)
            throws IOException, InterruptedException {
        double[][] reciprocals = new double[2][purchases.size()];
        for (int n = 0; n < purchases.size(); n++) {
            Purchase purchase = purchases.get(n);
            ObjectNode body =
                    Json.MAPPER.createObjectNode().put("q", purchase.word()).put("rows", DEPTH);
            body.put("dedupe_product_group_id", false).putArray("fl");
            for (int side = 0; side < 2; side++) {
                JsonNode reply = client.post("/v1/search", side == 0 ? body : body.put("user_id", purchase.customer()));
                int rank = reply.path("products").findValuesAsText("product_id").indexOf(purchase.product()) + 1;
                reciprocals[side][n] = rank == 0 ? 0 : 1.0 / rank;
            }
        }
        var table = new TextTable("Mean reciprocal rank", "Purchases", "Popularity alone", "Personalized", "Ratio");
        addRanks(table, "All", reciprocals, _ -> true);
        addRanks(table, "Repeat purchases", reciprocals, n -> purchases.get(n).isRepeat());
        addRanks(table, "First purchases", reciprocals, n -> !purchases.get(n).isRepeat());
        return table;
    }

    private static void addRanks(TextTable table, String label, double[][] reciprocals, IntPredicate counts) {
        int[] counted = IntStream.range(0, reciprocals[0].length).filter(counts).toArray();
        double plain = Figures.mean(
                IntStream.of(counted).mapToDouble(n -> reciprocals[0][n]).toArray());
        double personal = Figures.mean(
                IntStream.of(counted).mapToDouble(n -> reciprocals[1][n]).toArray());
        String ratio = plain == 0 ? "" : Figures.format(personal / plain);
        table.add(label, counted.length, Figures.precisely(plain), Figures.precisely(personal), ratio);
    }

    private TextTable compareTimes(Client client, List<Purchase> purchases) throws IOException, InterruptedException {
        var table = new TextTable("Median time, ms", "Plain", "Personalized", "Ratio");
        addTimes(table, "Search", client, "/v1/search", purchases, word -> word);
        addTimes(table, "Search without words", client, "/v1/search", purchases, _ -> "");
        addTimes(table, "Autocomplete", client, "/v1/autocomplete", purchases, word -> word.substring(0, 3));
        return table;
    }

    /** The two take turns, so that noise hits both. */
    private void addTimes(
            TextTable table,
            String label,
            Client client,
            String route,
            List<Purchase> purchases,
            UnaryOperator<String> q)
            throws IOException, InterruptedException {
        double[][] millis = new double[2][requests];
        for (int turn = 0; turn < 2 * requests; turn++) {
            Purchase purchase = purchases.get(turn % purchases.size());
            for (int side : turn % 2 == 0 ? List.of(0, 1) : List.of(1, 0)) {
                ObjectNode body = Json.MAPPER.createObjectNode().put("q", q.apply(purchase.word()));
                if (side == 1) {
                    body.put("user_id", purchase.customer());
                }
                long start = System.nanoTime();
                client.post(route, body);
                millis[side][turn % requests] = (System.nanoTime() - start) / 1e6; // Overwrites the warm-up.
            }
        }
        double plain = Figures.median(millis[0]);
        double personal = Figures.median(millis[1]);
        table.add(label, Figures.format(plain), Figures.format(personal), Figures.format(personal / plain));
    }
}
