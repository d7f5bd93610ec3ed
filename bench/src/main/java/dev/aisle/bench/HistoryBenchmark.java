package dev.aisle.bench;

import com.fasterxml.jackson.databind.JsonNode;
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
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A benchmark that lets Aisle learn the earlier part of a history, and tests it on the later part. */
abstract class HistoryBenchmark extends Benchmark {
    private static final Pattern WORD = Pattern.compile("\\p{L}{3,}");
    private static final Set<String> CONNECTIVES = Set.of("and", "for", "the", "with");

    final SplittableRandom random = new SplittableRandom(1);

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
            description = "Where the purchases that are tested end. Default: ${DEFAULT-VALUE}.")
    int until = 100;

    @Option(
            names = "--requests",
            paramLabel = "N",
            description =
                    "Requests timed of each kind, and the most orders that are tested. Default: ${DEFAULT-VALUE}.")
    int requests = 5000;

    /** A kind of request, with the body for each turn. */
    record Timed(String route, IntFunction<JsonNode> body) {}

    /** The client has a secret key. {@code titles} are those of the catalog, by id. */
    abstract void measure(Client client, Map<String, String> titles, List<JsonNode> past, List<JsonNode> later)
            throws IOException, InterruptedException;

    @Override
    final void run() throws IOException, InterruptedException {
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
            List<JsonNode> later = history.subList(past.size(), (int) ((long) history.size() * until / 100));
            Path file = Files.write(
                    shop.scratch().resolve("past.jsonl"),
                    past.stream().map(JsonNode::toString).toList());
            shop.run("interactions", file.toString());
            shop.run("build");
            try (Client client = shop.serve("secret")) {
                measure(client, titles, past, later);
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

    static List<String> basket(JsonNode line) {
        return line.path("type").asText().equals("checkout")
                ? line.path("product_ids").valueStream().map(JsonNode::asText).toList()
                : List.of();
    }

    static List<String> words(String title) {
        return WORD.matcher(title.toLowerCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .filter(word -> !CONNECTIVES.contains(word))
                .toList();
    }

    /** Adds a row of the median milliseconds of two kinds of request, and their ratio. They take turns, so that noise hits both. */
    final void addTimes(TextTable table, String label, Client client, Timed plain, Timed other)
            throws IOException, InterruptedException {
        double[][] millis = new double[2][requests];
        for (int turn = 0; turn < 2 * requests; turn++) {
            for (int side : turn % 2 == 0 ? List.of(0, 1) : List.of(1, 0)) {
                Timed timed = side == 0 ? plain : other;
                JsonNode body = timed.body().apply(turn);
                long start = System.nanoTime();
                client.post(timed.route(), body);
                millis[side][turn % requests] = (System.nanoTime() - start) / 1e6; // Overwrites the warm-up.
            }
        }
        double first = Figures.median(millis[0]);
        double second = Figures.median(millis[1]);
        table.add(label, Figures.format(first), Figures.format(second), Figures.format(second / first));
    }
}
