package dev.aisle.infra.app;

import static dev.aisle.infra.app.HandlerCalls.SCHEDULE;
import static dev.aisle.infra.app.HandlerCalls.build;
import static dev.aisle.infra.app.HandlerCalls.invoke;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.aisle.builder.lambda.BuildHandler;
import dev.aisle.builder.lambda.PullHandler;
import dev.aisle.functions.lambda.WriteHandler;
import dev.aisle.functions.log.Log;
import dev.aisle.infra.testing.LoopbackShop;
import dev.aisle.store.object.ObjectPage;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.ObjectStores;
import dev.aisle.store.source.Sources;
import dev.aisle.store.testing.ManualClock;
import dev.aisle.store.testing.ObservedStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The calls that the real handlers make on the store for sources.
 *
 * @param pullWithoutSources those of the schedule in an empty store
 * @param holdersOfThePassword the keys of the objects in which the feed's password stood
 */
record SourceCalls(
        List<String> write,
        List<String> pull,
        List<String> builder,
        List<String> pullWithoutSources,
        List<String> holdersOfThePassword) {
    private static final String INDEX = "/v1/indexes/products";
    private static final String FEED = INDEX + "/sources/shop";
    private static final String PLATFORM = INDEX + "/sources/secrets";

    /** A shop adds two sources, is pulled on schedule and on demand, sends a webhook, and removes one source and its index. */
    static SourceCalls ofAConnectedShop(Path folder) throws IOException, GeneralSecurityException {
        var clock = new ManualClock();
        ObjectStore store = ObjectStores.folder(folder.resolve("store"));
        var written = new ObservedStore(store);
        var pulled = new ObservedStore(store);
        var built = new ObservedStore(store);
        var pull = new PullHandler(pulled, folder, clock, Map.of("AISLE_ALLOW_PRIVATE_SOURCES", "true"));
        try (var shop = new LoopbackShop();
                var write = new WriteHandler(written, clock, Log.problemsOnly(_ -> {}), folder);
                var builder = new BuildHandler(built, folder, clock)) {
            invoke(pull, SCHEDULE);
            List<String> withoutSources = pulled.takeCalls();

            shop.offer("{\"product_id\": \"a\", \"title\": \"Mug\"}");
            send(write, "PUT", FEED, shop.feedSource(60));
            assertThat(invoke(pull, SCHEDULE)).contains("\"building\"");
            clock.advance(Duration.ofHours(1));
            build(builder, SCHEDULE);

            shop.offer("{\"product_id\": \"a\", \"title\": \"Cup\"}");
            send(write, "PUT", FEED, shop.feedSource(0));
            send(write, "POST", FEED + "/pulls", Map.of("force", true));
            assertThat(invoke(pull, Files.readString(Path.of("../events/pull-requested.json"))))
                    .contains("\"building\"");
            clock.advance(Duration.ofMinutes(20));
            build(builder, SCHEDULE);
            send(write, "GET", INDEX + "/sources", Map.of());

            send(write, "PUT", PLATFORM, shop.webhookSource());
            LoopbackShop.Webhook webhook = shop.productUpdated(7, "Trowel");
            HandlerCalls.send(write::answerTrusted, "POST", PLATFORM + "/webhook", webhook.headers(), webhook.body());
            assertThat(invoke(pull, SCHEDULE)).contains("\"applied\"");
            build(builder, SCHEDULE);
            List<String> holders = holdersOfThePassword(folder.resolve("store"));

            send(write, "DELETE", PLATFORM, Map.of());
            send(write, "DELETE", INDEX, Map.of());
            invoke(builder, SCHEDULE);
            assertThat(store.listAll(Sources.ROOT))
                    .extracting(ObjectPage.Item::key)
                    .isEmpty();
            return new SourceCalls(written.takeCalls(), pulled.takeCalls(), built.takeCalls(), withoutSources, holders);
        }
    }

    private static void send(WriteHandler write, String method, String path, Object body) throws IOException {
        HandlerCalls.send(write::answerTrusted, method, path, Map.of(), new ObjectMapper().writeValueAsString(body));
    }

    private static List<String> holdersOfThePassword(Path store) throws IOException {
        var keys = new ArrayList<String>();
        try (Stream<Path> files = Files.walk(store)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (new String(Files.readAllBytes(file), UTF_8).contains(LoopbackShop.PASSWORD)) {
                    keys.add(store.relativize(file).toString());
                }
            }
        }
        return keys;
    }
}
