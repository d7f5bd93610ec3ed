package dev.aisle.builder.source.connector;

import static dev.aisle.store.testing.LoopbackSite.reply;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aisle.store.testing.LoopbackSite;
import dev.aisle.store.testing.ManualClock;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShopClientTest {
    private static final Map<String, String> CREDENTIALS = Map.of("username", "shop", "password", "hunter-77");
    private static final Duration ALLOWED = Duration.ofMinutes(10);
    private static final int MOST_BYTES = 1 << 20;

    private final ManualClock clock = new ManualClock();

    @AutoClose
    private final LoopbackSite site = new LoopbackSite();

    @AutoClose
    private ShopClient client = client(AddressGuard.LOCAL, ALLOWED);

    @TempDir
    Path folder;

    ShopClientTest() throws IOException {}

    @Test
    void credentialsFollowARedirectOnTheirServerButNotToAnotherOrBack() throws IOException {
        try (var other = new LoopbackSite()) {
            site.serve("/old", 301, "", "Location", "new feeds/a");
            site.serve(
                    "/new feeds/a",
                    302,
                    "",
                    "Location",
                    other.serve(
                                    "/b",
                                    307,
                                    "",
                                    "Location",
                                    site.serve("/c", 200, "id").toString())
                            .toString());

            assertThat(download(site.at("/old"))).hasContent("id");
            assertThat(site.requests)
                    .extracting(headers -> headers.containsKey("Authorization"))
                    .containsExactly(true, true, false);
            assertThat(other.requests.getFirst()).doesNotContainKey("Authorization");
        }
    }

    @Test
    void aRedirectThatLosesTheCredentialsSaysSo() throws IOException {
        try (var other = new LoopbackSite()) {
            fails(
                    site.serve("/a", 302, "", "Location", other.serve("/b", 401, "") + "?sig=hunter-77"),
                    "follow no redirect to another server");
        }
    }

    @Test
    void aRedirectLoopOrARedirectToAFileIsNamed() {
        fails(site.serve("/a", 302, "", "Location", "/a?again"), "redirects in a loop");
        assertThat(site.requests).hasSize(11);
        fails(site.serve("/b", 302, "", "Location", "file:///etc/hostname"), "no http or https address");
    }

    @Test
    void aPostFollowsNoRedirect() throws IOException {
        URI uri =
                site.serve("/a", 307, "", "Location", site.serve("/b", 200, "").toString());

        assertThat(client.send(ShopRequest.post(uri, "text/plain", "secret")).status())
                .isEqualTo(307);
        assertThat(site.requests).hasSize(1);
    }

    @Test
    void anErrorNamesTheStatusAndTheRemedyButNotTheQuery() {
        fails(
                URI.create(site.serve("/a", 401, "hunter-77 is wrong") + "?key=hunter-77"),
                "answered 401: it does not accept the credentials");
        fails(site.serve("/b", 500, ""), "answered 500: the server has a fault");
        fails(site.serve("/c", 202, "in preparation"), "may not be ready");
    }

    @Test
    void throttlingIsWaitedOutUnlessTheWaitIsLong() throws IOException {
        URI uri = site.serve(
                "/a", exchange -> reply(exchange, site.requests.size() < 3 ? 429 : 200, "id", "Retry-After", "0"));
        assertThat(download(uri)).hasContent("id");

        fails(site.serve("/b", 429, "", "Retry-After", "3600"), "keeps asking for fewer requests");
        assertThat(site.requests).hasSize(4);
    }

    @Test
    void aReplyThatEndsEarlyIsCutOff() throws IOException {
        fails(
                site.serve("/a", exchange -> {
                    exchange.sendResponseHeaders(200, 100);
                    exchange.getResponseBody().write(new byte[50]);
                    exchange.getResponseBody().flush();
                }),
                "cut off");
        byte[] packed = gzip("id,title\n1,Mug\n".getBytes(UTF_8));
        assertThat(download(gzipped("/whole", packed))).hasContent("id,title\n1,Mug\n");
        fails(gzipped("/part", Arrays.copyOf(packed, packed.length - 9)), "cut off");
    }

    @Test
    void anEndlessReplyStopsAtTheLimitAlsoWhenPacked() throws IOException {
        fails(
                site.serve("/a", exchange -> {
                    exchange.sendResponseHeaders(200, 0);
                    for (int block = 0; block < 100_000; block++) {
                        exchange.getResponseBody().write(new byte[8192]);
                    }
                }),
                "endless, or over the limit of 1 MB");
        fails(gzipped("/b", gzip(new byte[2 * MOST_BYTES])), "over the limit");
    }

    @Test
    void aReplyThatTricklesHasStalled() {
        client.close();
        client = client(AddressGuard.LOCAL, Duration.ofMillis(300));

        fails(trickling(() -> {}), "stalled");
    }

    @Test
    void theDeadlineEndsACallUnderWay() {
        fails(trickling(() -> clock.advance(ALLOWED)), "in the time that a pull has");
    }

    @Test
    void aFunctionSendsNothingToLoopback() {
        client.close();
        client = client(AddressGuard.PUBLIC, ALLOWED);

        fails(site.serve("/a", 200, "id"), "127.0.0.1 is a private or link-local address");
        assertThat(site.requests).isEmpty();
    }

    @Test
    void aLoginPageIsNoJson() {
        assertThatThrownBy(() -> client.send(ShopRequest.get(site.serve("/a", 200, "\n<!doctype html>")))
                        .json())
                .hasMessageContaining("a web page instead of data");
    }

    private ShopClient client(AddressGuard guard, Duration silence) {
        return new ShopClient(guard, clock, ALLOWED, new ShopClient.Limits(silence, MOST_BYTES));
    }

    private Path download(URI uri) throws IOException {
        Path file = folder.resolve("feed");
        client.download(ShopRequest.get(uri).withBasicAuthentication(CREDENTIALS), file)
                .requireSuccess();
        return file;
    }

    private void fails(URI uri, String cause) {
        assertThatThrownBy(() -> download(uri))
                .isInstanceOf(ShopException.class)
                .hasMessageContaining(cause)
                .hasMessageNotContaining("hunter");
    }

    private URI trickling(Runnable meanwhile) {
        return site.serve("/slow", exchange -> {
            exchange.sendResponseHeaders(200, 0);
            for (int i = 0; i < 2000; i++) {
                exchange.getResponseBody().write('a');
                exchange.getResponseBody().flush();
                meanwhile.run();
                LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
            }
        });
    }

    private URI gzipped(String path, byte[] body) {
        return site.serve(path, exchange -> {
            exchange.getResponseHeaders().add("Content-Encoding", "gzip");
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
        });
    }

    private static byte[] gzip(byte[] plain) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(packed)) {
            out.write(plain);
        }
        return packed.toByteArray();
    }
}
