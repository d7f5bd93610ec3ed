package dev.aisle.bench;

import dev.aisle.bench.BucketShop.Search;
import dev.aisle.cli.terminal.Terminal;
import dev.aisle.cli.terminal.TextTable;
import dev.aisle.store.keys.ApiKey;
import dev.aisle.store.keys.Keys;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.testing.FaultyLink;
import dev.aisle.store.testing.PackagedFunction;
import dev.aisle.store.testing.S3Server;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Among the tests' sources because it needs their S3 server and their Runtime API. */
@Command(
        name = "bench/run slow-store",
        header = "What a slow or frozen S3 costs the searches of a function that is frozen between calls.")
final class SlowStore implements Callable<Integer> {
    private static final int MEMORY = 2048;
    private static final Duration SHORT_PAUSE = Duration.ofSeconds(3);
    private static final Duration LONG_PAUSE = Duration.ofSeconds(10);
    private static final Duration FROZEN = Duration.ofHours(1);
    private static final int MOST_REVOKED_SEARCHES = 10;

    private final Terminal terminal = Terminal.ofProcess();
    private List<Search> searches;

    @Spec
    CommandSpec spec;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Parameters(index = "0", paramLabel = "FEED")
    Path feed;

    @Option(names = "--delay", paramLabel = "MS", description = "Added to each S3 call. Default: ${DEFAULT-VALUE}.")
    int delay = 20;

    @Option(
            names = "--searches",
            paramLabel = "N",
            description = "After short pauses; a third as many follow long ones. Default: ${DEFAULT-VALUE}.")
    int count = 31;

    /** Milliseconds until the reply and until Lambda would stop billing, and the calls made to S3. */
    private record Call(double reply, double billed, double reads) {}

    static void main(String[] args) {
        System.exit(new CommandLine(new SlowStore()).execute(args));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (count < 3 || delay < 0) {
            throw new ParameterException(spec.commandLine(), "--searches must be at least 3, and --delay at least 0");
        }
        try (var s3 = S3Server.start();
                var shop = new Shop(List.of(System.getProperty("aisle.launcher")))) {
            var bucket = new BucketShop(shop, s3, MEMORY);
            shop.build(feed);
            String key = shop.run("keys", "create", "--kind", "publishable");
            searches = bucket.drawSearches(count, key);
            try (var quick = new Instance(bucket, s3, "quick");
                    var slow = new Instance(bucket, s3, "slow");
                    var cutOff = new Instance(bucket, s3, "cut off");
                    ObjectStore store = s3.open(bucket.location())) {
                compare(quick, slow);
                freezeS3(quick, cutOff);
                revoke(new Keys(store, Clock.systemUTC()), key, slow);
            }
        }
        terminal.flush();
        return ExitCode.OK;
    }

    private void compare(Instance quick, Instance slow) throws IOException, InterruptedException {
        slow.delayS3(Duration.ofMillis(delay));
        var table = new TextTable(
                "Search",
                "Median, ms",
                "With delay",
                "Difference",
                "90th percentile",
                "With delay",
                "Billed with delay",
                "S3 reads");
        addRow(table, "first after a restore", List.of(quick.restore()), List.of(slow.restore()));
        inTurns(table, quick, slow, SHORT_PAUSE, count);
        inTurns(table, quick, slow, LONG_PAUSE, count / 3);
        table.printTo(terminal);
        terminal.flush();
    }

    /** The two get the same searches half a pause apart, so that the machine's load meets both alike. */
    private void inTurns(TextTable table, Instance quick, Instance slow, Duration pause, int times)
            throws IOException, InterruptedException {
        var without = new ArrayList<Call>();
        var with = new ArrayList<Call>();
        Thread.sleep(pause.dividedBy(2));
        for (Search search : searches.subList(0, times)) {
            Thread.sleep(pause.dividedBy(2));
            without.add(quick.search(search));
            Thread.sleep(pause.dividedBy(2));
            with.add(slow.search(search));
        }
        addRow(table, "every " + pause.toSeconds() + " s", without, with);
    }

    private void freezeS3(Instance warm, Instance unrestored) throws IOException, InterruptedException {
        var table = new TextTable("With S3 frozen, the first search", "Reply, ms", "Billed, ms");
        for (Duration pause : List.of(SHORT_PAUSE, LONG_PAUSE)) {
            warm.delayS3(Duration.ZERO);
            Thread.sleep(LONG_PAUSE.multipliedBy(2)); // Longer than a failed check is put off.
            warm.search(searches.getFirst());
            warm.delayS3(FROZEN);
            Thread.sleep(pause);
            addRow(table, "after " + pause.toSeconds() + " s", warm.search(searches.getFirst()));
        }
        unrestored.delayS3(FROZEN);
        addRow(table, "after a restore", unrestored.restore());
        terminal.print("");
        table.printTo(terminal);
        terminal.flush();
    }

    /** The key is revoked after a check, and next used at about the time when the keys come to count as too old. */
    private void revoke(Keys keys, String key, Instance instance) throws IOException, InterruptedException {
        instance.search(searches.getFirst());
        keys.revoke(ApiKey.idIn(key));
        long revokedAt = System.nanoTime();
        Thread.sleep(Duration.ofMillis(7_500));
        for (int sent = 0; sent < MOST_REVOKED_SEARCHES; sent++) {
            if (instance.refuses(searches.getFirst())) {
                terminal.print("\nA revoked key was refused after " + Figures.format(millisSince(revokedAt) / 1e3)
                        + " s, by search " + (sent + 1) + " with it.");
                return;
            }
            Thread.sleep(Duration.ofMillis(500));
        }
        throw new IOException("the revoked key still works");
    }

    private static void addRow(TextTable table, String name, Call call) {
        table.add(name, Figures.format(call.reply()), Figures.format(call.billed()));
    }

    private static void addRow(TextTable table, String name, List<Call> without, List<Call> with) {
        table.add(
                name,
                Figures.format(percentile(without, Call::reply, 50)),
                Figures.format(percentile(with, Call::reply, 50)),
                Figures.format(percentile(with, Call::reply, 50) - percentile(without, Call::reply, 50)),
                Figures.format(percentile(without, Call::reply, 90)),
                Figures.format(percentile(with, Call::reply, 90)),
                Figures.format(percentile(with, Call::billed, 50)),
                Figures.format(percentile(with, Call::reads, 50)));
    }

    private static double percentile(List<Call> calls, ToDoubleFunction<Call> figure, int percent) {
        return Figures.percentile(calls.stream().mapToDouble(figure).toArray(), percent);
    }

    private static double millisSince(long nanos) {
        return (System.nanoTime() - nanos) / 1e6;
    }

    /** A function with its own link to S3. It is frozen whenever Lambda would have it frozen. */
    private final class Instance implements AutoCloseable {
        private final FaultyLink link;
        private final PackagedFunction function;

        Instance(BucketShop bucket, S3Server s3, String name) throws IOException, InterruptedException {
            link = new FaultyLink(s3);
            function = bucket.start(name, true, link.environment());
            try {
                function.awaitCheckpoint();
            } catch (IOException e) {
                close();
                throw e;
            }
        }

        void delayS3(Duration time) {
            link.follow(_ -> {
                Thread.sleep(time);
                return FaultyLink.Fault.NONE;
            });
        }

        /** Counts from the start of the restore hook. */
        Call restore() throws IOException, InterruptedException {
            int reads = link.requests().size();
            long start = System.nanoTime();
            function.restore();
            return measure(searches.getLast(), start, reads);
        }

        Call search(Search search) throws IOException, InterruptedException {
            int reads = link.requests().size();
            function.thaw();
            return measure(search, System.nanoTime(), reads);
        }

        boolean refuses(Search search) throws IOException, InterruptedException {
            function.thaw();
            String reply = function.call(search.event());
            function.freeze();
            return reply.contains("\"statusCode\":401");
        }

        @Override
        public void close() throws IOException {
            function.close();
            link.close();
        }

        private Call measure(Search search, long start, int readsBefore) throws IOException, InterruptedException {
            BucketShop.time(function, List.of(search));
            double reply = millisSince(start);
            function.awaitIdle();
            double billed = millisSince(start);
            function.freeze();
            return new Call(reply, billed, link.requests().size() - readsBefore);
        }
    }
}
