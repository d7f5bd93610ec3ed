package dev.aisle.infra.rehearsal;

import static dev.aisle.infra.rehearsal.EmulatedAccount.STACK;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.aisle.infra.testing.LoopbackShop;
import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.ObjectStores;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;

/**
 * A shop's life with one stack, step by step, through the emulator's gateway and bucket. Each step builds on those before
 * it. {@code infra/rehearse} runs this, and names the launcher, the emulator, the feed and a folder for the logs.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class StackRehearsal {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String INDEX = "/v1/indexes/products";
    private static final String FEED_SOURCE = INDEX + "/sources/feed";
    private static final String FUNCTION = "AWS::Lambda::Function";
    private static final String PASSWORD = "a password for the rehearsal";

    private final Path feed = setting("feed");
    private final Path folder = setting("folder");
    private EmulatedAccount account;
    private LoopbackShop shop;
    private String records;
    private String store;
    private GatewayClient anyone;
    private GatewayClient shopper;
    private GatewayClient server;
    private GatewayClient admin;

    @BeforeAll
    void openAccount() throws Exception {
        shop = new LoopbackShop();
        account = new EmulatedAccount(setting("launcher"), setting("ministack"), folder);
    }

    @AfterAll
    void closeAccount() {
        if (shop != null) shop.close();
        if (account != null) account.close();
    }

    @Test
    @Order(10)
    void aFirstDeploymentOfTheUnchangedTemplatePrintsKeysAndPassesTheDoctor() throws Exception {
        EmulatedAccount.Result deployed = account.aisle("deploy", "--yes");
        String printed = deployed.succeeded();

        assertThat(deployed.err()).contains("builder: published the change", "Aisle works");
        assertThat(JSON.readTree(account.aws
                        .stacks
                        .getTemplate(request -> request.stackName(STACK))
                        .templateBody()))
                .isEqualTo(account.template);
        store = printed("Store", printed);
        anyone = new GatewayClient(URI.create(printed("Address", printed)), Map.of());
        shopper = anyone.with("x-api-key", printed("Publishable key", printed));
        server = anyone.with("x-api-key", printed("Secret key", printed));
        assertThat(server.get("/v1/indexes").path("data")).isEmpty();
        assertThat(anyone.send("GET", "/v1/indexes", null).statusCode()).isEqualTo(401);
    }

    @Test
    @Order(20)
    void aFeedThatIsDroppedIntoTheBucketIsPublishedAndGetsIntoTheSnapshots() throws Exception {
        String first = account.liveVersion(searchFunction());
        try (ObjectStore bucket = ObjectStores.open(store, account.aws.environment())) {
            bucket.upload(new ObjectKey("feeds/spring " + feed.getFileName()), feed);
        }

        Await.until(
                "the builder has moved the alias",
                () -> !account.liveVersion(searchFunction()).equals(first));
        account.live(searchFunction());

        JsonNode local = JSON.readTree(
                account.aisle("build", feed, "--store", localStore(), "--json").succeeded());
        assertThat(search("").path("total").asInt())
                .isPositive()
                .isEqualTo(local.path("products").asInt());
    }

    @Test
    @Order(30)
    void searchesFindWhatTheyFindOnALaptop() throws Exception {
        String title = search("").at("/products/0/title").asText();

        for (String q :
                List.of(title, title.substring(title.lastIndexOf(' ') + 1), title.replaceFirst("[aeiou]", ""))) {
            JsonNode local = JSON.readTree(account.aisle("search", q, "--store", localStore(), "--json")
                    .succeeded());
            JsonNode deployed = server.get("/v1/search?q=" + URLEncoder.encode(q, UTF_8));
            assertThat(deployed.path("products")).as(q).isNotEmpty().isEqualTo(local.path("products"));
            assertThat(deployed.path("total")).isEqualTo(local.path("total"));
            System.out.printf("\"%s\" finds %s products%n", q, deployed.path("total"));
        }
    }

    @Test
    @Order(31)
    void aTitleIsCompletedAndAFacetCountsWhatItsFilterFinds() throws Exception {
        String title = search("").at("/products/0/title").asText();
        JsonNode completed = shopper.call(
                "POST",
                "/v1/autocomplete",
                Map.of("q", title.substring(0, title.length() - 1), "completion_fields", List.of("title")));
        assertThat(completed.at("/completions/title").findValuesAsText("text")).contains(title);

        JsonNode brand = shopper.call("POST", "/v1/facets", Map.of("facets", List.of("brand")))
                .at("/facets/0/values/0");
        Object filters = Map.of("brand", Map.of("values", List.of(brand.path("value"))));
        assertThat(shopper.call("POST", "/v1/search", Map.of("filters", filters))
                        .path("total")
                        .asInt())
                .isPositive()
                .isEqualTo(brand.path("count").asInt());
    }

    @Test
    @Order(32)
    void thePagesComeThroughTheGatewayCompressedAndForAnySite() throws Exception {
        String page = new String(anyone.send("GET", "/console", null).body(), UTF_8);
        Matcher script = Pattern.compile("/assets/[\\w.-]+\\.js").matcher(page);
        assertThat(script.find()).as(page).isTrue();

        for (String path : List.of(script.group(), "/v1/openapi.json")) {
            HttpResponse<byte[]> packed = anyone.with("accept-encoding", "gzip").send("GET", path, null);
            assertThat(new GZIPInputStream(new ByteArrayInputStream(packed.body())).readAllBytes())
                    .isEqualTo(anyone.send("GET", path, null).body());
        }
        assertThat(anyone.with("origin", "https://shop.example")
                        .send("GET", "/v1/search", null)
                        .headers()
                        .allValues("access-control-allow-origin"))
                .containsExactly("*");
    }

    @Test
    @Order(40)
    void writtenProductsAreFoundAndEachIdReachesItsOwn() throws Exception {
        for (String id : List.of("q 1", "q 1?50% off#")) {
            server.call("PUT", INDEX + "/products", Map.of("data", List.of(product(id, "Quillon Parasol"))));
        }
        awaitTotal("quillon", 2);

        server.call("DELETE", INDEX + "/products?id=q+1%3F50%25+off%23", null);
        awaitTotal("quillon", 1);
        assertThat(server.get(INDEX + "/products/q%201").findValuesAsText("product_id"))
                .containsExactly("q 1");
    }

    @Test
    @Order(50)
    void anAdminLogsInAndUploadsAFeedInPartsAsTheConsoleDoes() throws Exception {
        account.aisleReading(PASSWORD, "users", "add", "staff", "--role", "admin", "--password-stdin", "--store", store)
                .succeeded();
        Object attributes = Map.of("username", "staff", "password", PASSWORD);
        JsonNode login = anyone.call(
                "POST", "/access-tokens", Map.of("data", Map.of("type", "access-tokens", "attributes", attributes)));
        admin = anyone.with(
                "authorization", "Bearer " + login.findPath("accessToken").asText());

        records = account.aisle("feed", feed).succeeded() + line("z", "Zorbel Hammock");
        byte[] file = gzip(records);
        String upload = INDEX + "/uploads/summer";
        admin.call("PUT", upload + "/parts/1", Arrays.copyOfRange(file, 0, 100));
        admin.call("PUT", upload + "/parts/2", Arrays.copyOfRange(file, 100, file.length));
        admin.call("POST", upload, Map.of("name", "summer.jsonl.gz", "parts", 2, "size", file.length));

        Await.until("the upload is built", () -> admin.get(upload).has("build"));
        assertThat(admin.get(upload).at("/build/outcome").asText()).isEqualTo("published");
        awaitTotal("zorbel", 1);
        assertThat(search("quillon").path("total").asInt()).isZero();
    }

    @Test
    @Order(60)
    void settingsArePublishedAndTakenBack() throws Exception {
        long before = admin.get(INDEX).path("publication").asLong();

        admin.call("PUT", INDEX + "/settings", Map.of("synonyms", List.of(List.of("zorbel", "wuxtry"))));
        admin.call("POST", INDEX + "/publications", null);
        awaitTotal("wuxtry", 1);

        admin.call("POST", INDEX + "/publications/" + before + "/reactivate", null);
        awaitTotal("wuxtry", 0);
    }

    @Test
    @Order(65)
    void aKeyReachesOnlyItsIndexWhichIsDeletedAndMadeAgain() throws Exception {
        String outlet = "/v1/indexes/outlet";
        String search = "/v1/search?engine_id=outlet";
        JsonNode made = admin.call("POST", "/v1/keys", Map.of("kind", "secret", "indexes", List.of("outlet")));
        GatewayClient limited = anyone.with("x-api-key", made.at("/data/key").asText());
        assertThat(limited.send("GET", "/v1/search", null).statusCode()).isEqualTo(403);
        assertThat(limited.send("DELETE", INDEX, null).statusCode()).isEqualTo(403);

        for (String id : List.of("first", "second")) {
            limited.call("PUT", outlet + "/products", Map.of("data", List.of(product(id, "Deck Chair"))));
            Await.until(
                    "the outlet is served",
                    () -> limited.send("GET", search, null).statusCode() == 200);
            assertThat(limited.get(search).findValuesAsText("product_id")).containsExactly(id);

            limited.call("DELETE", outlet, null);
            Await.until(
                    "the outlet is gone",
                    () -> limited.send("GET", search, null).statusCode() == 404);
        }
        try (ObjectStore bucket = ObjectStores.open(store, account.aws.environment())) {
            Await.until(
                    "only the pointer and the tombstone are left",
                    () -> bucket.list(new ObjectKey("indexes/outlet"), null)
                                    .items()
                                    .size()
                            == 2);
        }
    }

    @Test
    @Order(70)
    void theSchedulesEventHasTheBuilderLearn() throws Exception {
        Object click = Map.of("type", "click", "anonymous_id", "visitor", "product_ids", List.of("z"));
        shopper.call("POST", "/v1/interactions", Map.of("data", List.of(click)));
        long before = admin.get(INDEX).path("publication").asLong();

        sendSchedulesEvent("AisleBuilds");

        Await.until(
                "what was learned is published",
                () -> admin.get(INDEX).path("publication").asLong() > before);
    }

    @Test
    @Order(71)
    void thePullFunctionAsDeployedRefusesAFeedOnLoopback() throws Exception {
        String source = INDEX + "/sources/near";
        admin.call("PUT", source, shop.feedSource(0));
        admin.call("POST", source + "/pulls", Map.of());

        Await.until("the pull has ended", () -> admin.get(source).hasNonNull("last_pull"));
        assertThat(admin.get(source).at("/last_pull/outcome").asText()).isEqualTo("failed");
        assertThat(admin.get(source).at("/last_pull/cause").asText()).contains("private");
        assertThat(shop.requests()).isZero();
        admin.call("DELETE", source, null);
    }

    @Test
    @Order(72)
    void theSchedulesEventHasAFeedPulledAndPublished() throws Exception {
        allowPrivateSources();
        shop.offer(records + line("v", "Vantrel Lantern"));
        admin.call("PUT", FEED_SOURCE, shop.feedSource(60));

        sendSchedulesEvent("AislePulls");

        awaitTotal("vantrel", 1);
        Await.until("the source tells of it", () -> admin.get(FEED_SOURCE).hasNonNull("last_pull"));
        assertThat(admin.get(FEED_SOURCE).at("/last_pull/outcome").asText()).isEqualTo("published");
    }

    @Test
    @Order(73)
    void aPullOnDemandBringsTheShopsNextFeed() throws Exception {
        shop.offer(records + line("o", "Ombrisk Cooler"));

        admin.call("POST", FEED_SOURCE + "/pulls", Map.of());

        awaitTotal("ombrisk", 1);
        assertThat(search("vantrel").path("total").asInt()).isZero();
    }

    @Test
    @Order(74)
    void aWebhookReachesSearchOnlyWithItsSignature() throws Exception {
        String path = admin.call("PUT", INDEX + "/sources/woo", shop.webhookSource())
                .path("webhook_path")
                .asText();
        LoopbackShop.Webhook webhook = shop.productUpdated(9001, "Plimquat Trowel");
        var platform = new GatewayClient(anyone.address(), webhook.headers());

        assertThat(platform.send(
                                "POST",
                                path,
                                webhook.body().replace("19.00", "1.00").getBytes(UTF_8))
                        .statusCode())
                .isEqualTo(401);
        platform.call("POST", path, webhook.body().getBytes(UTF_8));

        awaitTotal("plimquat", 1);
    }

    @Test
    @Order(80)
    void aSecondDeploymentChangesAnOptionAndKeepsTheAddressTheKeysAndTheCatalog() throws Exception {
        String printed =
                account.aisle("deploy", "--yes", "--search-memory", 1536).succeeded();

        assertThat(printed("Address", printed)).isEqualTo(anyone.address().toString());
        assertThat(printed).doesNotContain("key ");
        assertThat(account.live(searchFunction()).log()).anyMatch(line -> line.endsWith("-Xmx384m"));
        assertThat(search("zorbel").path("total").asInt()).isOne();
        assertThat(admin.get("/v1/indexes").findValuesAsText("name"))
                .contains("products")
                .noneMatch(name -> name.startsWith("doctor"));
    }

    @Test
    @Order(90)
    void theDoctorNamesAFunctionThatFailsAndItsLogGroup() throws Exception {
        String write = account.resource(FUNCTION, "AisleWrite");
        account.functions.setBroken(write, true);
        EmulatedAccount.Result result = account.aisle("doctor", "--address", anyone.address());
        account.functions.setBroken(write, false);

        assertThat(result.status()).as(result.err()).isOne();
        assertThat(result.out())
                .contains("fault    write function: ", account.resource("AWS::Logs::LogGroup", "AisleWriteLog"));
    }

    @Test
    @Order(91)
    void noFunctionHasLoggedADefectOrACredential() throws IOException {
        assertThat(account.functions.logs())
                .anyMatch(line -> line.contains("\"snapshot\":\"renewed\""))
                .anyMatch(line -> line.contains("\"FailingSources\":0"))
                .noneMatch(line -> line.contains(LoopbackShop.PASSWORD))
                .noneMatch(Pattern.compile("\"level\":\"ERROR\"|\"snapshot\":\"failed\"")
                        .asPredicate());
    }

    @Test
    @Order(100)
    void deletingTheStackEndsTheServiceAndLeavesTheBucket() throws Exception {
        account.aws.stacks.deleteStack(request -> request.stackName(STACK));
        Await.until(
                "the stack is gone",
                () -> account.aws.stacks.describeStacks().stacks().stream()
                        .noneMatch(stack -> stack.stackName().equals(STACK)));

        assertThat(account.aws.lambda.listFunctions().functions()).isEmpty();
        assertThat(shopper.send("GET", "/v1/search", null).statusCode()).isEqualTo(404);
        assertThat(account.aisle("search", "zorbel", "--store", store).succeeded())
                .contains("Zorbel Hammock");
    }

    private JsonNode search(String q) throws Exception {
        return shopper.call("POST", "/v1/search", Map.of("q", q, "fl", List.of("title")));
    }

    private void awaitTotal(String q, int total) throws Exception {
        Await.until(q + " finds " + total, () -> search(q).path("total").asInt() == total);
    }

    /** The schedules themselves would take minutes. */
    private void sendSchedulesEvent(String queueId) throws IOException {
        String event = Files.readString(Path.of("../events/schedule.json"));
        String queue = account.resource("AWS::SQS::Queue", queueId);
        account.aws.queues.sendMessage(request -> request.queueUrl(queue).messageBody(event));
    }

    /** The template has no option for this, so the deployed function is changed. */
    private void allowPrivateSources() {
        String pull = account.resource(FUNCTION, "AislePull");
        var variables = new HashMap<>(account.aws
                .lambda
                .getFunctionConfiguration(request -> request.functionName(pull))
                .environment()
                .variables());
        variables.put("AISLE_ALLOW_PRIVATE_SOURCES", "true");
        account.aws.lambda.updateFunctionConfiguration(
                request -> request.functionName(pull).environment(environment -> environment.variables(variables)));
    }

    private String searchFunction() {
        return account.resource(FUNCTION, "AisleSearch");
    }

    private Path localStore() {
        return folder.resolve("local-store");
    }

    private static Map<String, String> product(String id, String title) {
        return Map.of("product_id", id, "title", title);
    }

    private static String line(String id, String title) {
        return JSON.valueToTree(product(id, title)) + "\n";
    }

    private static String printed(String label, String output) {
        Matcher line = Pattern.compile("(?m)^" + label + " {2,}(\\S+)$").matcher(output);
        assertThat(line.find()).as("%s in %s", label, output).isTrue();
        return line.group(1);
    }

    private static byte[] gzip(String text) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zipped = new GZIPOutputStream(bytes)) {
            zipped.write(text.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }

    private static Path setting(String name) {
        return Path.of(System.getProperty("rehearsal." + name));
    }
}
