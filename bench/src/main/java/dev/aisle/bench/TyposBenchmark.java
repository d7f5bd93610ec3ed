package dev.aisle.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.cli.terminal.TextTable;
import dev.aisle.engine.input.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "typos",
        header = "How often a misspelled query finds what its correction finds, and how often a right one is changed.")
final class TyposBenchmark extends Benchmark {

    @Parameters(index = "0", paramLabel = "FEED")
    Path feed = Path.of("");

    @Parameters(index = "1", paramLabel = "PAIRS", description = "Rows of a misspelled query and its correction.")
    Path pairsFile = Path.of("");

    @Override
    void run() throws IOException, InterruptedException {
        try (var shop = newShop()) {
            List<TypoPair> pairs = TypoPair.readAll(pairsFile, shop.scratch());
            shop.build(feed);
            try (Client client = shop.serve()) {
                print(measure(client, pairs));
            }
        }
    }

    private static TextTable measure(Client client, List<TypoPair> pairs) throws IOException, InterruptedException {
        int recovered = 0;
        int changed = 0;
        for (TypoPair pair : pairs) {
            JsonNode meant = search(client, pair.meant());
            if (sharesHalf(ids(search(client, pair.typed())), ids(meant))) recovered++;
            if (meant.at("/spellcheck/auto_spelling_correction").asBoolean()) changed++;
        }
        var table = new TextTable("Pairs", pairs.size());
        table.add("Recovered", String.format(Locale.ROOT, "%.1f%%", 100.0 * recovered / pairs.size()));
        table.add("Corrections changed", String.format(Locale.ROOT, "%.1f%%", 100.0 * changed / pairs.size()));
        return table;
    }

    private static boolean sharesHalf(List<String> found, List<String> wanted) {
        return !wanted.isEmpty() && 2 * wanted.stream().filter(found::contains).count() >= wanted.size();
    }

    private static JsonNode search(Client client, String query) throws IOException, InterruptedException {
        ObjectNode body = Json.MAPPER.createObjectNode().put("q", query).put("rows", 10);
        body.putArray("fl");
        return client.post("/v1/search", body);
    }

    private static List<String> ids(JsonNode reply) {
        return reply.path("products").findValuesAsText("product_id");
    }
}
