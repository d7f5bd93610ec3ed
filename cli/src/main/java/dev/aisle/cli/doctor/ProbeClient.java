package dev.aisle.cli.doctor;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.cli.deploy.StackPart;
import dev.aisle.engine.input.Json;
import dev.aisle.functions.lambda.WriteHandler;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Predicate;

/** Calls a running Aisle until a deadline, and says which part is at fault when a call fails. For one thread. */
final class ProbeClient implements AutoCloseable {
    /** The first call of a function restores a snapshot, and the gateway gives it 30 seconds. */
    private static final Duration TIMEOUT = Duration.ofSeconds(35);

    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(5);

    /** A new route, permission or key may take seconds to work, so a call is retried for an eighth of the time. */
    private static final int SETTLING_SHARE = 8;

    private static final Duration PAUSE = Duration.ofMillis(250);

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(CONNECT_TIMEOUT)
            .build();
    private final String address;
    private final String key;
    private final Clock clock;
    private final Duration settling;
    private final Instant deadline;

    ProbeClient(String address, String key, Clock clock, Duration allowed) {
        this.address = address;
        this.key = key;
        this.clock = clock;
        this.settling = allowed.dividedBy(SETTLING_SHARE);
        this.deadline = clock.instant().plus(allowed);
    }

    /** Returns the reply's JSON once the call succeeds. */
    JsonNode call(String method, String path, String body) throws PartFailure, InterruptedException {
        Instant last = clock.instant().plus(settling);
        while (true) {
            try {
                return send(method, path, body);
            } catch (PartFailure failure) {
                if (clock.instant().isAfter(last) || clock.instant().isAfter(deadline)) throw failure;
            }
            Thread.sleep(PAUSE);
        }
    }

    /** Repeats a call until its reply is the awaited one, and returns the last reply if the time runs out first. */
    JsonNode await(String method, String path, String body, Predicate<JsonNode> awaited)
            throws PartFailure, InterruptedException {
        while (true) {
            JsonNode reply = call(method, path, body);
            if (awaited.test(reply) || clock.instant().isAfter(deadline)) return reply;
            Thread.sleep(PAUSE);
        }
    }

    /** Repeats a {@code GET} until it gets a 404. False if the time runs out first. */
    boolean awaitNotFound(String path) throws PartFailure, InterruptedException {
        while (exchange("GET", path, "").statusCode() != 404) {
            if (clock.instant().isAfter(deadline)) return false;
            Thread.sleep(PAUSE);
        }
        return true;
    }

    @Override
    public void close() {
        http.close();
    }

    private HttpResponse<String> exchange(String method, String path, String body)
            throws PartFailure, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(address + path))
                .method(method, HttpRequest.BodyPublishers.ofString(body))
                .header("content-type", body.startsWith("{") ? "application/json" : "application/octet-stream")
                .header("x-api-key", key)
                .timeout(TIMEOUT)
                .build();
        try {
            return http.send(request, HttpResponse.BodyHandlers.ofString());
        } catch (IOException e) {
            throw new PartFailure(
                    StackPart.GATEWAY,
                    address + " cannot be reached (" + e.getClass().getSimpleName() + "); check the address");
        }
    }

    private JsonNode send(String method, String path, String body) throws PartFailure, InterruptedException {
        HttpResponse<String> reply = exchange(method, path, body);
        JsonNode json = parse(reply.body());
        int status = reply.statusCode();
        if (status / 100 == 2 && (json.isObject() || reply.body().isEmpty())) return json;

        String call = method + " " + path + " got " + status;
        StackPart function = WriteHandler.answers(path) ? StackPart.WRITE : StackPart.SEARCH;
        if (status == 401 && json.has("errors")) {
            throw new PartFailure(
                    function, call + " for a key that was just made; check that this address serves this store");
        }
        if (json.has("errors")) {
            throw new PartFailure(
                    function, call + ": " + json.at("/errors/0/detail").asText());
        }
        // The gateway answers for a function that crashed, timed out or was throttled.
        if (status >= 500) {
            throw new PartFailure(
                    function, call + " from the gateway, so the function did not start or did not answer");
        }
        String cause =
                status == 429 ? "; the throttle is reached" : " with a reply that is not Aisle's; check the address";
        throw new PartFailure(StackPart.GATEWAY, call + cause);
    }

    private static JsonNode parse(String body) {
        try {
            return Json.MAPPER.readTree(body);
        } catch (JsonProcessingException notJson) {
            return Json.MAPPER.missingNode();
        }
    }
}
