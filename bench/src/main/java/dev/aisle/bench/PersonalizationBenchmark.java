package dev.aisle.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.cli.terminal.TextTable;
import dev.aisle.engine.input.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;

@Command(name = "personalization", header = "How much sooner customers find what they go on to buy, and at what cost.")
final class PersonalizationBenchmark extends HistoryBenchmark {
    /** A product further down counts as not found. */
    private static final int DEPTH = 100;

    private record Purchase(String customer, String product, String word, boolean isRepeat) {}

    @Override
    void measure(Client client, Map<String, String> titles, List<JsonNode> past, List<JsonNode> later)
            throws IOException, InterruptedException {
        List<Purchase> purchases = purchases(past, later, titles);
        if (interactions != null) {
            print(compareRanks(client, purchases));
        }
        print(compareTimes(client, purchases));
    }

    /** What customers with a past bought later, each product once a customer, with one word of its title. */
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
        return purchases;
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
        String ratio = plain == 0 ? "" : Figures.precisely(personal / plain);
        table.add(label, counted.length, Figures.precisely(plain), Figures.precisely(personal), ratio);
    }

    private TextTable compareTimes(Client client, List<Purchase> purchases) throws IOException, InterruptedException {
        var table = new TextTable("Median time, ms", "Plain", "Personalized", "Ratio");
        addTimes(table, "Search", client, "/v1/search", purchases, word -> word);
        addTimes(table, "Search without words", client, "/v1/search", purchases, _ -> "");
        addTimes(table, "Autocomplete", client, "/v1/autocomplete", purchases, word -> word.substring(0, 3));
        return table;
    }

    private void addTimes(
            TextTable table,
            String label,
            Client client,
            String route,
            List<Purchase> purchases,
            UnaryOperator<String> q)
            throws IOException, InterruptedException {
        IntFunction<Purchase> purchase = turn -> purchases.get(turn % purchases.size());
        IntFunction<ObjectNode> plain = turn -> Json.MAPPER
                .createObjectNode()
                .put("q", q.apply(purchase.apply(turn).word()));
        addTimes(
                table,
                label,
                client,
                new Timed(route, plain::apply),
                new Timed(
                        route,
                        turn -> plain.apply(turn)
                                .put("user_id", purchase.apply(turn).customer())));
    }
}
