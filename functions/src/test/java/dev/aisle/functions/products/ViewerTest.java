package dev.aisle.functions.products;

import static dev.aisle.functions.http.TestingEvents.event;
import static dev.aisle.functions.products.TestingStockroom.PRODUCTS;
import static dev.aisle.functions.products.TestingStockroom.json;
import static dev.aisle.functions.products.TestingStockroom.reply;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.store.keys.UserRole;
import dev.aisle.store.pending.BuildReport;
import dev.aisle.store.pending.Change;
import dev.aisle.store.pending.FeedReports;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.users.UserName;
import dev.aisle.store.users.Users;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ViewerTest extends StockroomTest {
    private String token;

    @BeforeEach
    void logIn() throws IOException {
        new Users(shop.folder, shop.clock, 1).add(new UserName("vi"), UserRole.VIEWER, "secret");
        token = shop.call("POST", "/token", "grant_type=password&username=vi&password=secret", Map.of())
                .json()
                .path("access_token")
                .asText();
    }

    @Test
    void aWrittenCostIsPrivateUnderAnyNameAndAViewerCannotListTheFields() throws IOException {
        shop.write(
                "PATCH", "/tee", "{'cost_price': 7.77, 'custom_attributes': {'Cost': 7.77, 'Supplier': 'Brightco'}}");

        assertThat(view(PRODUCTS + "/tee-s").body()).contains("tee-s").doesNotContain("7.77", "Brightco");
        assertThat(view("/v1/indexes/products/fields").outcome()).isEqualTo("403 802");
    }

    @Test
    void aViewerNeitherSeesNorFiltersOnPrivateFields() throws IOException {
        shop.write("PATCH", "/tee", "{'cost': 7, 'offers': [{'price': 1, 'margin': 0.5}]}");
        shop.log.append(new Change.Publish(
                json("{'private_fields': ['cost', 'offers.margin'], 'allowed_filters': ['size', 'cost']}")));

        for (String rest : List.of("?include=variants", "/tee?include=variants", "/tee-s")) {
            assertThat(view(PRODUCTS + rest).data().toString())
                    .contains("\"price\"")
                    .doesNotContain("cost", "margin");
        }
        assertThat(view(PRODUCTS + "?filter[cost]=7").body().replace("cost", "none"))
                .isEqualTo(view(PRODUCTS + "?filter[none]=7").body());
        assertThat(view(PRODUCTS + "?filter[costs]=7").message()).doesNotContain("did you mean");
        assertThat(view(PRODUCTS + "?filter[brand]=Lumo").outcome()).isEqualTo("403 802");
        assertThat(view(PRODUCTS + "?filter[size]=s").ids()).containsExactly("tee-s");
        assertThat(shop.get("?filter[cost]=7").ids()).containsExactly("tee-s", "tee-m");
    }

    @Test
    void aViewerSeesHowABuildEndedButNotWhatItQuotes() throws IOException {
        BuildReport.of(shop.folder, IndexName.DEFAULT)
                .overwrite(
                        json(
                                "{'outcome': 'refused', 'skipped': 1, 'cause': 'cost 7', 'warnings': ['cost 7'], 'feeds': []}"));

        assertThat(view("/v1/indexes").data().at("/0/last_build"))
                .isEqualTo(json("{'outcome': 'refused', 'skipped': 1}"));
    }

    @Test
    void aViewerSeesTheFiguresOfTheLastFeedButNoneOfItsText() throws IOException {
        String account = "{'name': 'cost.csv', 'origin': 'upload', 'columns': ['cost'], 'listed_rows': 1,"
                + " 'build': {'outcome': 'refused', 'skipped': 1, 'cause': 'cost 7'}}";
        new FeedReports(shop.folder, IndexName.DEFAULT, 0)
                .replace(FeedReports.Kind.FEED, new FeedReports.Entry("f1", json(account), List.of()));

        assertThat(view("/v1/indexes/products/feeds").body())
                .contains("refused")
                .doesNotContain("cost");
        assertThat(view("/v1/indexes/products/feeds/f1/skipped-rows").outcome()).isEqualTo("403 802");
    }

    private TestingStockroom.Reply view(String target) {
        return reply(shop.handler.handleRequest(
                event("GET", target, null, Map.of("authorization", "Bearer " + token)), null));
    }
}
