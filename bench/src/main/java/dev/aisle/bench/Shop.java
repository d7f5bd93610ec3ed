package dev.aisle.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.input.Json;
import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.ObjectStores;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;
import org.apache.lucene.util.IOUtils;

/** A temporary store, and the {@code aisle} processes that work on it. Their warnings go to this one's standard error. */
final class Shop implements AutoCloseable {
    private final List<String> aisle;
    private final Path folder;
    private final List<Process> processes = new CopyOnWriteArrayList<>();
    private final Map<String, String> environment = new HashMap<>();
    private final Thread onSignal = new Thread(this::remove, "remove shop");

    Shop(List<String> aisle) throws IOException {
        this.aisle = aisle;
        folder = Files.createTempDirectory("aisle-bench-");
        Runtime.getRuntime().addShutdownHook(onSignal);
    }

    /** Gives the commands that start from now on at most this heap, such as {@code 1g}. */
    void limitHeap(String size) {
        environment.put("AISLE_JAVA_OPTS", "-Xmx" + size);
    }

    /** Gives the commands that start from now on this variable. */
    void set(String variable, String value) {
        environment.put(variable, value);
    }

    /** A folder that goes with the shop. */
    Path scratch() {
        return folder;
    }

    /** Builds with the default settings. */
    JsonNode build(Path feed) throws IOException {
        return build(feed, Json.MAPPER.createObjectNode());
    }

    /** Returns what {@code aisle build --json} prints. */
    JsonNode build(Path feed, JsonNode settings) throws IOException {
        Path file = Files.writeString(folder.resolve("settings.json"), settings.toString());
        return Json.MAPPER.readTree(
                run("build", feed.toAbsolutePath().toString(), "--settings", file.toString(), "--json"));
    }

    /** The records of a feed, as a build reads them. */
    List<JsonNode> records(Path feed) throws IOException {
        return Json.MAPPER
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(run("feed", feed.toAbsolutePath().toString()))
                .readAll();
    }

    /** Runs a command on the store, and returns its output. */
    String run(String... args) throws IOException {
        Process process = start(args);
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.onExit().join().exitValue() != 0) throw failure(args[0]);
        return output.strip();
    }

    /** Serves the store until the shop is closed. */
    Client serve() throws IOException {
        return serve("publishable");
    }

    /** The same, for a client with a key of this kind. */
    Client serve(String kind) throws IOException {
        return serveWith(run("keys", "create", "--kind", kind));
    }

    /** The same, for a client with this key. */
    Client serveWith(String key) throws IOException {
        String announcement = start("serve", "--port", "0").inputReader(UTF_8).readLine();
        if (announcement == null) throw failure("serve");
        return new Client(URI.create(announcement.substring(announcement.lastIndexOf(' ') + 1)), key);
    }

    /** Of the process that was started last. */
    Footprint footprint() {
        return new Footprint(processes.getLast().pid());
    }

    /** Ends the processes that work on the store. */
    void stop() {
        for (Process process : processes) {
            process.destroy();
            process.onExit().join();
        }
    }

    /** Gives another shop what this one's store holds. */
    void copyTo(Shop other) throws IOException {
        try (Stream<Path> paths = Files.walk(folder.resolve("store"))) {
            for (Path path : paths.toList()) {
                Files.copy(path, other.folder.resolve(folder.relativize(path)));
            }
        }
    }

    long storeBytes() throws IOException {
        var sizes = new LongAdder();
        ObjectStores.folder(folder.resolve("store")).forEach(new ObjectKey("indexes"), item -> sizes.add(item.size()));
        return sizes.sum();
    }

    @Override
    public void close() {
        try {
            Runtime.getRuntime().removeShutdownHook(onSignal);
        } catch (IllegalStateException shuttingDown) {
            return; // The hook is removing the shop.
        }
        remove();
    }

    private Process start(String... args) throws IOException {
        var builder = new ProcessBuilder(
                        Stream.concat(aisle.stream(), Stream.of(args)).toList())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put("AISLE_STORE", folder.resolve("store").toString());
        builder.environment().putAll(environment);
        Process process = builder.start();
        processes.add(process);
        return process;
    }

    private static IOException failure(String command) {
        return new IOException("the benchmark stopped because 'aisle " + command + "' failed; its message is above");
    }

    private void remove() {
        stop();
        try {
            IOUtils.rm(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
