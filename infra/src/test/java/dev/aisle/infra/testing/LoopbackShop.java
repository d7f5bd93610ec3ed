package dev.aisle.infra.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.security.GeneralSecurityException;
import java.util.Base64;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** A shop that serves a feed behind basic authentication, and signs webhooks as WooCommerce does. Thread-safe. */
public final class LoopbackShop implements AutoCloseable {
    public static final String PASSWORD = "the-feeds-own-password";

    private static final String USERNAME = "aisle";
    private static final String WEBHOOK_SECRET = "what the shop signs with";

    private final HttpServer server =
            HttpServer.create(new InetSocketAddress(InetAddress.ofLiteral("127.0.0.1"), 0), 0);
    private final AtomicInteger requests = new AtomicInteger();
    private volatile String feed = "";

    public record Webhook(Map<String, String> headers, String body) {}

    public LoopbackShop() throws IOException {
        server.createContext("/", this::answer);
        server.start();
    }

    /** Takes JSON Lines. */
    public void offer(String records) {
        feed = records;
    }

    public int requests() {
        return requests.get();
    }

    /** The body of the call that adds the feed as a source. */
    public Map<String, Object> feedSource(int everyMinutes) {
        Object credentials = Map.of("username", USERNAME, "password", PASSWORD);
        return Map.of(
                "kind",
                "url",
                "url",
                address() + "/feed.jsonl",
                "every_minutes",
                everyMinutes,
                "credentials",
                credentials);
    }

    /** The same for a source that is never pulled, and has only its webhooks. */
    public Map<String, Object> webhookSource() {
        return Map.of("kind", "woocommerce", "url", address(), "every_minutes", 0, "webhook_secret", WEBHOOK_SECRET);
    }

    /** Its body has spaces and a letter outside ASCII, so the signature fails if anything on the way rewrites it. */
    public Webhook productUpdated(int id, String name) throws GeneralSecurityException {
        String body = """
                {"id": %d,  "name": "%s", "type": "simple", "status": "publish", "catalog_visibility": "visible",
                 "description": "Für den Garten", "price": "19.00", "regular_price": "19.00", "stock_status": "instock",
                 "date_modified_gmt": "2099-01-01T00:00:00", "permalink": "https://shop.example/?p=%1$d"}
                """.formatted(id, name);
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(WEBHOOK_SECRET.getBytes(UTF_8), mac.getAlgorithm()));
        String signature = Base64.getEncoder().encodeToString(mac.doFinal(body.getBytes(UTF_8)));
        return new Webhook(
                Map.of(
                        "content-type", "application/json",
                        "x-wc-webhook-topic", "product.updated",
                        "x-wc-webhook-signature", signature),
                body);
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private String address() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            requests.incrementAndGet();
            String expected =
                    "Basic " + Base64.getEncoder().encodeToString((USERNAME + ":" + PASSWORD).getBytes(UTF_8));
            if (!expected.equals(exchange.getRequestHeaders().getFirst("authorization"))) {
                exchange.sendResponseHeaders(401, -1);
                return;
            }
            byte[] body = feed.getBytes(UTF_8);
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
        }
    }
}
