package dev.aisle.bench;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.cli.terminal.TextTable;
import dev.aisle.engine.input.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "soak", header = "Mixed load from many connections while publications switch. Any error ends it.")
final class SoakBenchmark extends Benchmark {
    private static final int READINGS = 10;
    private static final Duration BETWEEN_WRITES = Duration.ofSeconds(1);

    private final LongAdder answered = new LongAdder();

    @Parameters(index = "0", paramLabel = "FEED")
    Path feed = Path.of("");

    @Mixin
    WorkloadOptions fields = new WorkloadOptions();

    @Option(names = "--seconds", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
    int seconds = 300;

    @Option(names = "--connections", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
    int connections = 32;

    private volatile boolean over;

    @Override
    void run() throws IOException, InterruptedException {
        require(seconds >= 1 && connections >= 1, "--seconds and --connections must be 1 or more");
        try (var shop = newShop()) {
            shop.build(feed);
            try (Client client = shop.serve("secret");
                    ExecutorService threads = Executors.newCachedThreadPool()) {
                List<JsonNode> sample = WritesBenchmark.sample(client);
                var load = new ExecutorCompletionService<Boolean>(threads);
                Workloads workloads = fields.over(sample);
                for (int n = 0; n < connections; n++) {
                    var _ = load.submit(() -> search(client, workloads));
                }
                var _ = load.submit(() -> write(client, sample));
                try {
                    print(watch(client, shop.footprint(), load));
                } finally {
                    over = true;
                }
            }
        }
    }

    private TextTable watch(Client client, Footprint server, CompletionService<Boolean> load)
            throws IOException, InterruptedException {
        var table = new TextTable(
                "Seconds", "Requests", "Publication", "Resident, MB", "Live heap, MB", "Mappings", "Open files");
        for (int reading = 1; reading <= READINGS; reading++) {
            Future<Boolean> failed = load.poll(seconds * 1000L / READINGS, TimeUnit.MILLISECONDS);
            if (failed != null) {
                throw new IOException(
                        "a request failed: " + failed.exceptionNow().getMessage(), failed.exceptionNow());
            }
            table.add(
                    seconds * reading / READINGS,
                    answered.toString(),
                    client.post("/v1/facets", Json.MAPPER.createObjectNode())
                            .path("publication")
                            .asText(),
                    Figures.format(server.residentMegabytes()),
                    // Reading it takes a full collection, which would hide growth from the readings in between.
                    reading == 1 || reading == READINGS ? Figures.format(server.liveHeapMegabytes()) : "",
                    server.mappings(),
                    server.openFiles());
        }
        return table;
    }

    private boolean search(Client client, Workloads workloads) throws IOException {
        try (RawConnection connection = client.connect()) {
            for (int n = 0; !over; n++) {
                Workloads.Request request = workloads.next(Workloads.NAMES.get(n % Workloads.NAMES.size()));
                connection.exchange(connection.request(request.route(), request.body()));
                answered.increment();
            }
        }
        return true;
    }

    private boolean write(Client client, List<JsonNode> sample) throws IOException, InterruptedException {
        for (int n = 0; !over; n++) {
            WritesBenchmark.reprice(client, sample.get(n % sample.size()), n + 1);
            Thread.sleep(BETWEEN_WRITES);
        }
        return true;
    }
}
