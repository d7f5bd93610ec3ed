package dev.aisle.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.cli.terminal.TextTable;
import dev.aisle.engine.input.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import picocli.CommandLine.Command;

@Command(name = "recommendations", header = "How much of an order is foreseen from one product, and at what cost.")
final class RecommendationsBenchmark extends HistoryBenchmark {
    private static final String ROUTE = "/v1/recommendations";
    private static final int ROWS = 10;

    /** A later order of several products, and the one that stands for the page or the cart. */
    private record Order(String seed, Set<String> rest) {}

    @Override
    void measure(Client client, Map<String, String> titles, List<JsonNode> past, List<JsonNode> later)
            throws IOException, InterruptedException {
        if (interactions != null) {
            print(compareLists(client, orders(later), bestSellers(past)));
        }
        List<JsonNode> visits = later.stream()
                .filter(line -> line.has("user_id") && !basket(line).isEmpty())
                .filter(line ->
                        !words(titles.getOrDefault(basket(line).getFirst(), "")).isEmpty())
                .toList();
        if (visits.isEmpty()) {
            throw new IOException("no user_id has a checkout after the split");
        }
        print(compareTimes(client, visits, titles));
    }

    private List<Order> orders(List<JsonNode> later) throws IOException {
        var orders = new ArrayList<Order>();
        for (JsonNode line : later) {
            var products = new ArrayList<>(basket(line).stream().distinct().toList());
            if (products.size() > 1) {
                orders.add(new Order(products.remove(random.nextInt(products.size())), Set.copyOf(products)));
            }
        }
        if (orders.isEmpty()) {
            throw new IOException("no checkout after the split has several product_ids");
        }
        Collections.shuffle(orders, random);
        return orders.subList(0, Math.min(requests, orders.size()));
    }

    /** By the number of orders that hold them. */
    private static List<String> bestSellers(List<JsonNode> past) {
        Map<String, Integer> orders = new TreeMap<>();
        past.forEach(line -> Set.copyOf(basket(line)).forEach(product -> orders.merge(product, 1, Integer::sum)));
        return orders.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static TextTable compareLists(Client client, List<Order> orders, List<String> bestSellers)
            throws IOException, InterruptedException {
        Map<String, List<List<String>>> lists = new LinkedHashMap<>();
        lists.put(
                "Best sellers",
                orders.stream()
                        .map(order -> bestSellers.stream()
                                .filter(product -> !product.equals(order.seed()))
                                .limit(ROWS)
                                .toList())
                        .toList());
        for (String model : List.of("for_you", "trending", "similar", "bought_together")) {
            var recommended = new ArrayList<List<String>>();
            for (Order order : orders) {
                recommended.add(client.post(ROUTE, request(model, order.seed())).findValuesAsText("product_id"));
            }
            lists.put(model, recommended);
        }
        var table = new TextTable("Ten products", "Orders", "Found an order", "Recall", "Orders with a find");
        lists.forEach((label, shown) -> {
            double[] found = new double[orders.size()];
            double[] recall = new double[orders.size()];
            for (int n = 0; n < orders.size(); n++) {
                Set<String> rest = orders.get(n).rest();
                found[n] = (double) shown.get(n).stream().filter(rest::contains).count();
                recall[n] = found[n] / rest.size();
            }
            table.add(
                    label,
                    orders.size(),
                    Figures.precisely(Figures.mean(found)),
                    Figures.precisely(Figures.mean(recall)),
                    Figures.precisely(
                            Figures.mean(Arrays.stream(found).map(Math::signum).toArray())));
        });
        return table;
    }

    /** The search is for a word of the seed's title, with as many rows. */
    private TextTable compareTimes(Client client, List<JsonNode> visits, Map<String, String> titles)
            throws IOException, InterruptedException {
        IntFunction<JsonNode> visit = turn -> visits.get(turn % visits.size());
        IntFunction<String> seed = turn -> basket(visit.apply(turn)).getFirst();
        var search = new Timed("/v1/search", turn -> {
            List<String> words = words(titles.getOrDefault(seed.apply(turn), ""));
            return Json.MAPPER
                    .createObjectNode()
                    .put("q", words.get(random.nextInt(words.size())))
                    .put("rows", ROWS);
        });
        var table = new TextTable("Median time, ms", "Plain search", "Recommendation", "Ratio");
        for (String model : List.of("similar", "bought_together", "trending", "for_you")) {
            var recommendation = new Timed(
                    ROUTE,
                    turn -> request(model, seed.apply(turn))
                            .put("user_id", visit.apply(turn).path("user_id").asText()));
            addTimes(table, model, client, search, recommendation);
        }
        return table;
    }

    private static ObjectNode request(String model, String seed) {
        ObjectNode body = Json.MAPPER.createObjectNode().put("model", model).put("rows", ROWS);
        body.putArray("product_ids").add(seed);
        return body;
    }
}
