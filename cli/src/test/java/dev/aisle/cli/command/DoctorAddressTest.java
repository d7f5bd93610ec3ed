package dev.aisle.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.aisle.cli.deploy.StackPart;
import dev.aisle.cli.doctor.AddressCheck;
import dev.aisle.cli.doctor.Finding;
import dev.aisle.store.object.ObjectStores;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DoctorAddressTest extends ShellTest {
    private static final Map<StackPart, String> LOG_GROUPS =
            Map.of(StackPart.SEARCH, "search-log", StackPart.WRITE, "write-log", StackPart.BUILDER, "builder-log");

    private int calls;

    @BeforeEach
    void buildShop() throws IOException {
        shell.run("build", shell.file("feed.csv", "id,title\n1,Mug\n")).succeeded();
        shell.run("keys", "create", "--kind", "publishable").succeeded();
    }

    @Test
    void itTriesEveryPartAndLeavesTheStoreAsItWas() throws Exception {
        List<Path> before = files();
        String keys = shell.run("keys", "list").succeeded();

        try (var serve = shell.start("serve", "--port", 0)) {
            assertThat(shell.run("doctor", "--address", serve.address(), "--json")
                            .json()
                            .findValuesAsText("subject"))
                    .contains("gateway", "write function", "builder", "search function");
        }

        assertThat(files()).isEqualTo(before);
        assertThat(shell.run("keys", "list").succeeded()).isEqualTo(keys);
    }

    @Test
    void whatIsNoAddressIsRefused() {
        shell.run("doctor", "--address", "search.example.com").failed(1, "such as https://");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GET /v1/health     | 200 | <html>Welcome</html>                 | gateway         | not Aisle's
            GET /v1/health     | 429 | {"message": "Too Many Requests"}     | gateway         | the throttle
            GET /v1/health     | 500 | {"message": "Internal Server Error"} | search function | did not answer. Its log group is search-log
            PUT .*/parts/1     | 503 | {"errors": [{"detail": "denied"}]}   | write function  | denied. Its log group is write-log
            PUT .*/parts/1     | 401 | {"errors": [{"detail": "no key"}]}   | write function  | serves this store
            GET .*/probe       | 200 | {"state": "waiting"}                 | builder         | long builds. Its log group is builder-log
            POST /v1/search    | 200 | {"total": 0}                         | search function | does not find "kettle"
            GET /v1/indexes/[^/]* | 200 | {"pending_changes": 1}            | builder         | did not publish the change
            """)
    void aFaultIsLaidOnItsPart(String call, int status, String body, String part, String text) throws Exception {
        List<Path> before = files();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.ofLiteral("127.0.0.1"), 0), 0);
        server.createContext("/", exchange -> {
            boolean broken = (exchange.getRequestMethod() + " " + exchange.getRequestURI()).matches(call);
            reply(exchange, broken ? status : 200, broken ? body : working());
        });
        server.start();
        String address = "http://127.0.0.1:" + server.getAddress().getPort();
        List<Finding> findings;
        try {
            findings = new AddressCheck(address, ObjectStores.folder(shell.store), LOG_GROUPS, Clock.systemUTC())
                    .run(Duration.ofMillis(300));
        } finally {
            server.stop(0);
        }

        assertThat(findings)
                .filteredOn(finding -> finding.level() == Finding.Level.FAULT)
                .singleElement()
                .satisfies(fault -> {
                    assertThat(fault.subject()).isEqualTo(part);
                    assertThat(fault.text()).contains(text);
                });
        assertThat(files()).isEqualTo(before);
        assertThat(shell.run("keys", "list").succeeded()).doesNotContain("secret");
    }

    /** What an installation answers at each step when it works. */
    private String working() {
        return """
                {"state": "finished", "build": {"outcome": "published"}, "total": 1, "pending_changes": 0, "last_build": %d}""".formatted(calls++);
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> files = Files.walk(shell.store)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    private static void reply(HttpExchange exchange, int status, String body) throws IOException {
        try (exchange) {
            exchange.sendResponseHeaders(status, body.length());
            exchange.getResponseBody().write(body.getBytes(UTF_8));
        }
    }
}
