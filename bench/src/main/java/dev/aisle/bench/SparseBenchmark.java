package dev.aisle.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.cli.terminal.TextTable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "sparse", header = "What as many values cost under 5,000 attribute names, against under 50.")
final class SparseBenchmark extends Benchmark {
    private final TextTable table = new TextTable("", "50 names", "5,000 names", "Ratio");

    @Option(names = "--products", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
    int products = 50_000;

    @Option(
            names = "--requests",
            paramLabel = "N",
            description = "Timed of each kind, after as many to warm up. Default: ${DEFAULT-VALUE}.")
    int requests = 5000;

    @Option(names = "--builds", paramLabel = "N", description = "The fastest counts. Default: ${DEFAULT-VALUE}.")
    int builds = 2;

    @Override
    void run() throws IOException, InterruptedException {
        require(products >= 1 && requests >= 1 && builds >= 1, "--products, --requests and --builds must be 1 or more");
        List<SparseCatalog> catalogs = List.of(new SparseCatalog(products, 50), new SparseCatalog(products, 5000));
        try (var few = newShop();
                var many = newShop()) {
            compareBuilds(catalogs, List.of(few, many));
            try (Client ofFew = few.serve();
                    Client ofMany = many.serve()) {
                List<Client> clients = List.of(ofFew, ofMany);
                compareRequests("Search, ms", SparseCatalog::search, catalogs, clients);
                compareRequests("Filter, ms", SparseCatalog::filter, catalogs, clients);
                compareRequests("Facets, ms", SparseCatalog::facets, catalogs, clients);
            }
        }
        print(table);
    }

    /** Each build goes into an empty store, since a second one of the same feed would find nothing to do. */
    private void compareBuilds(List<SparseCatalog> catalogs, List<Shop> served) throws IOException {
        double[] seconds = {Double.MAX_VALUE, Double.MAX_VALUE};
        double[] megabytes = new double[2];
        for (int round = 0; round < builds; round++) {
            for (int side = 0; side < 2; side++) {
                try (var spare = newShop()) {
                    Path feed = catalogs.get(side).writeTo(spare.scratch());
                    long start = System.nanoTime();
                    JsonNode built = (round == 0 ? served.get(side) : spare).build(feed);
                    seconds[side] = Math.min(seconds[side], (System.nanoTime() - start) / 1e9);
                    megabytes[side] = built.path("bytes").asLong() / 1e6;
                }
            }
        }
        add("Build, s", seconds[0], seconds[1]);
        add("Index, MB", megabytes[0], megabytes[1]);
    }

    /** The two take turns, so that noise hits both. */
    private void compareRequests(
            String label,
            BiFunction<SparseCatalog, Integer, ObjectNode> request,
            List<SparseCatalog> catalogs,
            List<Client> clients)
            throws IOException, InterruptedException {
        var random = new SplittableRandom(label.hashCode());
        double[][] millis = new double[2][requests];
        for (int turn = 0; turn < 2 * requests; turn++) {
            int product = random.nextInt(products);
            for (int side = 0; side < 2; side++) {
                ObjectNode body = request.apply(catalogs.get(side), product);
                long start = System.nanoTime();
                JsonNode reply = clients.get(side).post("/v1/search", body);
                millis[side][turn % requests] = (System.nanoTime() - start) / 1e6; // Overwrites the warm-up.
                if (reply.path("total").asInt() == 0) throw new IOException(body + " did not find its own product");
            }
        }
        add(label, Figures.median(millis[0]), Figures.median(millis[1]));
    }

    private void add(String label, double few, double many) {
        table.add(label, Figures.format(few), Figures.format(many), Figures.format(many / few));
    }
}
