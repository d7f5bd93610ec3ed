package dev.aisle.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.cli.terminal.TextTable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "speed", header = "Build time, size, start, latency and memory, and how they grow with the catalog.")
final class SpeedBenchmark extends Benchmark {

    @Parameters(index = "0", paramLabel = "FEED")
    Path feed = Path.of("");

    @Mixin
    WorkloadOptions fields = new WorkloadOptions();

    @Option(
            names = "--requests",
            paramLabel = "N",
            description = "Timed of each kind, after as many to warm up. Default: ${DEFAULT-VALUE}.")
    int requests = 2000;

    @Option(names = "--times", paramLabel = "N", description = "Also measure a catalog of N copies of each record.")
    int times = 1;

    @Option(
            names = "--heap",
            paramLabel = "SIZE",
            description = "The most that building and serving may take, such as 512m.")
    @Nullable
    String heap;

    private List<JsonNode> sample = List.of();

    @Override
    void run() throws IOException, InterruptedException {
        require(requests >= 1 && times >= 1, "--requests and --times must be 1 or more");
        Map<String, Double> once = measure(1);
        Map<String, Double> more = times == 1 ? once : measure(times);
        TextTable table =
                times == 1 ? new TextTable("", "Measured") : new TextTable("", "Once", times + " times", "Ratio");
        once.forEach((name, value) -> {
            double grown = more.getOrDefault(name, Double.NaN);
            if (times == 1) {
                table.add(name, Figures.format(value));
            } else {
                table.add(name, Figures.format(value), Figures.format(grown), Figures.format(grown / value));
            }
        });
        print(table);
    }

    private Map<String, Double> measure(int copies) throws IOException, InterruptedException {
        var figures = new LinkedHashMap<String, Double>();
        try (var shop = newShop()) {
            if (heap != null) shop.limitHeap(heap);
            Path catalog = times == 1 ? feed : copy(shop, copies);
            long start = System.nanoTime();
            JsonNode built = shop.build(catalog);
            figures.put("Build, s", (System.nanoTime() - start) / 1e9);
            figures.put("Index, MB", built.path("bytes").asLong() / 1e6);

            String key = shop.run("keys", "create", "--kind", "secret");
            if (sample.isEmpty()) {
                try (Client client = shop.serveWith(key)) {
                    sample = WritesBenchmark.sample(client);
                }
                shop.stop();
            }
            Workloads workloads = fields.over(sample);
            start = System.nanoTime();
            try (Client client = shop.serveWith(key);
                    RawConnection connection = client.connect()) {
                time(connection, workloads.next("search"));
                figures.put("Start to first answer, s", (System.nanoTime() - start) / 1e9);
                for (String name : Workloads.NAMES) {
                    double[] millis = new double[requests];
                    for (int n = 0; n < 2 * requests; n++) {
                        millis[n % requests] = time(connection, workloads.next(name));
                    }
                    figures.put(name + " p50, ms", Figures.median(millis));
                    figures.put(name + " p99, ms", Figures.percentile(millis, 99));
                }
                figures.put("Resident, MB", shop.footprint().residentMegabytes());
                figures.put("Live heap, MB", shop.footprint().liveHeapMegabytes());
            }
        }
        return figures;
    }

    private static double time(RawConnection connection, Workloads.Request request) throws IOException {
        byte[] bytes = connection.request(request.route(), request.body());
        long start = System.nanoTime();
        connection.exchange(bytes);
        return (System.nanoTime() - start) / 1e6;
    }

    /** Copies differ only in their ids, so every query matches that many times as much. */
    private Path copy(Shop shop, int copies) throws IOException {
        Path file = shop.scratch().resolve("copies.jsonl");
        try (Writer out = Files.newBufferedWriter(file)) {
            for (JsonNode record : shop.records(feed)) {
                for (int copy = 0; copy < copies; copy++) {
                    ObjectNode twin = record.deepCopy();
                    for (String id : List.of("product_id", "product_group_id")) {
                        if (twin.has(id))
                            twin.put(id, copy + "-" + twin.path(id).asText());
                    }
                    out.write(twin + "\n");
                }
            }
        }
        return file;
    }
}
