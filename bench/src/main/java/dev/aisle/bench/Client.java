package dev.aisle.bench;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.input.Json;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.jspecify.annotations.Nullable;

/** Calls a served shop over HTTP, as a storefront does. Thread-safe. */
final class Client implements AutoCloseable {
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private final URI address;
    private final String key;

    Client(URI address, String key) {
        this.address = address;
        this.key = key;
    }

    /** Throws if the request is refused. */
    JsonNode post(String route, JsonNode body) throws IOException, InterruptedException {
        return send("POST", route, body);
    }

    /** Throws if the request is refused. */
    JsonNode send(String method, String route, @Nullable JsonNode body) throws IOException, InterruptedException {
        String text = body == null ? "" : body.toString();
        HttpRequest request = HttpRequest.newBuilder(address.resolve(route))
                .header("X-API-Key", key)
                .method(method, HttpRequest.BodyPublishers.ofString(text))
                .build();
        HttpResponse<byte[]> response = http.send(request, HttpResponse.BodyHandlers.ofByteArray());
        JsonNode reply = Json.MAPPER.readTree(response.body());
        if (response.statusCode() >= 300) {
            throw new IOException(route + " refused " + Json.quote(text) + ": "
                    + reply.path("message").asText());
        }
        return reply;
    }

    /** A bare connection to the same shop, with the same key. The caller closes it. */
    RawConnection connect() throws IOException {
        return new RawConnection(address, key);
    }

    @Override
    public void close() {
        http.close();
    }
}
