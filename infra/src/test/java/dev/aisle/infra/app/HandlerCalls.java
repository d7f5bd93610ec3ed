package dev.aisle.infra.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.amazonaws.services.lambda.runtime.Context;
import com.amazonaws.services.lambda.runtime.LambdaRuntime;
import com.amazonaws.services.lambda.runtime.RequestStreamHandler;
import com.amazonaws.services.lambda.runtime.events.APIGatewayV2HTTPEvent;
import com.amazonaws.services.lambda.runtime.events.APIGatewayV2HTTPResponse;
import dev.aisle.builder.lambda.BuildHandler;
import dev.aisle.functions.lambda.SearchHandler;
import dev.aisle.functions.lambda.WriteHandler;
import dev.aisle.functions.log.Log;
import dev.aisle.store.keys.UserRole;
import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.ObjectStores;
import dev.aisle.store.testing.LambdaServer;
import dev.aisle.store.testing.ManualClock;
import dev.aisle.store.testing.ObservedStore;
import dev.aisle.store.users.UserName;
import dev.aisle.store.users.Users;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The calls that each of the real handlers makes on the store, and the builder on Lambda. */
record HandlerCalls(List<String> search, List<String> write, List<String> builder, List<LambdaServer.Call> lambda) {
    private static final String INDEX = "/v1/indexes/products";
    static final String SCHEDULE = "{\"detail-type\": \"Scheduled Event\"}";

    /** A shop drops a feed, logs in, changes products and settings, and is searched and learned from, until there is something to clean up. Then it deletes its index and begins again. */
    static HandlerCalls ofADay(Path folder) throws IOException {
        var clock = new ManualClock();
        Log log = Log.problemsOnly(_ -> {});
        ObjectStore store = ObjectStores.folder(folder.resolve("store"));
        store.create(new ObjectKey("feeds/products/spring catalog.jsonl"), "{\"product_id\": \"a\"}".getBytes(UTF_8));
        new Users(store, clock, 1).add(new UserName("ada"), UserRole.ADMIN, "secret");
        var searched = new ObservedStore(store);
        var written = new ObservedStore(store);
        var built = new ObservedStore(store);
        try (var lambda = new LambdaServer(clock);
                var search = new SearchHandler(searched, clock, log, folder);
                var write = new WriteHandler(written, clock, log, folder);
                var builder = new BuildHandler(built, folder, clock, installedBeside(lambda))) {
            build(builder, Files.readString(Path.of("../events/feed-created.json")));
            manage(write::answerTrusted);
            for (int round = 0; round < 4; round++) {
                send(write::answerTrusted, "PATCH", INDEX + "/products/a", "{'data': {'rating': " + round + "}}");
                clock.advance(Duration.ofHours(7));
                build(builder, SCHEDULE);
            }
            learn(write::answerTrusted, builder);
            send(write::answerTrusted, "PUT", INDEX + "/uploads/u1/parts/1", "id,title\na,Mug\nb,c,d");
            send(write::answerTrusted, "POST", INDEX + "/uploads/u1", "{'parts': 1, 'size': 20}");
            build(builder, Files.readString(Path.of("../events/upload-ordered.json")));
            send(write::answerTrusted, "GET", INDEX + "/feeds", "");
            search.mapPublications();
            send(search::answerTrusted, "POST", "/v1/search", "{'source': 'shop'}");
            send(search::answerTrusted, "GET", "/v1/health", "");
            for (int week = 0; week < 2; week++) {
                send(write::answerTrusted, "PATCH", INDEX + "/products/a", "{'data': {'rating': " + week + "}}");
                clock.advance(Duration.ofDays(8));
                build(builder, SCHEDULE);
            }
            send(write::answerTrusted, "DELETE", INDEX, "");
            send(write::answerTrusted, "PUT", INDEX + "/products/b", "{'data': {'title': 'Bowl'}}");
            send(write::answerTrusted, "PUT", INDEX + "/settings", "{'ignored_words': ['new']}");
            build(builder, SCHEDULE);
            return new HandlerCalls(searched.takeCalls(), written.takeCalls(), built.takeCalls(), lambda.calls());
        }
    }

    private static Map<String, String> installedBeside(LambdaServer lambda) {
        lambda.add("search");
        var environment = new HashMap<>(lambda.environment());
        environment.put("AISLE_SERVING_FUNCTIONS", "search");
        environment.put("AISLE_SERVING_MEMORY_MB", "2048");
        return environment;
    }

    private static void learn(Function<APIGatewayV2HTTPEvent, APIGatewayV2HTTPResponse> write, BuildHandler builder)
            throws IOException {
        send(
                write,
                "POST",
                "/v1/interactions",
                "{'source': 'shop', 'data': [{'type': 'click', 'user_id': 'u', 'product_ids': ['a']}]}");
        send(write, "POST", "/v1/users", "{'data': [{'user_id': 'u', 'country': 'NO'}]}");
        build(builder, SCHEDULE);
        send(write, "DELETE", "/v1/users/u", "");
        build(builder, SCHEDULE);
        send(write, "GET", INDEX + "/analytics", "");
        send(write, "GET", INDEX + "/experiments", "");
    }

    private static void manage(Function<APIGatewayV2HTTPEvent, APIGatewayV2HTTPResponse> write) {
        send(
                write,
                "POST",
                "/access-tokens",
                "{'data': {'type': 'access-tokens', 'attributes': {'username': 'ada', 'password': 'secret'}}}");
        send(write, "POST", "/v1/keys", "{'kind': 'secret'}");
        send(
                write,
                "PUT",
                "/v1/index-mappings",
                "{'data': [{'source': '*', 'store': '*', 'locales': ['*'], 'index': 'products'}]}");
        send(write, "PUT", INDEX + "/settings", "{'ignored_words': ['cheap']}");
        send(write, "POST", INDEX + "/preview", "{}");
        send(write, "POST", INDEX + "/publications", "");
        send(write, "POST", INDEX + "/publications/1/reactivate", "{'with_catalog': true}");
        send(write, "GET", "/v1/indexes", "");
    }

    private static void send(
            Function<APIGatewayV2HTTPEvent, APIGatewayV2HTTPResponse> handler,
            String method,
            String path,
            String body) {
        send(handler, method, path, Map.of(), body.replace('\'', '"'));
    }

    static void send(
            Function<APIGatewayV2HTTPEvent, APIGatewayV2HTTPResponse> handler,
            String method,
            String path,
            Map<String, String> headers,
            String body) {
        var http = APIGatewayV2HTTPEvent.RequestContext.Http.builder()
                .withMethod(method)
                .build();
        APIGatewayV2HTTPResponse reply = handler.apply(APIGatewayV2HTTPEvent.builder()
                .withRequestContext(APIGatewayV2HTTPEvent.RequestContext.builder()
                        .withHttp(http)
                        .build())
                .withRawPath(path)
                .withHeaders(headers)
                .withBody(body)
                .build());
        assertThat(reply.getStatusCode()).as(path + ": " + reply.getBody()).isLessThan(300);
    }

    static void build(BuildHandler builder, String event) throws IOException {
        assertThat(invoke(builder, event)).contains("\"published\"");
    }

    /** Returns the handler's reply. */
    static String invoke(RequestStreamHandler handler, String event) throws IOException {
        // The handler asks its context for a logger and its time, and nothing else.
        var context = (Context) Proxy.newProxyInstance(
                Context.class.getClassLoader(),
                new Class<?>[] {Context.class},
                (_, method, _) -> method.getName().equals("getLogger") ? LambdaRuntime.getLogger() : 900_000);
        var reply = new ByteArrayOutputStream();
        handler.handleRequest(new ByteArrayInputStream(event.getBytes(UTF_8)), reply, context);
        return reply.toString(UTF_8);
    }
}
