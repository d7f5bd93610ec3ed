package dev.aisle.builder.lambda;

import static dev.aisle.builder.testing.TestingShop.lamps;
import static dev.aisle.builder.testing.TestingShop.put;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.aisle.builder.service.BuildJob;
import dev.aisle.builder.testing.TestingShop;
import dev.aisle.engine.events.Interaction;
import dev.aisle.engine.events.LogItem;
import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.request.Person;
import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.pending.ChangeLog;
import dev.aisle.store.pending.Inbox;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.StoreLayout;
import dev.aisle.store.testing.ManualClock;
import dev.aisle.store.testing.ObservedStore;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The builder behind its queue. A small server notes what it asks of SQS, and the test delivers the messages. */
class QueuedBuilderTest {
    private static final String POINTER = StoreLayout.pointer(IndexName.DEFAULT).value();

    private final ManualClock clock = new ManualClock();
    private final List<JsonNode> requests = new CopyOnWriteArrayList<>();
    private HttpServer sqs;
    private TestingShop shop;
    private ObservedStore store;
    private int writes;

    @BeforeEach
    void openShop(@TempDir Path root) throws IOException {
        shop = new TestingShop(root);
        shop.build(lamps(3));
        store = new ObservedStore(shop.store());
        sqs = HttpServer.create(new InetSocketAddress(InetAddress.ofLiteral("127.0.0.1"), 0), 0);
        sqs.createContext("/", this::answer);
        sqs.start();
    }

    @AfterEach
    void stopQueue() {
        sqs.stop(0);
    }

    @Test
    void aChangeIsPublishedWithNoCallToTheQueue() throws IOException {
        write();

        assertThat(outcome(send(sample("queued-change")))).isEqualTo("published");
        assertThat(shop.served()).hasSize(4);
        assertThat(requests).isEmpty();
    }

    @Test
    void theBucketsTestMessageIsNoWork() throws IOException {
        assertThat(deliver("{\"Service\": \"Amazon S3\", \"Event\": \"s3:TestEvent\"}", 1)
                        .path("builds"))
                .isEmpty();
        assertThat(store.takeCalls()).isEmpty();
    }

    @Test
    void aNewProcessSurvivesAFirstCallToTheStoreThatTimesOut() throws IOException {
        write();
        var first = new AtomicBoolean(true);
        store.before(_ -> {
            if (first.getAndSet(false)) throw new IOException("the store did not answer in time");
        });

        assertThat(outcome(deliver(changeEvent(1), 1))).isEqualTo("published");
    }

    @Test
    void underUnbrokenWritesEachCallHandsOverToTheNextUntilAllArePublished() throws IOException {
        write();
        writeDuringEachBuild();

        assertThat(outcome(deliver(changeEvent(1), 1))).isEqualTo("published");
        assertThat(outcome(deliver(takeReminder(), 1))).isEqualTo("published");
        store.before(_ -> {});
        assertThat(outcome(deliver(takeReminder(), 1))).isEqualTo("published");

        assertThat(writes).isGreaterThan(3);
        assertThat(shop.served()).hasSize(3 + writes);
        assertThat(requests).isEmpty();
    }

    @Test
    void aReminderOfWhatAnotherCallHasPublishedStartsNoSecondBuilder() throws IOException {
        write();
        deliver(changeEvent(1), 1);
        write();

        assertThat(outcome(deliver(Delivery.reminderOf(new BuildJob.Changes(IndexName.DEFAULT, 1, false)), 1)))
                .isEqualTo("superseded");
    }

    @Test
    void underUnbrokenWritesTheScheduleStillLearnsAndCleansUp() throws IOException {
        write();
        writeDuringEachBuild();
        Inbox inbox = Inbox.of(shop.store(), IndexName.DEFAULT);
        inbox.post(clock.instant(), List.of(click()));

        JsonNode build = deliver(sample("schedule").toString(), 1).at("/builds/0");

        assertThat(build.has("deleted_objects")).isTrue();
        assertThat(inbox.isEmpty()).isTrue();
        assertThat(shop.manifest().contents().learned()).isNotNull();
        store.before(_ -> {});
        deliver(takeReminder(), 1);
        assertThat(shop.served()).hasSize(3 + writes);
    }

    @Test
    void theScheduleCleansUpAfterABuildThatFailed() throws IOException {
        write();
        store.before(call -> {
            if (call.startsWith("upload ")) throw new IOException("the store is down");
        });
        var log = new ArrayList<String>();

        assertThatIOException().isThrownBy(() -> send(sample("schedule"), log));

        assertThat(log).singleElement().asString().contains("deleted_objects", "the store is down");
    }

    @Test
    void aRetryPublishesWhatWasLeftToItsFirstTry() throws IOException {
        write();
        store.before(call -> {
            if (writes == 1 && call.equals("replace " + POINTER)) write();
            else if (writes == 2 && call.startsWith("upload ")) throw new IOException("the store is down");
        });

        assertThatIOException().isThrownBy(() -> deliver(changeEvent(1), 1));
        assertThat(requests).singleElement().satisfies(request -> {
            assertThat(request.path("ReceiptHandle").asText()).isEqualTo("AQEBexample");
            assertThat(request.path("VisibilityTimeout").asInt()).isEqualTo(60);
        });
        store.before(_ -> {});

        assertThat(outcome(deliver(changeEvent(1), 2))).isEqualTo("published");
        assertThat(shop.served()).hasSize(5);
    }

    @Test
    void aFeedThatPublishesOneChangeHandsOverTheNext() throws IOException {
        store.upload(
                new ObjectKey("feeds/products/spring catalog.jsonl"),
                Files.write(shop.root().resolve("feed"), lamps(4)));
        write();
        store.before(call -> {
            if (writes == 1 && call.equals("replace " + POINTER)) write();
        });

        deliver(sample("feed-created").toString(), 1);

        assertThat(outcome(deliver(changeEvent(1), 1))).isEqualTo("superseded");
        assertThat(outcome(deliver(takeReminder(), 1))).isEqualTo("published");
        assertThat(shop.served()).hasSize(6);
    }

    /** Each build takes forty seconds, and misses one write. */
    private void writeDuringEachBuild() {
        store.before(call -> {
            if (call.equals("replace " + POINTER)) {
                clock.advance(Duration.ofSeconds(40));
                write();
            }
        });
    }

    private void write() throws IOException {
        writes++;
        new ChangeLog(shop.store(), IndexName.DEFAULT, clock).append(put("w" + writes, "Written"));
    }

    private static JsonNode click() throws IOException {
        JsonNode click = Json.MAPPER.readTree("{\"type\": \"click\", \"product_ids\": [\"p00001\"]}");
        return new LogItem.Acted(
                        new Person(Person.Kind.USER, "shopper").key(), Input.read(click, "click", Interaction::read))
                .json();
    }

    private String takeReminder() {
        assertThat(requests).hasSize(1);
        return requests.removeFirst().path("MessageBody").asText();
    }

    private static String changeEvent(int number) throws IOException {
        JsonNode event = sample("change-logged");
        ((ObjectNode) event.at("/Records/0/s3/object"))
                .put("key", StoreLayout.change(IndexName.DEFAULT, number).value());
        return event.toString();
    }

    private JsonNode deliver(String body, int receiveCount) throws IOException {
        JsonNode event = sample("queued-change");
        ((ObjectNode) event.at("/Records/0"))
                .put("body", body)
                .putObject("attributes")
                .put("ApproximateReceiveCount", Integer.toString(receiveCount));
        return send(event);
    }

    private JsonNode send(JsonNode event) throws IOException {
        return send(event, new ArrayList<>());
    }

    private JsonNode send(JsonNode event, List<String> log) throws IOException {
        String address = "http://127.0.0.1:" + sqs.getAddress().getPort();
        var environment = Map.of(
                "AISLE_BUILD_QUEUE",
                address + "/0/builds",
                "AWS_ENDPOINT_URL_SQS",
                address,
                "AISLE_SERVING_MEMORY_MB",
                "2048");
        var reply = new ByteArrayOutputStream();
        try (var handler = new BuildHandler(store, shop.scratch(), clock, environment)) {
            handler.handleRequest(
                    new ByteArrayInputStream(Json.MAPPER.writeValueAsBytes(event)), reply, new LoggingContext(log));
        }
        return Json.MAPPER.readTree(reply.toByteArray());
    }

    private static JsonNode sample(String name) throws IOException {
        return Json.MAPPER.readTree(Path.of("../events", name + ".json").toFile());
    }

    private static String outcome(JsonNode reply) {
        return reply.at("/builds/0/outcome").asText();
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            JsonNode request = Json.MAPPER.readTree(exchange.getRequestBody());
            requests.add(request);
            byte[] digest = MessageDigest.getInstance("MD5")
                    .digest(request.path("MessageBody").asText().getBytes(UTF_8));
            byte[] body = "{\"MD5OfMessageBody\": \"%s\"}"
                    .formatted(HexFormat.of().formatHex(digest))
                    .getBytes(UTF_8);
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
        } catch (NoSuchAlgorithmException e) {
            throw new IOException(e);
        }
    }
}
