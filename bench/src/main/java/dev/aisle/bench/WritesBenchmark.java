package dev.aisle.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.cli.terminal.TextTable;
import dev.aisle.engine.input.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "writes", header = "What one changed price costs, and what many do to searches and to the store.")
final class WritesBenchmark extends Benchmark {
    private static final String INDEX = "/v1/indexes/products";
    private static final int SAMPLE = 10_000;
    private static final int PAGE = 1000;
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final TextTable table = new TextTable("", "Measured", "Against", "Ratio");
    private final SplittableRandom random = new SplittableRandom(1);

    @Parameters(index = "0", paramLabel = "FEED")
    Path feed = Path.of("");

    @Option(names = "--singles", paramLabel = "N", description = "Writes timed one by one. Default: ${DEFAULT-VALUE}.")
    int singles = 15;

    @Option(names = "--writes", paramLabel = "N", description = "Writes sent after those. Default: ${DEFAULT-VALUE}.")
    int writes = 10_000;

    @Option(
            names = "--requests",
            paramLabel = "N",
            description = "Searches timed, after as many to warm up. Default: ${DEFAULT-VALUE}.")
    int requests = 4000;

    @Override
    void run() throws IOException, InterruptedException {
        require(
                singles >= 1 && writes >= 4 && requests >= 1,
                "--singles and --requests must be 1 or more, and --writes 4 or more");
        try (var written = newShop();
                var fresh = newShop()) {
            long start = System.nanoTime();
            long bytes = written.build(feed).path("bytes").asLong();
            double buildSeconds = (System.nanoTime() - start) / 1e9;
            written.copyTo(fresh);
            List<JsonNode> sample;
            try (Client client = written.serve("secret")) {
                sample = sample(client);
                timeSingles(client, sample, buildSeconds, bytes);
                writeMany(client, written, sample, bytes);
            }
            // Both from a new process, so that neither has had more time to compile.
            written.stop();
            try (Client before = fresh.serve("publishable");
                    Client after = written.serve("publishable")) {
                compareSearches(List.of(after, before), sample);
            }
        }
        print(table);
    }

    /** Pages of records from all over the catalog. */
    static List<JsonNode> sample(Client client) throws IOException, InterruptedException {
        int variants = client.send("GET", INDEX, null).path("variants").asInt();
        var sample = new ArrayList<JsonNode>();
        for (int offset = 0; offset < variants; offset += Math.max(PAGE, variants / (SAMPLE / PAGE))) {
            client.send("GET", INDEX + "/products?page%5Blimit%5D=" + PAGE + "&page%5Boffset%5D=" + offset, null)
                    .path("data")
                    .forEach(sample::add);
        }
        return sample;
    }

    private void timeSingles(Client client, List<JsonNode> sample, double buildSeconds, long bytes)
            throws IOException, InterruptedException {
        double[] seconds = new double[singles];
        double[] uploaded = new double[singles];
        for (int n = 0; n < singles; n++) {
            // At any moment between two looks at the pointer.
            Thread.sleep(n == 0 ? 0 : random.nextInt(2000));
            int price = 1_000_000 + n;
            long start = System.nanoTime();
            reprice(client, sample.get(random.nextInt(sample.size())), price);
            ObjectNode search = Json.MAPPER.createObjectNode().put("fq", "sale_price:" + price);
            await(() -> client.post("/v1/search", search).path("total").asInt() == 1);
            seconds[n] = (System.nanoTime() - start) / 1e9;
            await(() -> isBuilt(client));
            JsonNode status = client.send("GET", INDEX, null);
            uploaded[n] = status.at("/last_build/uploaded_bytes").asLong() / 1e6;
        }
        add("Write to searchable, median, s; full build", Figures.median(seconds), buildSeconds);
        double worst = Arrays.stream(seconds).max().orElseThrow();
        add("Write to searchable, worst, s; full build", worst, buildSeconds);
        add("Uploaded, worst, MB; index", Arrays.stream(uploaded).max().orElseThrow(), bytes / 1e6);
    }

    private void writeMany(Client client, Shop shop, List<JsonNode> sample, long bytes)
            throws IOException, InterruptedException {
        for (int n = 1; n <= writes; n++) {
            reprice(client, sample.get(random.nextInt(sample.size())), n);
            if (n % (writes / 4) == 0) {
                await(() -> isBuilt(client));
                long publications =
                        client.send("GET", INDEX, null).path("publication").asLong();
                String label = "Store after " + n + " writes in " + publications + " publications, MB;  index";
                add(label, shop.storeBytes() / 1e6, bytes / 1e6);
            }
        }
    }

    /** The two take turns, so that noise hits both. The queries are the first words of titles. */
    private void compareSearches(List<Client> clients, List<JsonNode> sample) throws IOException, InterruptedException {
        double[][] millis = new double[2][requests];
        for (int turn = 0; turn < 2 * requests; turn++) {
            String title =
                    sample.get(random.nextInt(sample.size())).path("title").asText();
            String words = Stream.of(title.split(" ", -1)).limit(1 + turn % 3).collect(Collectors.joining(" "));
            ObjectNode body = Json.MAPPER.createObjectNode().put("q", words).put("rows", 10);
            for (int side : turn % 2 == 0 ? List.of(0, 1) : List.of(1, 0)) {
                long start = System.nanoTime();
                clients.get(side).post("/v1/search", body);
                millis[side][turn % requests] = (System.nanoTime() - start) / 1e6; // Overwrites the warm-up.
            }
        }
        add("Search after the writes, median, ms; fresh", Figures.median(millis[0]), Figures.median(millis[1]));
        add("Search after the writes, mean, ms; fresh", Figures.mean(millis[0]), Figures.mean(millis[1]));
    }

    static void reprice(Client client, JsonNode record, int price) throws IOException, InterruptedException {
        ObjectNode body = Json.MAPPER.createObjectNode();
        body.putArray("data").addObject().put("sale_price", price).set("product_id", record.get("product_id"));
        client.send("PATCH", INDEX + "/products", body);
    }

    static boolean isBuilt(Client client) throws IOException, InterruptedException {
        JsonNode status = client.send("GET", INDEX, null);
        return status.path("pending_changes").asInt() == 0
                && status.path("publication").equals(status.at("/last_build/publication"));
    }

    static void await(Check check) throws IOException, InterruptedException {
        for (long end = System.nanoTime() + PATIENCE.toNanos(); !check.holds(); Thread.sleep(10)) {
            if (System.nanoTime() > end)
                throw new IOException("a write was not served within " + PATIENCE.toMinutes() + " minutes");
        }
    }

    private void add(String label, double measured, double against) {
        table.add(label, Figures.format(measured), Figures.format(against), Figures.precisely(measured / against));
    }

    interface Check {
        boolean holds() throws IOException, InterruptedException;
    }
}
