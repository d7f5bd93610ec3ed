package dev.aisle.cli.command;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.builder.build.BuildRequest;
import dev.aisle.builder.build.BuildResult;
import dev.aisle.builder.file.FileSource;
import dev.aisle.cli.demo.DemoShop;
import dev.aisle.cli.demo.DemoSite;
import dev.aisle.cli.demo.DemoVisits;
import dev.aisle.cli.gateway.LocalGateway;
import dev.aisle.engine.input.Fault;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.settings.Settings;
import dev.aisle.store.keys.KeyKind;
import dev.aisle.store.keys.Keys;
import dev.aisle.store.keys.UserRole;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.ObjectStores;
import dev.aisle.store.pending.Inbox;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.users.UserName;
import dev.aisle.store.users.Users;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "demo", header = "Build the demo shop, or your own feed, and serve it.")
final class DemoCommand extends Subcommand {
    private static final String WELCOME = """

            Storefront       {address}/
            Console          {address}/console/   (log in as demo, password {password})
            API              {address}
            Publishable key  {key}
            Secret key       {secret}
            Store            {store}

            Try, in another terminal:
            {examples}
            Ctrl-C stops the demo and removes its store.
            """;

    private static final String SHOP_EXAMPLES = """
              curl '{address}/v1/search?q=rain+jacket&rows=3&fl=title,sale_price&api_key={key}'
              curl '{address}/v1/autocomplete?q=sleeping+b&api_key={key}'
              curl '{address}/v1/facets?q=tent&facets=brand,color&api_key={key}'
              curl '{address}/v1/search' -H 'X-API-Key: {key}' \
            -d '{"q":"boots","filters":{"size":{"values":["42"]},"sale_price":{"to":150}},"fl":["title","sale_price"]}'
            """;

    private static final String FEED_EXAMPLES = """
              curl '{address}/v1/search?q=&rows=3&api_key={key}'
              curl '{address}/v1/autocomplete?q=s&api_key={key}'
              curl '{address}/v1/facets?facets=brand,color&api_key={key}'
            """;

    @Parameters(arity = "0..1", paramLabel = "FEED")
    private @Nullable String feed;

    @Option(names = "--settings", paramLabel = "FILE")
    private @Nullable Path settingsFile;

    @Option(names = "--base-url", paramLabel = "URL")
    private @Nullable String baseUrl;

    @Option(names = "--currency", paramLabel = "CODE")
    private @Nullable String currency;

    @Mixin
    ListenOptions listen = new ListenOptions();

    @Override
    void run() throws IOException {
        try (var scratch = new Scratch(shell);
                var feeds = new FeedArguments(shell);
                ObjectStore store = ObjectStores.folder(scratch.folder("store"));
                LocalGateway gateway = listen.bind(shell)) {
            if (feed == null)
                DemoVisits.post(
                        Inbox.of(store, IndexName.DEFAULT), shell.clock().instant());
            BuildResult built = ForegroundBuild.run(shell, store, request(feeds, scratch));
            shell.print(ForegroundBuild.summary(built));
            if (feed != null) {
                for (String note : built.report().shop().notes(DemoCommand::optionFor)) {
                    shell.print(note);
                }
            }
            var keys = new Keys(store, shell.clock());
            String key = keys.create(KeyKind.PUBLISHABLE);
            String password = HexFormat.of().toHexDigits(new SecureRandom().nextLong());
            // The password is random and dies with the demo, so a slow hash would only delay the start.
            new Users(store, shell.clock(), 1).add(new UserName("demo"), UserRole.ADMIN, password);
            String welcome = WELCOME.replace("{examples}", feed == null ? SHOP_EXAMPLES : FEED_EXAMPLES)
                    .replace("{address}", gateway.address().toString())
                    .replace("{key}", key)
                    .replace("{password}", password)
                    .replace("{secret}", keys.create(KeyKind.SECRET))
                    .replace("{store}", store.location());
            try (var functions = new LocalFunctions(shell, store, scratch)) {
                functions.start();
                var site = new DemoSite(functions, feed == null ? "Demo shop" : "Your shop", key);
                gateway.start(site, new FailureReporter(shell)::report, shell::warn);
                for (String line : welcome.lines().toList()) {
                    shell.print(line);
                }
                shell.terminal().flush();
                gateway.await();
            }
        }
    }

    private BuildRequest request(FeedArguments feeds, Scratch scratch) throws IOException {
        Settings settings = settings();
        if (feed != null)
            return BuildRequest.of(IndexName.DEFAULT, feeds.named(List.of(feed)))
                    .withSettings(settings);
        Path shop = scratch.path().resolve("demo-shop.jsonl");
        DemoShop.writeFeed(shop);
        return BuildRequest.of(IndexName.DEFAULT, List.of(FileSource.of("The demo shop", Files.newInputStream(shop))))
                .withSettings(settings);
    }

    /** The file's settings, or else the demo shop's or the defaults, with the options laid over them. */
    private Settings settings() throws IOException {
        Settings usual = feed == null ? DemoShop.settings() : Settings.DEFAULT;
        var json = (ObjectNode) (settingsFile == null ? usual : JsonFiles.readSettings(shell, settingsFile)).json();
        if (currency != null) json.put("currency", currency.toUpperCase(Locale.ROOT));
        if (baseUrl != null) json.put("base_url", baseUrl.contains("//") ? baseUrl : "https://" + baseUrl);
        try {
            return Settings.parse(json);
        } catch (InvalidInputException e) {
            Fault fault = e.faults().getFirst();
            throw new CommandFailure(fault.detail().replace(fault.field() + " =>", optionFor(fault.field())), e);
        }
    }

    private static String optionFor(String setting) {
        return "--" + setting.replace('_', '-');
    }
}
