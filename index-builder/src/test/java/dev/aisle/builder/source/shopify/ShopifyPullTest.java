package dev.aisle.builder.source.shopify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.aisle.builder.source.connector.Pull;
import dev.aisle.builder.source.connector.ShopException;
import dev.aisle.builder.testing.FeedText;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.AbstractThrowableAssert;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShopifyPullTest extends StandInShop {
    @Test
    void writesTheCatalogWithItsMetafieldsCollectionsAndStock() throws IOException {
        var pull = new TestingPull();

        assertThat(connector(ShopifyStandIn.LASTING_TOKEN).pull(pull)).isEqualTo(Pull.Result.WRITTEN);

        FeedText feed = FeedText.read(Files.readString(pull.file()));
        assertThat(feed.fields("product_id", "availability", "custom_attributes/fit", "categories", "url"))
                .containsExactly(
                        "ridge-tee:Red:S%2FM|IN_STOCK|Loose|[['Clothing','Tops'],['Summer']]|https://shop.example/products/ridge-tee",
                        "ridge-tee:Blue:L|OUT_OF_STOCK|Loose|[['Clothing','Tops'],['Summer']]|https://shop.example/products/ridge-tee",
                        "camp-mug|IN_STOCK||[['Mugs'],['Summer']]|https://shop.example/products/camp-mug");
        assertThat(feed.records().getFirst().path("custom_attributes").toString())
                .contains("\"internal.mill\":\"Vik\"", "\"cost\":80.5")
                .doesNotContain("queued");
        assertThat(feed.file().leftOut()).isEqualTo(Map.of("draft", 1L));
        assertThat(pull.seen).isEqualTo(Map.of("1", "ridge-tee", "2", "camp-mug", "3", "next-year"));
        assertThat(pull.isConnected).isTrue();
        assertThat(pull.memo()).isEmpty();
        assertThat(shopify.headersOfDownloads).singleElement().asString().doesNotContain("shpat");
    }

    @Test
    void anUnchangedCatalogGivesTheSameBytes() throws IOException {
        String first = pull(connector());
        inShop("/0/metafields/2").put("value", "done");

        assertThat(pull(connector())).isEqualTo(first);
        assertThat(shopify.operations.get(1).lines).isNotEqualTo(shopify.operations.get(0).lines);
    }

    @Test
    void aProductThatIsScheduledIsNotPublishedYet() throws IOException {
        inShop("/1").put("publishedAt", "2999-01-01T00:00:00Z");

        assertThat(records(pull(connector())).file().leftOut()).containsEntry("unpublished", 1L);
    }

    @Test
    void namesMetaobjectsIfTheAppMayReadThem() throws IOException {
        shopify.metaobjects.addAll((ArrayNode) json("""
                [{'id': '@Metaobject/1', 'handle': 'merino-wool', 'displayName': 'Merino wool'},
                 {'id': '@Metaobject/2', 'handle': 'red', 'displayName': 'Red'}]"""));
        inShop("/0/variants/0/selectedOptions/0").set("optionValue", json("{'linkedMetafieldValue': '@Metaobject/2'}"));
        inShop("/0/metafields/0")
                .put("namespace", "shopify")
                .put("key", "fabric")
                .put("type", "list.metaobject_reference")
                .put("value", json("['@Metaobject/1', '@Metaobject/404']").toString());

        assertThat(records(pull(connector())).fields("product_id", "color", "material"))
                .startsWith("ridge-tee:red:S%2FM|Red|Merino wool");
        shopify.scopes.remove("read_metaobjects");
        assertThat(records(pull(connector())).fields("product_id", "color", "material"))
                .startsWith("ridge-tee:Red:S%2FM|Red|");
    }

    @Test
    void readsAListOfNumbers() throws IOException {
        inShop("/0/metafields/0").put("type", "list.number_integer").put("value", "[30,32]");

        assertThat(records(pull(connector())).fields("custom_attributes/fit")).startsWith("['30','32']");
    }

    @Test
    void aLongOperationIsTakenUpByALaterRunWithAnotherToken() throws IOException {
        var pull = new TestingPull();
        pull.hasTime = false;

        assertThat(connector().pull(pull)).isEqualTo(Pull.Result.UNFINISHED);
        assertThat(pull.memo().toString()).doesNotContain("shpat");
        shopify.expireGrantedTokens();
        assertThat(connector().pull(pull)).isEqualTo(Pull.Result.WRITTEN);
        assertThat(shopify.operations).hasSize(1);
    }

    @Test
    void anOperationThatShopifyHasForgottenIsStartedAgain() throws IOException {
        var pull = new TestingPull();
        pull.memo().put("operation", "gid://shopify/BulkOperation/99");

        assertThat(connector().pull(pull)).isEqualTo(Pull.Result.WRITTEN);
    }

    @Test
    void aTokenThatExpiresIsRenewedOnce() throws IOException {
        ShopifyConnector connector = connector();
        String first = pull(connector);
        shopify.expireGrantedTokens();

        assertThat(pull(connector)).isEqualTo(first);
        assertThat(shopify.grants).isEqualTo(2);
    }

    @Test
    void waitsWhileThrottledButNotForEver() throws IOException {
        shopify.callsToThrottle = 3;
        assertThat(records(pull(connector())).records()).hasSize(3);

        shopify.callsToThrottle = 100;
        assertThatPullFails().hasMessageContaining("keeps throttling");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FAILED INTERNAL_SERVER_ERROR | a fault of Shopify's
            FAILED TIMEOUT               | timed out
            CANCELED                     | was cancelled
            EXPIRED                      | has expired
            """)
    void anOperationThatFailsIsStartedOnceMore(String ending, String cause) throws IOException {
        shopify.pollsUntilDone = 0;
        shopify.endings.addAll(List.of(ending, ending, ending));

        assertThatPullFails().hasMessageContaining(cause);
        assertThat(shopify.headersOfDownloads).isEmpty();
        assertThat(records(pull(connector())).records()).hasSize(3);
    }

    @Test
    void aDeniedOperationNamesTheScope() {
        shopify.endings.add("FAILED ACCESS_DENIED");

        assertThatPullFails().hasMessageContaining("read_products");
    }

    @Test
    void anExpiredLinkTakesANewOperation() throws IOException {
        shopify.linksToExpire = 3;

        assertThatPullFails().hasMessageContaining("expired").hasMessageNotContaining("s1gned");
        assertThat(records(pull(connector())).records()).hasSize(3);
    }

    @Test
    void takesAFileOfTheRightSizeWhateverShopifyCounted() throws IOException {
        shopify.objectsWithoutLines = 2;

        assertThat(records(pull(connector())).records()).hasSize(3);
    }

    @Test
    void refusesAFileThatIsNotWhole() {
        shopify.damage = file -> file.substring(0, file.length() - 9);
        assertThatPullFails().hasMessageContaining("cut off or damaged at line 13");

        shopify.damage = file -> file.substring(0, file.lastIndexOf('\n', file.length() - 2) + 1);
        assertThatPullFails().hasMessageContaining("it has 12 of 13 lines");

        shopify.damage = _ -> "<html>Log in</html>";
        assertThatPullFails().hasMessageContaining("damaged at line 1;");
    }

    @Test
    void aShopWithNoProductsSaysSo() {
        shopify.products.removeAll();

        assertThatPullFails().hasMessageContaining("the shop has no products");
    }

    @Test
    void namesTheLimitOfOperations() throws IOException {
        shopify.pollsUntilDone = Integer.MAX_VALUE;
        for (int other = 0; other < 5; other++) {
            shopify.operations.add(new ShopifyStandIn.Operation(List.of(), "COMPLETED"));
        }

        assertThatPullFails().hasMessageContaining("as many bulk operations as it may");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            301 | NAME.myshopify.com
            402 | frozen
            403 | forbidden
            404 | NAME.myshopify.com
            423 | locked
            500 | has a fault
            """)
    void saysWhatAStatusMeans(int status, String cause) {
        shopify.statusOfShop = status;

        assertThatPullFails().hasMessageContaining(cause);
        assertThatPullFails(ShopifyStandIn.LASTING_TOKEN).hasMessageContaining(cause);
        assertThat(shopify.headersOfDownloads).isEmpty();
    }

    @Test
    void saysWhatIsWrongWithTheCredentials() {
        assertThatPullFails(Map.of()).hasMessageContaining("needs credentials");
        assertThatPullFails(Map.of("access_token", "shpat_wrong"))
                .hasMessageContaining("does not accept the access token");
        assertThatPullFails(Map.of("client_id", "app-17", "client_secret", "shpss_wrong"))
                .hasMessageContaining("does not accept the client_id and client_secret");
        shopify.refusalOfGrants = "app_not_installed";
        assertThatPullFails().hasMessageContaining("not installed");
        shopify.refusalOfGrants = "shop_not_permitted";
        assertThatPullFails().hasMessageContaining("different organizations");
    }

    @Test
    void anAppThatMayNotReadProductsIsNotConnected() throws IOException {
        shopify.scopes.remove("read_products");
        var pull = new TestingPull();

        assertThatThrownBy(() -> connector().pull(pull)).hasMessageContaining("lacks the scope read_products");
        assertThat(pull.isConnected).isFalse();
    }

    @Test
    void aLaterVersionServesUntilItRefusesAQuery() throws IOException {
        shopify.oldestVersion = "2031-01";
        assertThat(records(pull(connector())).records()).hasSize(3);

        shopify.cannedReplies.add("{\"errors\": [{\"message\": \"No such field for shpat_granted2\"}]}");
        assertThatPullFails().hasMessageContainingAll("No such field", "version 2031-01", "upgrade Aisle");
    }

    private AbstractThrowableAssert<?, ?> assertThatPullFails() {
        return assertThatPullFails(ShopifyStandIn.CLIENT);
    }

    private AbstractThrowableAssert<?, ?> assertThatPullFails(Map<String, String> credentials) {
        return assertThatThrownBy(() -> pull(connector(credentials)))
                .isInstanceOf(ShopException.class)
                .hasMessageNotContainingAny("shpat_", "shpss_");
    }
}
