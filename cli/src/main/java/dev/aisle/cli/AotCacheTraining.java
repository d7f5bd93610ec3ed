package dev.aisle.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.aisle.cli.command.AisleCommand;
import dev.aisle.cli.terminal.Terminal;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.UncheckedIOException;
import java.net.Proxy;
import java.net.URI;
import java.time.Clock;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Runs the demo and sends the requests that it suggests. The launcher does this once after a build, so that the JVM can
 * cache the classes that building, serving and searching load.
 */
final class AotCacheTraining {
    private static final Pattern REQUEST = Pattern.compile("curl '(\\S+)'$");

    private AotCacheTraining() {}

    static void main() throws IOException, InterruptedException {
        var printed = new PipedInputStream();
        var out = new PipedOutputStream(printed);
        Thread demo = Thread.ofPlatform().daemon().start(() -> run(out, "demo", "--port", "0"));
        var lines = new BufferedReader(new InputStreamReader(printed, UTF_8));
        for (String line = lines.readLine(); line != null && !line.startsWith("Ctrl-C"); line = lines.readLine()) {
            Matcher request = REQUEST.matcher(line);
            if (request.find()) get(URI.create(request.group(1)));
            if (line.startsWith("Store ")) {
                String store = line.substring("Store".length()).strip();
                run(OutputStream.nullOutputStream(), "search", "red jacket", "--store", store);
            }
        }
        demo.interrupt();
        demo.join();
    }

    private static void run(OutputStream out, String... args) {
        try (out) {
            AisleCommand.run(new Terminal(out, System.err, false), System.getenv(), Clock.systemUTC(), args);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void get(URI address) throws IOException {
        try (InputStream reply = address.toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
            reply.transferTo(OutputStream.nullOutputStream());
        }
    }
}
