package dev.aisle.cli.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import com.amazonaws.services.lambda.runtime.events.APIGatewayV2HTTPResponse;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.builder.build.BuildRequest;
import dev.aisle.builder.build.IndexBuilder;
import dev.aisle.builder.build.context.BuildProgress;
import dev.aisle.builder.file.FileSource;
import dev.aisle.builder.service.BuildService;
import dev.aisle.cli.simulation.Errands.Feed;
import dev.aisle.cli.simulation.Errands.Logged;
import dev.aisle.cli.simulation.Errands.Moment;
import dev.aisle.cli.simulation.Errands.Reactivation;
import dev.aisle.cli.simulation.Errands.Write;
import dev.aisle.engine.input.Json;
import dev.aisle.functions.http.HttpApiEvents;
import dev.aisle.functions.lambda.SearchHandler;
import dev.aisle.functions.lambda.WriteHandler;
import dev.aisle.functions.log.Log;
import dev.aisle.store.pending.Change;
import dev.aisle.store.pending.ChangeLog;
import dev.aisle.store.publication.GarbageCollector;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.ManifestId;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;

/** A process with the real handlers in it, which starts again with nothing whenever it is killed. It checks each answer against the model. */
final class Actor implements Closeable {
    private static final String PRODUCTS = "/v1/indexes/products/products";
    private static final List<String> METHODS = List.of("POST", "PUT", "PATCH", "PATCH", "DELETE");
    private static final int IDS = 24;

    private final Model model;
    private final Scheduler scheduler;
    private final Path scratch;
    private final Random random;
    private final Supplier<Machine.Fault> faults;
    private Machine machine;
    private WriteHandler write;
    private SearchHandler search;
    private BuildService builder;
    private long lastServed;

    Actor(Model model, Scheduler scheduler, Path scratch, long seed, Supplier<Machine.Fault> faults) {
        this.model = model;
        this.scheduler = scheduler;
        this.scratch = scratch;
        this.random = new Random(seed);
        this.faults = faults;
    }

    void write() throws IOException {
        write(METHODS.get(random.nextInt(METHODS.size())));
    }

    void put() throws IOException {
        write("PUT");
    }

    private void write(String method) throws IOException {
        var errand = new Write(method, "v" + random.nextInt(IDS), random.nextInt(1_000_000), model.now());
        begin(errand);
        boolean inBody = errand.method().equals("POST");
        String body = errand.method().equals("DELETE") ? "" : "{\"data\":" + errand.fields() + "}";
        int status = write.answerTrusted(
                        HttpApiEvents.of(errand.method(), inBody ? PRODUCTS : PRODUCTS + "/" + errand.id(), "", body))
                .getStatusCode();
        model.count("write " + status / 100 + "xx");
        if (status < 300 && model.log.contains(errand)) {
            return;
        }
        assertThat(status).as("%s, which is not in the log", errand).isIn(400, 404, 503);
        if (status != 503) {
            assertThat(model.log).doesNotContain(errand);
            assertThat(model.catalogsSince(errand.began(), errand.began().head()))
                    .as("a reason to refuse %s", errand)
                    .anyMatch(catalog -> !errand.isValidIn(catalog));
        }
    }

    void readProducts() throws IOException {
        Moment began = model.now();
        begin(null);
        JsonNode reply = answer(write.answerTrusted(HttpApiEvents.of("GET", PRODUCTS, "page[limit]=100", "")));
        if (reply != null) {
            model.count("products read");
            assertThat(model.catalogsSince(began, began.head())).contains(byId(reply.get("data")));
        }
    }

    void search() throws IOException {
        begin(null);
        JsonNode reply = answer(search.answerTrusted(
                HttpApiEvents.of("POST", "/v1/search", "", "{\"rows\":100,\"dedupe_product_group_id\":false}")));
        if (reply != null) {
            model.count("searched");
            long publication = reply.get("publication").asLong();
            assertThat(publication).isGreaterThanOrEqualTo(lastServed);
            assertThat(byId(reply.get("products"))).isEqualTo(model.recordsOf(publication));
            lastServed = publication;
        }
    }

    void build() throws IOException {
        begin(null);
        tolerate(() -> builder.applyChanges(IndexName.DEFAULT, false));
    }

    /** Half of the feeds are near the published catalog, so that its segments are reused. */
    void buildFeed() throws IOException {
        Moment began = model.now();
        Map<String, ObjectNode> records =
                new TreeMap<>(began.publication() == 0 ? Map.of() : model.recordsOf(began.publication()));
        for (int changes = began.publication() == 0 || random.nextBoolean() ? IDS : 1; changes > 0; changes--) {
            new Write("PUT", "v" + random.nextInt(IDS), random.nextInt(1_000_000), began).applyTo(records);
        }
        begin(new Feed(records, began));
        Path feed = Files.write(
                Files.createTempFile(scratch, "feed", ".jsonl"),
                records.values().stream().map(ObjectNode::toString).toList());
        BuildRequest request =
                BuildRequest.of(IndexName.DEFAULT, List.of(FileSource.of(feed))).withForce(true);
        tolerate(() -> new IndexBuilder(machine.store, scratch, scheduler.clock).build(request, BuildProgress.NONE));
    }

    void reactivate() throws IOException {
        List<ManifestId> kept = model.current().kept().toList();
        Logged errand = new Reactivation(kept.get(random.nextInt(kept.size())).number(), model.now());
        begin(errand);
        tolerate(() -> {
            var change =
                    new Change.Reactivate(((Reactivation) errand).publication(), Json.MAPPER.createObjectNode(), true);
            new ChangeLog(machine.store, IndexName.DEFAULT, scheduler.clock).append(change);
            assertThat(model.log).contains(errand);
        });
    }

    void sweep() throws IOException {
        begin(null);
        tolerate(() -> new GarbageCollector(machine.store, IndexName.DEFAULT, scheduler.clock).run());
    }

    boolean isDead() {
        return machine.dead;
    }

    boolean survives(Work work) throws IOException {
        work.run();
        return !isDead();
    }

    /** Does nothing for some turns first. */
    void after(int mostTurns, Work work) throws IOException {
        for (int turns = random.nextInt(mostTurns); turns > 0; turns--) {
            scheduler.pause(false);
        }
        work.run();
    }

    @Override
    public void close() throws IOException {
        if (machine != null) {
            write.close();
            search.close();
            builder.close();
        }
    }

    private void begin(Object errand) throws IOException {
        if (machine == null || machine.dead) {
            model.count("started");
            close();
            machine = new Machine(model, scheduler, faults);
            Log log = Log.problemsOnly(_ -> {});
            write = new WriteHandler(machine.store, scheduler.clock, log, scratch);
            search = new SearchHandler(machine.store, scheduler.clock, log, scratch);
            builder = new BuildService(machine.store, scratch, scheduler.clock, null);
            lastServed = 0;
        }
        machine.errand = errand;
    }

    private void tolerate(Work work) {
        try {
            work.run();
        } catch (IOException e) {
            model.count("gave up");
        }
    }

    /** Null for a 503, the only refusal that a valid read may get. */
    private static JsonNode answer(APIGatewayV2HTTPResponse reply) throws IOException {
        assertThat(reply.getStatusCode()).as(reply.getBody()).isIn(200, 503);
        return reply.getStatusCode() == 503 ? null : Json.MAPPER.readTree(reply.getBody());
    }

    private static Map<String, ObjectNode> byId(JsonNode records) {
        var byId = new TreeMap<String, ObjectNode>();
        for (JsonNode record : records) {
            record.properties().removeIf(field -> field.getKey().startsWith("_"));
            assertThat(byId.put(record.get("product_id").asText(), (ObjectNode) record))
                    .isNull();
        }
        return byId;
    }

    interface Work {
        void run() throws IOException;
    }
}
