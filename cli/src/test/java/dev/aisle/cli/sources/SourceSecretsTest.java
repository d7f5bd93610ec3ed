package dev.aisle.cli.sources;

import static dev.aisle.cli.sources.FollowedShop.INDEX;
import static dev.aisle.cli.sources.FollowedShop.SOURCE;
import static dev.aisle.store.testing.LoopbackSite.reply;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.store.testing.LoopbackSite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a source may be given, and where its secrets go. */
class SourceSecretsTest {
    private static final String CREDENTIALS = "'credentials': {'username': 'shop', 'password': 'hunter-77'}";

    @AutoClose
    private FollowedShop shop;

    @BeforeEach
    void open(@TempDir Path root) throws IOException {
        shop = new FollowedShop(root);
        shop.site.serve("/feed", exchange -> {
            boolean isLetIn = "token=hunter-88".equals(exchange.getRequestURI().getQuery())
                    && "Basic c2hvcDpodW50ZXItNzc="
                            .equals(exchange.getRequestHeaders().getFirst("Authorization"));
            reply(exchange, isLetIn ? 200 : 401, "id,title\n1,Lamp\n");
        });
    }

    @Test
    void secretsStandOnlyInTheirOwnObjectsAndSurviveAnEditOfWhatIsShown() throws IOException {
        JsonNode saved = shop.ok(
                "PUT", SOURCE, "{'kind': 'url', 'url': '%s?token=hunter-88', %s}", shop.site.at("/feed"), CREDENTIALS);
        shop.ok("PUT", SOURCE, "%s", ((ObjectNode) saved).put("every_minutes", 5));

        assertThat(shop.pull(SOURCE).path("outcome").asText()).isEqualTo("published");
        assertThat(List.of(saved, shop.get(INDEX + "/sources"), shop.get(INDEX)).toString())
                .doesNotContain("hunter");
        assertThat(filesWith("hunter")).hasSize(2).allMatch(name -> name.startsWith("sources/products/main/secrets/"));

        shop.ok("DELETE", SOURCE, "");
        assertThat(filesWith("hunter")).isEmpty();
        assertThat(shop.records("title")).containsExactly("1 Lamp");
    }

    @Test
    void aRoleThatRewritesTheSourceCannotSendItsCredentialsElsewhere() throws IOException {
        shop.ok("PUT", SOURCE, "{'kind': 'url', 'url': '%s', %s}", shop.site.at("/feed"), CREDENTIALS);
        try (var other = new LoopbackSite()) {
            Path stored = shop.folder.resolve("sources/products/main/source.json");
            Files.writeString(
                    stored,
                    Files.readString(stored)
                            .replace(shop.site.at("").toString(), other.at("").toString()));

            assertThat(shop.pull(SOURCE).path("cause").asText()).contains("another server's");
            assertThat(other.requests).isEmpty();
        }
    }

    @Test
    void aPasswordThatIsAlsoAColumnsNameRefusesNoFeed() throws IOException {
        shop.ok(
                "PUT",
                SOURCE,
                "{'kind': 'url', 'url': '%s', 'credentials': {'username': 'me', 'password': 'stock'}}",
                shop.site.serve("/plain", 200, "id,title,stock\n1,Lamp,4\n"));

        assertThat(shop.pull(SOURCE).path("outcome").asText()).isEqualTo("published");
    }

    @Test
    void storedCredentialsCannotBePointedAtAnotherServer() throws IOException {
        shop.ok("PUT", SOURCE, "{'kind': 'url', 'url': '%s', %s}", shop.site.at("/feed"), CREDENTIALS);
        try (var other = new LoopbackSite()) {
            JsonNode moved = shop.ok("PUT", SOURCE, "{'kind': 'url', 'url': '%s'}", other.at("/feed"));
            shop.pull(SOURCE);

            assertThat(moved.path("has_credentials").asBoolean()).isFalse();
            assertThat(other.requests.getFirst()).doesNotContainKey("Authorization");
            assertThat(filesWith("hunter")).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"error\": \"hunter-77 is wrong\"}",
                "{\"error\": \"Basic c2hvcDpodW50ZXItNzc= is wrong\"}",
                "{\"error\": \"no access to /echo?token=hunter%2F88\"}",
                "{\"id\": \"r1\", \"reason\": \"hunter\\/88 has expired\"}",
                "The token hunter/88 has expired\nAsk for another"
            })
    void aSecretThatAReplyRepeatsIsNotQuoted(String reply) throws IOException {
        String url = shop.site.serve("/echo", 200, reply) + "?token=hunter%2F88";
        shop.ok("PUT", SOURCE, "{'kind': 'url', 'url': '%s', %s}", url, CREDENTIALS);

        assertThat(shop.pull(SOURCE).toString()).contains("refused", "***").doesNotContain("hunter", "c2hvcD");
        assertThat(filesWith("hunter")).hasSize(2).allMatch(name -> name.contains("/secrets/"));
    }

    /** Nothing is pulled here. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            url,         ' shop.example/my feed.csv ',                         https://shop.example/my%20feed.csv
            url,         https://me:hunter@shop.example/f,                     https://shop.example/f
            shopify,     my-shop,                                              https://my-shop.myshopify.com
            shopify,     my-shop.myshopify.com/admin/,                         https://my-shop.myshopify.com
            shopify,     admin.shopify.com/store/my-shop/products?a=1,         https://my-shop.myshopify.com
            woocommerce, shop.example/,                                        https://shop.example
            woocommerce, https://shop.example/store/wp-admin/admin.php?page=1, https://shop.example/store
            woocommerce, https://shop.example/wp-json/wc/v3/,                  https://shop.example
            """)
    void anAddressMayBePastedAsPeopleFindIt(String kind, String pasted, String url) throws IOException {
        assertThat(shop.ok("PUT", SOURCE, "{'kind': '%s', 'url': '%s'}", kind, pasted)
                        .path("url")
                        .asText())
                .isEqualTo(url);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'kind': 'url'                                                      | url => is required
            'kind': 'ftp', 'url': 'a.example'                                  | kind => must be one of
            'kind': 'url', 'url': 'file:///hunter'                             | url => must be an http or https address
            'kind': 'url', 'url': 'a.example?key=***'                          | url => has stars
            'kind': 'url', 'url': 'a.example', 'every_minutes': -1             | every_minutes => must be between
            'kind': 'url', 'url': 'a.example', 'credentials': 'me:hunter'      | credentials => must have username and password
            'kind': 'shopify', 'url': 'a', 'credentials': {'token': 'hunter'}  | credentials => must have access_token
            'kind': 'shopify', 'url': 'a', 'credentials': {'access_token': 'hunter\\nx: y'} | a line break
            'kind': 'shopify', 'url': 'a', 'webhook_secret': ['hunter']        | webhook_secret => must be a string
            'kind': 'shopify', 'url': 'a', 'role': 'update'                    | role => must be catalog
            'kind': 'woocommerce', 'url': 'http://ck:hunter@a.example'         | must begin with https
            """)
    void aFaultIsNamedWithoutTheSecret(String fields, String fault) throws IOException {
        var reply = shop.call("PUT", SOURCE, "{%s}", fields);

        assertThat(reply.getStatusCode()).isEqualTo(422);
        assertThat(reply.getBody()).contains(fault).doesNotContain("hunter");
        assertThat(shop.get(INDEX + "/sources").path("data")).isEmpty();
    }

    @Test
    void whatCannotWorkIsWarnedOf() throws IOException {
        shop.ok("PUT", INDEX + "/sources/first", "{'kind': 'url', 'url': 'a.example'}");

        JsonNode second = shop.ok(
                "PUT", SOURCE, "{'kind': 'url', 'url': 'http://b.example', 'webhook_secret': 'x', %s}", CREDENTIALS);

        assertThat(second.path("warnings").toString()).contains("undoes the other's", "has no effect", "unencrypted");
    }

    private List<String> filesWith(String text) throws IOException {
        var found = new ArrayList<String>();
        try (var files = Files.walk(shop.folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (Files.readString(file, ISO_8859_1).contains(text))
                    found.add(shop.folder.relativize(file).toString());
            }
        }
        return found;
    }
}
