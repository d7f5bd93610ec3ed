package dev.aisle.cli.sources;

import static dev.aisle.cli.sources.FollowedShop.INDEX;
import static dev.aisle.cli.sources.FollowedShop.SOURCE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.input.Json;
import dev.aisle.store.keys.ApiKey;
import dev.aisle.store.keys.KeyKind;
import dev.aisle.store.keys.Keys;
import dev.aisle.store.keys.UserRole;
import dev.aisle.store.users.UserName;
import dev.aisle.store.users.Users;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Who each publication is by and what it says of itself, from the routes through the builder to the list. */
class AuthorsTest {
    private static final String FEED = "id,title,price\n1,Lamp,30\n2,Rug,90\n3,Vase,15\n4,Mug,5\n";
    private static final String PUBLICATIONS = INDEX + "/publications";

    @AutoClose
    private FollowedShop shop;

    private String ada;

    @BeforeEach
    void follow(@TempDir Path root) throws IOException {
        shop = new FollowedShop(root);
        shop.ok("PUT", SOURCE, "{'kind': 'url', 'url': '%s'}", shop.site.serve("/feed", 200, FEED));
        shop.tick();
        ada = logIn("ada", UserRole.ADMIN);
    }

    @Test
    void batchedChangesNameEveryAuthor() throws IOException {
        String key = key("Warehouse");
        publish("{'campaigns': [{'name': 'Spring', 'hide': ['2']}]}");
        as(
                key,
                "PATCH",
                INDEX + "/products",
                "{'data': [{'product_id': '1', 'size': 'S'}, {'product_id': '3', 'size': 'S'}]}");
        as(key, "DELETE", INDEX + "/products/4", "");
        shop.build();

        assertThat(history(ada))
                .containsExactly(
                        "[ada, the key Warehouse] Added the campaign “Spring”, which hides Rug; 2 products changed and 1 removed",
                        "[the source main] Read a whole catalog from a feed");
    }

    @Test
    void pullsRollbacksAndRecoveryHaveTheirOwnWords() throws IOException {
        as(ada, "PATCH", INDEX + "/products/1", "{'data': {'sale_price': 25}}");
        shop.build();
        shop.site.serve("/feed", 200, FEED + "5,Tent,80\n");
        shop.pull(SOURCE);
        as(ada, "PUT", INDEX + "/recovery", "{'active': true}");
        shop.build();
        as(ada, "POST", PUBLICATIONS + "/1/reactivate", "{'with_catalog': true}");
        shop.build();

        assertThat(history(ada))
                .startsWith(
                        "[ada] Went back to the settings and the products of publication 1; ended recovery mode",
                        "[ada] Started recovery mode",
                        "[the source main] Read a feed: 1 product added and 1 changed",
                        "[ada] Edited Lamp");
    }

    @Test
    void keyWhoseNameHoldsAKeyGoesByItsId() throws IOException {
        String key = key("replaces " + key("old"));
        as(key, "DELETE", INDEX + "/products/4", "");
        shop.build();

        assertThat(history(ada)).startsWith("[the key " + ApiKey.idIn(key) + "] Deleted Mug");
    }

    @Test
    void viewerGetsNoTitleOnceTitlesArePrivate() throws IOException {
        String vic = logIn("vic", UserRole.VIEWER);
        publish("{'campaigns': [{'name': 'Spring', 'hide': ['2']}]}");
        as(ada, "PATCH", INDEX + "/products/1", "{'data': {'cost': 7.77}}");
        shop.build();
        assertThat(history(vic).getFirst()).endsWith("hides Rug; edited Lamp");

        publish("{'private_fields': ['title']}");
        assertThat(history(vic).getFirst()).endsWith("hides the product “2”; edited the product “1”");
        shop.build();
        as(ada, "PUT", INDEX + "/settings", "{'campaigns': [{'pin': {'3': 0}}]}");

        assertThat(history(vic)
                        + as(vic, "GET", INDEX + "/settings/validation", "").toString())
                .contains("the product “3” at position 1")
                .doesNotContain("Rug", "Lamp", "Vase", "7.77");
        assertThat(as(ada, "GET", INDEX + "/settings/validation", "").toString())
                .contains("Vase at position 1");
    }

    private void publish(String settings) throws IOException {
        as(ada, "PUT", INDEX + "/settings", settings);
        as(ada, "POST", PUBLICATIONS, "");
    }

    private List<String> history(String reader) throws IOException {
        return as(reader, "GET", PUBLICATIONS, "")
                .path("data")
                .valueStream()
                .map(each -> each.path("authors").findValuesAsText("label") + " "
                        + each.path("summary").asText())
                .toList();
    }

    private String key(String name) throws IOException {
        String key = new Keys(shop.store, shop.clock).create(KeyKind.WRITER, name, List.of());
        shop.clock.advance(Duration.ofSeconds(3));
        return key;
    }

    private String logIn(String name, UserRole role) throws IOException {
        new Users(shop.store, shop.clock, 1).add(new UserName(name), role, "secret");
        return as("", "POST", "/token", "grant_type=password&password=secret&username=" + name)
                .path("access_token")
                .asText();
    }

    private JsonNode as(String credential, String method, String path, String body) throws IOException {
        var event = FollowedShop.event(method, path, body.replace('\'', '"'));
        event.setHeaders(Map.of("authorization", "Bearer " + credential));
        var reply = shop.write.handleRequest(event, null);
        assertThat(reply.getStatusCode()).as(reply.getBody()).isLessThan(300);
        return Json.MAPPER.readTree(String.valueOf(reply.getBody()));
    }
}
