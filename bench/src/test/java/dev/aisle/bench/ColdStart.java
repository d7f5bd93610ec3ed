package dev.aisle.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.cli.terminal.Terminal;
import dev.aisle.cli.terminal.TextTable;
import dev.aisle.engine.input.Json;
import dev.aisle.store.testing.PackagedFunction;
import dev.aisle.store.testing.S3Server;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Among the tests' sources because it needs their S3 server and their Runtime API. */
@Command(name = "bench/run cold-start", header = "A restored search function against one that must fetch its index.")
final class ColdStart implements Callable<Integer> {
    private static final int QUERIES = 100;
    private static final int WARMING_ROUNDS = 30;

    private final Terminal terminal = Terminal.ofProcess();
    private List<BucketShop.Search> searches;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Parameters(index = "0", paramLabel = "FEED")
    Path feed;

    @Option(names = "--memory", paramLabel = "MB", description = "The function's. Default: ${DEFAULT-VALUE}.")
    int memory = 2048;

    @Option(
            names = "--rounds",
            paramLabel = "N",
            description = "Each figure is the median of these. Default: ${DEFAULT-VALUE}.")
    int rounds = 3;

    /** In milliseconds, and megabytes. */
    private record Start(
            double firstAnswer, double nextHundred, double warmHundred, double memoryFiles, double resident) {}

    static void main(String[] args) {
        System.exit(new CommandLine(new ColdStart()).execute(args));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        try (var s3 = S3Server.start();
                var shop = new Shop(List.of(System.getProperty("aisle.launcher")))) {
            var bucket = new BucketShop(shop, s3, memory);
            long bytes = shop.build(feed).path("bytes").asLong();
            searches = bucket.drawSearches(QUERIES + 1, shop.run("keys", "create", "--kind", "publishable"));

            var starts = new LinkedHashMap<String, List<Start>>();
            for (int round = 0; round < rounds; round++) {
                starts.computeIfAbsent("Fetching", _ -> new ArrayList<>()).add(fetching(bucket));
                starts.computeIfAbsent("Restored", _ -> new ArrayList<>()).add(restored(shop, bucket, null));
                starts.computeIfAbsent("Restored after a change", _ -> new ArrayList<>())
                        .add(restored(
                                shop,
                                bucket,
                                searches.get(round % searches.size()).productId()));
            }
            terminal.print("Index: " + bytes / 1_000_000 + " MB");
            print(starts);
        }
        return ExitCode.OK;
    }

    /** From the start of the JVM, less the unpacking of the zip file. */
    private Start fetching(BucketShop bucket) throws IOException, InterruptedException {
        try (PackagedFunction function = bucket.start("function", false, Map.of())) {
            return measure(function, System.nanoTime());
        }
    }

    private Start restored(Shop shop, BucketShop bucket, String changedId) throws IOException, InterruptedException {
        try (PackagedFunction function = bucket.start("function", true, Map.of())) {
            function.awaitCheckpoint();
            if (changedId != null) {
                change(shop, changedId);
            }
            long start = System.nanoTime();
            function.restore();
            return measure(function, start);
        }
    }

    private static void change(Shop shop, String id) throws IOException, InterruptedException {
        try (Client client = shop.serve("secret")) {
            ObjectNode body = Json.MAPPER.createObjectNode();
            body.putObject("data").put("sale_price", System.currentTimeMillis() % 1_000_000);
            client.send(
                    "PATCH",
                    "/v1/indexes/products/products/"
                            + URLEncoder.encode(id, UTF_8).replace("+", "%20"),
                    body);
            WritesBenchmark.await(() -> WritesBenchmark.isBuilt(client));
        }
        shop.stop();
    }

    private Start measure(PackagedFunction function, long start) throws IOException, InterruptedException {
        BucketShop.time(function, searches.subList(0, 1));
        double first = (System.nanoTime() - start) / 1e6;
        List<BucketShop.Search> hundred = searches.subList(1, searches.size());
        double cold = BucketShop.time(function, hundred);
        double[] warm = new double[WARMING_ROUNDS / 3];
        for (int round = 0; round < WARMING_ROUNDS; round++) {
            warm[round % warm.length] = BucketShop.time(function, hundred);
        }
        var held = new Footprint(function.pid());
        return new Start(first, cold, Figures.median(warm), held.megabytes("RssShmem"), held.megabytes("VmHWM"));
    }

    private void print(Map<String, List<Start>> starts) throws IOException {
        var table = new TextTable(
                "",
                "First answer, ms",
                "Of fetching",
                "Next 100, ms",
                "Warm 100, ms",
                "Ratio",
                "Mapped from memory, MB",
                "Peak resident, MB");
        double fetching = median(starts.get("Fetching"), Start::firstAnswer);
        starts.forEach((name, all) -> table.add(
                name,
                Figures.format(median(all, Start::firstAnswer)),
                String.format(Locale.ROOT, "%.3f", median(all, Start::firstAnswer) / fetching),
                Figures.format(median(all, Start::nextHundred)),
                Figures.format(median(all, Start::warmHundred)),
                Figures.format(median(all, one -> one.nextHundred() / one.warmHundred())),
                Figures.format(median(all, Start::memoryFiles)),
                Figures.format(median(all, Start::resident))));
        table.printTo(terminal);
        terminal.flush();
    }

    private static double median(List<Start> starts, ToDoubleFunction<Start> figure) {
        return Figures.median(starts.stream().mapToDouble(figure).toArray());
    }
}
