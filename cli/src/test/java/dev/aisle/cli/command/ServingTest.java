package dev.aisle.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.cli.gateway.LocalGateway;
import dev.aisle.engine.input.Json;
import java.io.IOException;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class ServingTest extends ShellTest {
    private static final Pattern CURL = Pattern.compile("curl '(\\S+)'(?: -H '(\\S+): (\\S+)' -d '(.+)')?\n");

    private Path feed;

    @BeforeEach
    void prepare() throws IOException {
        feed = shell.file("feed.jsonl", "{\"product_id\":\"stool\",\"title\":\"Oak Stool\",\"color\":\"Brown\"}\n");
    }

    @Test
    void everyRequestThatTheDemoSuggestsFindsSomethingAndItsStoreIsRemoved() throws Exception {
        try (var demo = shell.start("demo", "--port", 0)) {
            assertSuggestionsWork(demo.out(), 4);
            assertThat(shell.temporary).isNotEmptyDirectory();
        }
        assertThat(shell.temporary).isEmptyDirectory();
    }

    @Test
    void demoServesAFeedOfYourOwn() throws Exception {
        try (var demo = shell.start("demo", feed, "--port", 0)) {
            assertThat(demo.out()).contains("1 product,");
            assertSuggestionsWork(demo.out(), 3);
        }
    }

    @Test
    void demoSaysWhatItWorkedOutAndHowToGiveTheRest() throws Exception {
        Path export = shell.file("export.csv", "Handle,Title,Variant Price\nmug,Mug,€5.00\n");

        try (var demo = shell.start("demo", export, "--port", 0)) {
            assertThat(demo.out()).contains("Currency: EUR, as the feed says.", "no links", "--base-url");
            assertThat(firstSuggestion(demo.out())).contains("\"currency\":\"EUR\"");
        }
    }

    @Test
    void demoTakesTheAddressAndTheCurrencyAsOptions() throws Exception {
        Path export = shell.file("export.csv", "Handle,Title,Variant Price\nmug,Mug,5.00\n");

        try (var demo = shell.start("demo", export, "--base-url", "shop.example", "--currency", "sek", "--port", 0)) {
            assertThat(firstSuggestion(demo.out()))
                    .contains("\"currency\":\"SEK\"", "https://shop.example/products/mug");
        }
        shell.run("demo", export, "--currency", "kronor", "--port", 0)
                .failed(1, "--currency \"KRONOR\" is not a currency code");
    }

    private static String firstSuggestion(String welcome) throws IOException {
        try (var reply = URI.create(welcome.replaceFirst("(?s).*?curl '([^']*)'.*", "$1"))
                .toURL()
                .openStream()) {
            return new String(reply.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @Test
    void serveAnswersAsSearchPrintsAndHoldsItsPort() throws Exception {
        shell.run("build", feed).succeeded();
        String key = shell.run("keys", "create", "--kind", "secret").succeeded().strip();

        try (var serve = shell.start("serve", "--port", 0)) {
            URI address = URI.create(
                    serve.out().substring(serve.out().indexOf("http://")).strip());
            JsonNode served = send(HttpRequest.newBuilder(address.resolve("/v1/search?q=oak&api_key=" + key)));
            JsonNode printed = shell.run("search", "oak", "--json").json();

            assertThat(served.get("total").asInt()).isOne();
            assertThat(printed.fieldNames()).toIterable().containsExactlyInAnyOrderElementsOf(served::fieldNames);
            assertThat(repeatable(printed)).isEqualTo(repeatable(served));
            shell.run("serve", "--port", address.getPort()).failed(1, "--port");
        }
    }

    /** Only Linux has all of 127.0.0.0/8 by default. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void serveAndDemoListenOnTheHostGivenAndNoOther() throws Exception {
        try (var demo = shell.start("demo", feed, "--host", "127.0.0.2", "--port", 0)) {
            assertThat(demo.out()).contains("http://127.0.0.2:").doesNotContain("127.0.0.1");
            assertSuggestionsWork(demo.out(), 3);
        }
        shell.run("build", feed).succeeded();
        // The port is taken on the default address, so a server that listened there too could not start.
        try (var taken = new ServerSocket(0, 1, LocalGateway.LOOPBACK);
                var serve = shell.start("serve", "--host", "127.0.0.2", "--port", taken.getLocalPort())) {
            String address = "http://127.0.0.2:" + taken.getLocalPort();
            assertThat(serve.out()).contains(address);
            assertThat(send(HttpRequest.newBuilder(URI.create(address + "/v1/health")))
                            .path("status")
                            .asText())
                    .isEqualTo("ok");
        }
    }

    private static JsonNode repeatable(JsonNode reply) {
        return ((ObjectNode) reply).without(List.of("took", "request_id"));
    }

    private static void assertSuggestionsWork(String printed, int count) throws Exception {
        List<MatchResult> suggestions = CURL.matcher(printed).results().toList();
        assertThat(suggestions).hasSize(count);
        for (MatchResult curl : suggestions) {
            var request = HttpRequest.newBuilder(URI.create(curl.group(1)));
            if (curl.group(2) != null) {
                request.header(curl.group(2), curl.group(3)).POST(HttpRequest.BodyPublishers.ofString(curl.group(4)));
            }
            JsonNode reply = send(request);
            int found =
                    reply.path("total").asInt() + reply.at("/completions/title").size();
            assertThat(found).as(curl.group()).isPositive();
        }
    }

    private static JsonNode send(HttpRequest.Builder request) throws Exception {
        try (var client = HttpClient.newHttpClient()) {
            HttpResponse<String> reply = client.send(request.build(), HttpResponse.BodyHandlers.ofString());
            assertThat(reply.statusCode()).as(reply.body()).isEqualTo(200);
            return Json.MAPPER.readTree(reply.body());
        }
    }
}
