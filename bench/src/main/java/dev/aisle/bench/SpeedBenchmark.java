package dev.aisle.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.cli.terminal.Terminal;
import dev.aisle.cli.terminal.TextTable;
import dev.aisle.engine.input.Json;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "speed", header = "Build time, size, start, latency and memory, and how they grow with the catalog.")
final class SpeedBenchmark implements Callable<Integer> {
    private final List<String> aisle;
    private final Terminal terminal;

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

    SpeedBenchmark(List<String> aisle, Terminal terminal) {
        this.aisle = aisle;
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (requests < 1 || times < 1) {
            terminal.error("--requests and --times must be 1 or more");
            return ExitCode.USAGE;
        }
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
        table.printTo(terminal);
        terminal.flush();
        return ExitCode.OK;
    }

    private Map<String, Double> measure(int copies) throws IOException, InterruptedException {
        var figures = new LinkedHashMap<String, Double>();
        try (var shop = new Shop(aisle)) {
            if (heap != null) shop.limitHeap(heap);
            Path catalog = times == 1 ? feed : copy(shop, copies);
            long start = System.nanoTime();
            JsonNode built = shop.build(catalog, Json.MAPPER.createObjectNode());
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
                    RawConnection wire = client.wire()) {
                time(wire, workloads.next("search"));
                figures.put("Start to first answer, s", (System.nanoTime() - start) / 1e9);
                for (String name : Workloads.NAMES) {
                    double[] millis = new double[requests];
                    for (int n = 0; n < 2 * requests; n++) {
                        millis[n % requests] = time(wire, workloads.next(name));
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

    private static double time(RawConnection wire, Workloads.Request request) throws IOException {
        byte[] bytes = wire.request(request.route(), request.body());
        long start = System.nanoTime();
        wire.exchange(bytes);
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
