package dev.aisle.builder.feed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.builder.testing.FeedText;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatalogCheckTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SKU,Name,Paid\\n1,Lamp,30                                          | shop gives no product a price
            SKU,Caption,Price\\n1,Lamp,30                                      | shop gives no product a title
            {"id":1,"name":"Lamp","paid":3}                                    | shop gives no product a price
            SKU,Name,Price,Stock\\n1,Lamp,3,0\\n2,Rug,4,0                      | sold out
            SKU,Name,Price,Availability\\n1,A,3,Currently unavailable\\n2,B,4,No longer available | sold out
            SKU,Name,Price,Categories\\n1,Lamp,3,31;12\\n2,Rug,4,              | look like ids, such as "31"
            SKU,Name,Price,Category\\n1,Lamp,3,0a1b2c3d4e5f60718293a4b5c6d7e8f9 | look like ids
            SKU,Name,Price,Category\\n1,Lamp,3,pcat_01HZX3V9K2M4N6P8Q0R2S4T6V8  | look like ids
            {"id":1,"name":"Lamp","price":3,"color":{"hex":"#fff"}}            | has no name or value
            {"id":1,"name":"Lamp","price":3,"categories":[{"id":"x"}]}         | has no name or value
            {"id":1,"name":"Lamp","price":[{"amount":3},{"amount":4}]}         | only the first is kept
            """)
    void aLikelyMisreadingIsWarnedOf(String feed, String warning) throws IOException {
        assertThat(FeedText.read(feed.replace("\\n", "\n") + "\n").warnings())
                .singleElement()
                .asString()
                .contains(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SKU,Name,Price,Stock\\n1,Lamp,,0\\n2,Rug,4,1
            SKU,Name,Price,Category\\n1,Rioja,3,Wine > 2019\\n2,Diary,4,2027
            {"product_id":"returns","title":"Our returns policy"}
            {"id":1,"name":"Lamp","price":3,"images":["a.jpg","b.jpg"],"tags":[{"name":"new"}]}
            """)
    void aSoundCatalogIsNot(String feed) throws IOException {
        assertThat(FeedText.read(feed.replace("\\n", "\n") + "\n").warnings()).isEmpty();
    }

    @Test
    void oneLateRecordWithAPriceIsEnough() throws IOException {
        var feed = new StringBuilder("SKU,Name,Price,Stock\n");
        for (int sku = 0; sku < 1500; sku++) {
            feed.append(sku).append(",Lamp,,0\n");
        }

        assertThat(FeedText.read(feed + "last,Rug,4,1\n").warnings()).isEmpty();
    }

    @Test
    void theWarningComesBeforeThoseOfSingleRows() throws IOException {
        assertThat(FeedText.read("SKU,Name,Created\n1,Lamp,soon\n").warnings())
                .satisfiesExactly(
                        first -> assertThat(first).contains("no product a price"),
                        second -> assertThat(second).contains("line 2"));
    }
}
