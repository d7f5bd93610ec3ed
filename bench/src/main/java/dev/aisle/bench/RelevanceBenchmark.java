package dev.aisle.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.cli.terminal.TextTable;
import dev.aisle.engine.input.Json;
import dev.aisle.store.object.Sha256;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "relevance", header = "nDCG@10 on judged queries, with default settings.")
final class RelevanceBenchmark extends Benchmark {

    @Parameters(index = "0", paramLabel = "FEED")
    Path feed = Path.of("");

    @Parameters(index = "1", paramLabel = "JUDGMENTS", description = "As for 'aisle eval'.")
    Path judgments = Path.of("");

    @Option(names = "--semantic", description = "Turn semantic search on.")
    boolean semantic;

    @Option(names = "--queries", paramLabel = "N", description = "Count only the N queries with the lowest SHA-256.")
    int limit = Integer.MAX_VALUE;

    /** A query's digest decides whether it is sampled, and for which half, whichever other queries there are. */
    private record Scored(String digest, JsonNode figures) {
        static Scored of(JsonNode figures) {
            return new Scored(Sha256.hex(figures.path("query").asText().getBytes(UTF_8)), figures);
        }

        boolean isForTuning() {
            return HexFormat.fromHexDigits(digest, 2, 4) % 2 == 0;
        }
    }

    @Override
    void run() throws IOException {
        List<Scored> queries = evaluate()
                .path("by_query")
                .valueStream()
                .map(Scored::of)
                .sorted(Comparator.comparing(Scored::digest))
                .limit(Math.max(0, limit))
                .toList();
        var table = new TextTable("", "Queries", "nDCG@10", "Recall@100", "Zero results");
        add(table, "All", queries);
        add(table, "Tuning half", queries.stream().filter(Scored::isForTuning).toList());
        add(
                table,
                "Held-out half",
                queries.stream().filter(query -> !query.isForTuning()).toList());
        print(table);
    }

    private JsonNode evaluate() throws IOException {
        ObjectNode settings = Json.MAPPER.createObjectNode();
        if (semantic) settings.put("semantic", true);
        try (var shop = newShop()) {
            shop.build(feed, settings);
            return Json.MAPPER.readTree(
                    shop.run("eval", judgments.toAbsolutePath().toString(), "--json"));
        }
    }

    private static void add(TextTable table, String name, List<Scored> queries) {
        if (queries.isEmpty()) return;
        table.add(
                name,
                queries.size(),
                Figures.precisely(mean(queries, "ndcg_at_10")),
                Figures.precisely(mean(queries, "recall_at_100")),
                String.format(Locale.ROOT, "%.1f%%", 100 * mean(queries, "zero_result_rate")));
    }

    private static double mean(List<Scored> queries, String figure) {
        return queries.stream()
                .mapToDouble(query -> query.figures().path(figure).asDouble())
                .average()
                .orElseThrow();
    }
}
