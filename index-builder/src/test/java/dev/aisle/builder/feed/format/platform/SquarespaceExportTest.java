package dev.aisle.builder.feed.format.platform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.builder.testing.FeedText;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class SquarespaceExportTest {
    private static final String EXPORT = """
            Product ID [Non Editable],Variant ID [Non Editable],Product Page,Product URL,Title,SKU,Option Name 1,Option Value 1,Price,Sale Price,On Sale,Stock,Visible
            p1,v1,store,pine,Pine Candle,A1,Size,S,14.00,9.00,No,Unlimited,Yes
            ,v2,,,,A2,Size,L,20.00,15.00,Yes,0,
            p2,v3,store,fir,Fir Candle,B1,Size,S,14.00,0.00,No,5,No
            ,v4,,,,B2,Size,L,20.00,0.00,No,5,
            """;

    @Test
    void theLinkHoldsTheStoresPage() throws IOException {
        assertThat(FeedText.read(EXPORT, "{'base_url':'https://shop.example'}").show("url"))
                .containsOnly("https://shop.example/store/p/pine");
        assertThat(FeedText.read(EXPORT).show("url")).containsOnly("/store/p/pine");
    }

    @Test
    void aProductsRowIsItsFirstVariant() throws IOException {
        assertThat(FeedText.read(EXPORT)
                        .fields("product_id", "product_group_id", "title", "size", "sale_price", "availability"))
                .containsExactly("v1|p1|Pine Candle|S|14|IN_STOCK", "v2|p1|Pine Candle|L|15|OUT_OF_STOCK");
    }
}
