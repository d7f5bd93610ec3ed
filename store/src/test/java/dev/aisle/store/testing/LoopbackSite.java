package dev.aisle.store.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A web server whose pages a test sets, and which keeps the headers of each request. */
public final class LoopbackSite implements AutoCloseable {
    public final List<Headers> requests = new CopyOnWriteArrayList<>();

    private final Map<String, HttpHandler> pages = new ConcurrentHashMap<>();
    private final ExecutorService threads = Executors.newVirtualThreadPerTaskExecutor();
    private final HttpServer server;

    public LoopbackSite() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.setExecutor(threads);
        server.createContext("/", exchange -> {
            requests.add(exchange.getRequestHeaders());
            try (exchange) {
                pages.getOrDefault(exchange.getRequestURI().getPath(), other -> reply(other, 404, "no such page"))
                        .handle(exchange);
            }
        });
        server.start();
    }

    /** {@code headers} are names and values in turn. */
    public static void reply(HttpExchange exchange, int status, String body, String... headers) throws IOException {
        for (int i = 0; i < headers.length; i += 2) {
            exchange.getResponseHeaders().add(headers[i], headers[i + 1]);
        }
        byte[] bytes = body.getBytes(UTF_8);
        exchange.sendResponseHeaders(status, bytes.length == 0 ? -1 : bytes.length);
        exchange.getResponseBody().write(bytes);
    }

    public URI serve(String path, HttpHandler page) {
        pages.put(path, page);
        return at(path);
    }

    public URI serve(String path, int status, String body, String... headers) {
        return serve(path, exchange -> reply(exchange, status, body, headers));
    }

    public URI at(String path) {
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + path.replace(" ", "%20"));
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
