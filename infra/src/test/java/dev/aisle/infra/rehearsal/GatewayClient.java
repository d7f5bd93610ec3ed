package dev.aisle.infra.rehearsal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;

/** Calls the emulator's gateway at the address that the deployment printed, with the same headers each time. */
record GatewayClient(URI address, Map<String, String> headers) {
    private static final ObjectMapper JSON = new ObjectMapper();

    static {
        // The address's name may not resolve here, so calls go to loopback and name it in this header.
        System.setProperty("jdk.httpclient.allowRestrictedHeaders", "host");
    }

    GatewayClient with(String header, String value) {
        return new GatewayClient(address, Map.of(header, value));
    }

    /** Requires success. A body of bytes is sent as it is, and any other as JSON. */
    JsonNode call(String method, String target, Object body) throws IOException, InterruptedException {
        HttpResponse<byte[]> reply = send(method, target, body);
        JsonNode json = JSON.readTree(reply.body());
        assertThat(reply.statusCode()).as("%s %s: %s", method, target, json).isBetween(200, 299);
        return json;
    }

    JsonNode get(String target) throws IOException, InterruptedException {
        return call("GET", target, null);
    }

    HttpResponse<byte[]> send(String method, String target, Object body) throws IOException, InterruptedException {
        var request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + address.getPort() + target))
                .timeout(Duration.ofMinutes(1))
                .header("host", address.getAuthority());
        headers.forEach(request::header);
        switch (body) {
            case null -> request.method(method, HttpRequest.BodyPublishers.noBody());
            case byte[] bytes ->
                request.method(method, HttpRequest.BodyPublishers.ofByteArray(bytes))
                        .setHeader("content-type", headers.getOrDefault("content-type", "application/octet-stream"));
            default ->
                request.method(method, HttpRequest.BodyPublishers.ofByteArray(JSON.writeValueAsBytes(body)))
                        .header("content-type", "application/json");
        }
        try (var http =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build()) {
            return http.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
        }
    }
}
