package dev.aisle.cli.command;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.builder.service.BuildService;
import dev.aisle.builder.source.Puller;
import dev.aisle.builder.source.connector.AddressGuard;
import dev.aisle.builder.source.connector.ShopClient;
import dev.aisle.cli.terminal.Text;
import dev.aisle.cli.terminal.TextTable;
import dev.aisle.engine.input.Json;
import dev.aisle.functions.service.sources.ManagedSources;
import dev.aisle.functions.service.sources.SourceRequest;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.source.PullAttempt;
import dev.aisle.store.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "sources", header = "Have an index follow a feed's address, Shopify or WooCommerce.")
record SourcesCommand(Shell shell) {
    private static final Duration LONGEST_PULL = Duration.ofHours(12);
    private static final int MOST_SECRET_BYTES = 64 << 10;

    @Command(name = "add", header = "Add a source, or change it.")
    void add(
            @Mixin StoreOption location,
            @Mixin IndexOption index,
            @Parameters(paramLabel = "NAME") String name,
            @Option(names = "--url", required = true, paramLabel = "URL") String url,
            @Option(names = "--kind", paramLabel = "KIND", defaultValue = "url") String kind,
            @Option(names = "--role", paramLabel = "ROLE", defaultValue = "catalog") String role,
            @Option(names = "--every-minutes", paramLabel = "N") @Nullable Integer minutes,
            @Option(names = "--secrets", paramLabel = "FILE") @Nullable String secrets)
            throws IOException {
        ObjectNode body = secrets == null ? Json.MAPPER.createObjectNode() : readSecrets(secrets);
        SourceRequest request = SourceRequest.parse(
                body.put("kind", kind).put("url", url).put("role", role).put("every_minutes", minutes));
        try (ObjectStore store = location.open(shell)) {
            var sources = new ManagedSources(store, shell.clock());
            sources.save(index.name, name, request);
            sources.describe(index.name, name, true).path("warnings").forEach(text -> shell.warn(text.asText()));
            shell.note("Saved source " + name + " of index " + index.name
                    + ". 'aisle serve' and a deployed stack pull it when it is due; 'aisle sources pull' does so now.");
        }
    }

    @Command(name = "list", header = "List an index's sources, each with its last pull.")
    void list(@Mixin StoreOption location, @Mixin IndexOption index, @Option(names = "--json") boolean json)
            throws IOException {
        try (ObjectStore store = location.open(shell)) {
            List<ObjectNode> sources = new ManagedSources(store, shell.clock()).list(index.name, true);
            if (json) {
                shell.print(Json.MAPPER
                        .createObjectNode()
                        .set("data", Json.MAPPER.createArrayNode().addAll(sources)));
            } else if (sources.isEmpty()) {
                shell.note("index " + index.name + " has no sources; add one with 'aisle sources add'");
            } else {
                print(sources);
            }
        }
    }

    @Command(name = "pull", header = "Pull a source on this machine, and publish what it has.")
    void pull(
            @Mixin StoreOption location,
            @Mixin IndexOption index,
            @Parameters(paramLabel = "NAME") String name,
            @Option(names = "--force") boolean force,
            @Option(names = "--json") boolean json)
            throws IOException {
        try (ObjectStore store = location.open(shell);
                var scratch = new Scratch(shell);
                var client = new ShopClient(AddressGuard.LOCAL, shell.clock(), LONGEST_PULL);
                var builds = new BuildService(store, scratch.folder("builds"), shell.clock(), null)) {
            var sources = new ManagedSources(store, shell.clock());
            Source source = sources.existing(index.name, name);
            buildPulled(source, builds);
            if (!new Puller(scratch.path(), shell.clock()).pullNow(source, client, force)) {
                throw new CommandFailure(
                        "source " + name + " is being pulled already; 'aisle sources list' shows how that ends");
            }
            buildPulled(source, builds);
            ObjectNode described = sources.describe(index.name, name, true);
            if (!described.path("state").asText().matches("idle|waiting")) {
                throw new CommandFailure("the pull has not ended; 'aisle sources list' shows how it does");
            }
            report(described.path("last_pull"), json);
        }
    }

    @Command(name = "remove", header = "Remove a source and its secrets. Its products stay.")
    void remove(@Mixin StoreOption location, @Mixin IndexOption index, @Parameters(paramLabel = "NAME") String name)
            throws IOException {
        try (ObjectStore store = location.open(shell)) {
            new ManagedSources(store, shell.clock()).remove(index.name, name);
            shell.note("Removed source " + name + " of index " + index.name + ".");
        }
    }

    private static void buildPulled(Source source, BuildService builds) throws IOException {
        PullAttempt pull = source.status().read().current();
        if (pull != null && pull.phase() == PullAttempt.Phase.BUILDING) builds.build(source.upload(pull));
    }

    private void report(JsonNode pull, boolean json) throws IOException {
        JsonNode build = pull.path("build");
        build.path("notes").forEach(note -> shell.note(note.asText()));
        build.path("warnings").forEach(warning -> shell.warn(warning.asText()));
        if (json) shell.print(pull);
        if (pull.hasNonNull("cause")) {
            throw new CommandFailure(pull.path("cause").asText().replaceFirst("force the pull$", "$0 with --force"));
        }
        if (json) return;
        shell.print(
                pull.path("outcome").asText().equals("published")
                        ? "Made publication " + build.path("publication") + ": "
                                + Text.count(build.path("products").asLong(), "product") + "."
                        : "Nothing has changed since the last pull.");
    }

    private void print(List<ObjectNode> sources) throws IOException {
        var table = new TextTable("NAME", "KIND", "ROLE", "EVERY", "STATE", "LAST PULL", "URL");
        for (ObjectNode source : sources) {
            JsonNode last = source.path("last_pull");
            int minutes = source.path("every_minutes").asInt();
            table.add(
                    source.path("name").asText(),
                    source.path("kind").asText(),
                    source.path("role").asText(),
                    minutes == 0 ? "on demand" : minutes + " min",
                    source.path("state").asText(),
                    last.isNull()
                            ? "none"
                            : last.path("outcome").asText() + " "
                                    + last.path("finished_at").asText().replaceFirst("\\.\\d+", ""),
                    source.path("url").asText());
        }
        table.printTo(shell.terminal());
        for (ObjectNode source : sources) {
            var problems = Json.MAPPER
                    .createArrayNode()
                    .add(source.at("/last_pull/cause").textValue())
                    .add(source.at("/last_webhook/cause").textValue());
            problems.addAll(source.withArrayProperty("warnings"))
                    .valueStream()
                    .filter(JsonNode::isTextual)
                    .forEach(problem -> shell.warn(source.path("name").asText() + ": " + problem.asText()));
        }
    }

    /** Secrets come in a file, since a command line is seen by other users and kept by the shell. */
    private ObjectNode readSecrets(String file) throws IOException {
        try (var arguments = new FeedArguments(shell);
                InputStream in = arguments.source(file).open()) {
            if (Json.MAPPER.readTree(in.readNBytes(MOST_SECRET_BYTES)) instanceof ObjectNode secrets) return secrets;
        } catch (JacksonException _) {
            // The parser's message would quote the file.
        }
        throw new CommandFailure(
                "--secrets must be JSON such as {\"credentials\": {\"username\": \"…\", \"password\": \"…\"}, \"webhook_secret\": \"…\"}");
    }
}
