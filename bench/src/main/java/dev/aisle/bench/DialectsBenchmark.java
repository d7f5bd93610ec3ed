package dev.aisle.bench;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.cli.terminal.TextTable;
import dev.aisle.engine.input.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "dialects", header = "What each vendor's search costs against the same native one.")
final class DialectsBenchmark extends Benchmark {
    private static final int MOST_QUERIES = 200;

    @Parameters(paramLabel = "FEED", description = "The catalog, whose titles give the queries.")
    Path feed = Path.of("");

    @Option(
            names = "--rounds",
            paramLabel = "N",
            description = "Timed of each query, after as many to warm up. Default: ${DEFAULT-VALUE}.")
    int rounds = 25;

    @Override
    void run() throws IOException, InterruptedException {
        require(rounds >= 1, "--rounds must be 1 or more");
        List<RequestPair> pairs = RequestPair.all();
        var table = new TextTable("", "Native, µs", "Dialect, µs", "Ratio");
        try (var shop = newShop()) {
            shop.build(feed);
            try (Client client = shop.serve();
                    RawConnection connection = client.connect()) {
                List<String> queries = queries(client);
                for (RequestPair pair : pairs) {
                    requireSameHits(pair, queries, connection);
                    // All are warm before any is timed, as in a function that serves them all.
                    time(pair, queries, connection);
                }
                for (RequestPair pair : pairs) {
                    double[] micros = time(pair, queries, connection);
                    String ratio = Figures.format(micros[1] / micros[0]);
                    table.add(pair.name(), Math.round(micros[0]), Math.round(micros[1]), ratio);
                }
            }
        }
        print(table);
    }

    /** The last one to three words of titles, where the product's kind tends to stand. */
    private static List<String> queries(Client client) throws IOException, InterruptedException {
        ObjectNode body = Json.MAPPER.createObjectNode().put("rows", 1000);
        body.putArray("fl").add("title");
        var queries = new LinkedHashSet<String>();
        int drawn = 0;
        for (String title : client.post("/v1/search", body).findValuesAsText("title")) {
            List<String> words = List.of(title.toLowerCase(Locale.ROOT).strip().split("\\s+", -1));
            queries.add(String.join(" ", words.subList(Math.max(0, words.size() - 1 - drawn++ % 3), words.size())));
        }
        if (queries.isEmpty()) throw new IOException("the feed has no titles to draw queries from");
        return queries.stream().limit(MOST_QUERIES).toList();
    }

    private static void requireSameHits(RequestPair pair, List<String> queries, RawConnection connection)
            throws IOException {
        for (String words : queries) {
            if (!pair.agree(
                    connection.exchange(pair.dialect().of(words, connection)),
                    connection.exchange(pair.original().of(words, connection)))) {
                throw new IOException(pair.name() + " and its native twin differ on " + Json.quote(words)
                        + ", so their times cannot be compared");
            }
        }
    }

    /**
     * The mean over the queries of each one's median, natively and in the dialect. The two take turns, and turns at going
     * first, since the second finds the processor's caches filled.
     */
    private double[] time(RequestPair pair, List<String> queries, RawConnection connection) throws IOException {
        double[][][] micros = new double[2][queries.size()][rounds];
        for (int round = 0; round < rounds; round++) {
            for (int query = 0; query < queries.size(); query++) {
                byte[][] requests = {
                    pair.original().of(queries.get(query), connection),
                    pair.dialect().of(queries.get(query), connection)
                };
                for (int turn = 0; turn < 2; turn++) {
                    int side = (round + query + turn) % 2;
                    long start = System.nanoTime();
                    connection.exchange(requests[side]);
                    micros[side][query][round] = (System.nanoTime() - start) / 1e3;
                }
            }
        }
        return Stream.of(micros)
                .mapToDouble(side ->
                        Stream.of(side).mapToDouble(Figures::median).average().orElseThrow())
                .toArray();
    }
}
