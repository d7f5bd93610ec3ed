package dev.aisle.builder.feed.format.json;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.builder.testing.FeedText;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class ShopwareJsonTest {
    private static final String ADMIN = """
            {"total":5,"data":[
              {"apiAlias":"product","id":"v1","parentId":"p1","productNumber":"SW1.1","name":null,"active":null,"price":null,"available":false,
               "optionIds":["o1"],"options":[{"name":"Teal","group":{"name":"Colour"}}]},
              {"apiAlias":"product","id":"p2","parentId":null,"productNumber":"SW2","name":"Old Hat","active":false},
              {"apiAlias":"product","id":"p1","parentId":null,"productNumber":"SW1","name":"Apron","active":true,"available":true,
               "manufacturerId":"m","manufacturer":{"name":"Fjell"},"cover":{"media":{"url":"https://img.example/a.jpg"}},
               "categoryIds":["c"],"categories":[{"name":"Linen","breadcrumb":["Catalogue #1","Kitchen","Linen"]}],
               "properties":[{"name":"Teal","group":{"name":"Colour"}},{"name":"Rust","group":{"name":"Colour"}},{"name":"Loose","group":{"name":"Fit"}}],
               "purchasePrices":[{"gross":7.77}],"customFields":{"note":"SECRET"},
               "price":[{"currencyId":"other","gross":33},{"currencyId":"b7d2554b0ce847cd82f3ac9bd1c0dfca","net":25.2,"gross":29.99,"listPrice":{"gross":39}}],
               "children":[{"id":"v1","parentId":"p1","productNumber":"SW1.1"}]},
              {"apiAlias":"product","id":"v2","parentId":"p1","productNumber":"SW1.2","available":true,
               "price":[{"currencyId":"b7d2554b0ce847cd82f3ac9bd1c0dfca","gross":31}],"options":[{"name":"Rust","group":{"name":"Colour"}}]},
              {"apiAlias":"product","id":"v3","parentId":"p1","productNumber":"SW1.3","active":false}]}
            """;

    @Test
    void variantsAnywhereInTheFileInheritFromTheirProduct() throws IOException {
        FeedText feed = FeedText.read(ADMIN);

        assertThat(feed.fields(
                        "product_id",
                        "product_group_id",
                        "title",
                        "color",
                        "sale_price",
                        "original_price",
                        "availability",
                        "url"))
                .containsExactly(
                        "v1|p1|Apron|Teal|29.99|39|OUT_OF_STOCK|/detail/v1",
                        "v2|p1|Apron|Rust|31||IN_STOCK|/detail/v2");
        assertThat(feed.show("brand", "categories", "cover_image", "custom_attributes"))
                .containsOnly("Fjell|[['Kitchen','Linen']]|https://img.example/a.jpg|{'fit':'Loose'}");
        assertThat(feed.file().leftOut()).containsEntry("hidden", 2L);
        assertThat(feed.records().toString()).doesNotContain("SECRET", "7.77");
        assertThat(feed.warnings()).isEmpty();
    }

    @Test
    void aVariantsOwnFlagOverrulesItsProducts() throws IOException {
        FeedText feed = FeedText.read("""
                {"versionId":"1","id":"p","productNumber":"A","name":"Apron","active":false,"price":[{"gross":5}]}
                {"versionId":"1","id":"on","parentId":"p","productNumber":"A.1","active":true}
                {"versionId":"1","id":"inherits","parentId":"p","productNumber":"A.2","visibilities":[]}
                {"versionId":"1","id":"by-link","productNumber":"B","name":"Bib","active":true,"visibilities":[{"visibility":10}]}
                {"versionId":"1","id":"nowhere","productNumber":"C","name":"Cap","active":true,"visibilities":[]}
                {"versionId":"1","id":"orphan","parentId":"gone","productNumber":"D.1"}
                """);

        assertThat(feed.show("product_id")).containsExactly("on");
        assertThat(feed.warnings()).singleElement().asString().contains("line 6", "the file lacks that product");
    }

    @Test
    void theStoreApiGivesCalculatedPricesAndVariantsWithoutTheirProduct() throws IOException {
        FeedText feed = FeedText.read("""
                {"availableSortings":[{"key":"name-asc"}],"elements":[
                  {"apiAlias":"product","id":"v1","parentId":"p1","productNumber":"SW1.1","name":null,"translated":{"name":"Schürze"},
                   "calculatedPrice":{"unitPrice":20,"listPrice":{"price":25}},"calculatedPrices":[],"categoryTree":["c1"],"optionIds":["o1"],
                   "seoUrls":[{"isCanonical":false,"seoPathInfo":"old"},{"isCanonical":true,"seoPathInfo":"Schuerze/SW1.1"}]},
                  {"apiAlias":"product","id":"p2","productNumber":"SW2","childCount":3,"translated":{"name":"Tuch"},
                   "calculatedPrice":{"unitPrice":9},"calculatedPrices":[{"unitPrice":8,"quantity":10},{"unitPrice":6,"quantity":11}]}]}
                """, "{'base_url':'https://shop.example'}");

        assertThat(feed.fields("title", "sale_price", "original_price", "categories", "url"))
                .containsExactly(
                        "Schürze|20|25||https://shop.example/Schuerze/SW1.1",
                        "Tuch|8|||https://shop.example/detail/p2");
        assertThat(String.join("\n", feed.file().doubts())).contains("categories as ids", "association options.group");
    }

    @Test
    void theFormOfJsonApiIsReadWithoutItsRelationships() throws IOException {
        FeedText feed = FeedText.read("""
                {"data":[{"id":"p1","type":"product","attributes":{"productNumber":"SW1","name":"Apron","stock":0,"isCloseout":false,"price":[{"gross":5}]},
                  "relationships":{}}],"included":[{"id":"t","type":"tax"}]}
                """);

        assertThat(feed.fields("product_id", "title", "sale_price", "availability"))
                .containsExactly("p1|Apron|5|IN_STOCK");
        assertThat(feed.warnings()).singleElement().asString().contains("Accept: application/json");
    }
}
