package dev.aisle.bench;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.cli.terminal.TextTable;
import dev.aisle.engine.input.Json;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "interactions", header = "What a long history costs to import and learn from, within a fixed heap.")
final class InteractionsBenchmark extends Benchmark {
    private static final int INTERACTIONS_OF_A_PERSON = 10;
    private static final int LATER = 1000;

    private final TextTable table = new TextTable("", "Seconds", "Uploaded, MB", "Store, MB");

    @Option(names = "--interactions", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
    int interactions = 10_000_000;

    @Option(names = "--products", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
    int products = 100_000;

    @Option(names = "--heap", paramLabel = "SIZE", description = "Of each command. Default: ${DEFAULT-VALUE}.")
    String heap = "1g";

    @Override
    void run() throws IOException {
        require(
                interactions >= 1 && products >= 1 && heap.matches("\\d+[mg]"),
                "--interactions and --products must be 1 or more, and --heap a size such as 512m or 1g");
        try (var shop = newShop()) {
            shop.limitHeap(heap);
            Map<String, String> titles = titles();
            var lines = new ArrayList<>(List.of("product_id,title"));
            titles.forEach((id, title) -> lines.add(id + "," + title));
            Path feed = Files.write(shop.scratch().resolve("feed.csv"), lines);
            time(shop, "Build " + products + " products", "build", feed.toString(), "--json");
            var traffic = new Traffic(titles, interactions / INTERACTIONS_OF_A_PERSON + 1);
            learn(shop, traffic, interactions, Duration.ofDays(365));
            learn(shop, traffic, LATER, Duration.ofHours(1));
        }
        print(table);
    }

    /** Four words each, from vocabularies so large that most queries are rare. */
    private Map<String, String> titles() {
        var random = new SplittableRandom(1);
        Map<String, String> titles = new LinkedHashMap<>();
        for (int n = 0; n < products; n++) {
            titles.put(
                    "p" + n,
                    IntStream.of(2000, 5000, 100, 1000)
                            .mapToObj(words -> word(words + random.nextInt(words)))
                            .collect(Collectors.joining(" ")));
        }
        return titles;
    }

    /** A syllable for each digit. */
    private static String word(int number) {
        return String.valueOf(number)
                .chars()
                .mapToObj(digit -> "bakemidolufanepirotu".substring(2 * (digit - '0'), 2 * (digit - '0') + 2))
                .collect(Collectors.joining());
    }

    private void learn(Shop shop, Traffic traffic, int count, Duration span) throws IOException {
        Path file = shop.scratch().resolve("interactions.jsonl");
        try (Writer out = Files.newBufferedWriter(file)) {
            traffic.send(count, span, interaction -> out.write(interaction + "\n"));
        }
        time(shop, "Import " + count + " interactions", "interactions", file.toString());
        Files.delete(file);
        time(shop, "Build after " + count, "build", "--json");
    }

    private void time(Shop shop, String label, String... command) throws IOException {
        long start = System.nanoTime();
        String output = shop.run(command);
        double seconds = (System.nanoTime() - start) / 1e9;
        JsonNode built = command[0].equals("build") ? Json.MAPPER.readTree(output) : null;
        String uploaded =
                built == null ? "" : Figures.format(built.path("uploaded_bytes").asLong() / 1e6);
        table.add(label, Figures.format(seconds), uploaded, Figures.format(shop.storeBytes() / 1e6));
    }
}
