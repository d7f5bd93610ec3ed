package dev.aisle.builder.feed.format.json;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.builder.testing.FeedText;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class PlatformJsonTest {
    @Test
    void wooCommercesHiddenProductsAndPaidFilesStayOut() throws IOException {
        FeedText feed = FeedText.read("""
                {"id":1,"name":"Song","price":"3","catalog_visibility":"search","purchase_note":"SECRET","post_password":"SECRET","downloads":[{"file":"SECRET"}]}
                {"id":2,"name":"Spare","price":"3","catalog_visibility":"hidden","variations":[{"id":3,"price":"4"}]}
                {"id":4,"name":"Soon","price":"3","catalog_visibility":"visible","status":"future"}
                {"id":5,"name":"Font","price":"3","downloads":1200}
                """);

        assertThat(feed.show("title", "downloads")).containsExactly("Song|", "Font|1200");
        assertThat(feed.records().toString()).doesNotContain("SECRET");
        assertThat(feed.file().leftOut()).containsEntry("hidden", 2L);
        assertThat(feed.file().columns()).containsEntry("purchase_note", "ignored");
    }

    @Test
    void algoliasLevelsGiveTheDeepestPaths() throws IOException {
        FeedText feed = FeedText.read("""
                {"objectID":"a","name":"A","price":1,"hierarchical_categories":{"lvl0":"Bags","lvl1":"Bags > Wallets"}}
                {"objectID":"b","name":"B","price":1,"categories":["Bags","Totes","Sale"],"hierarchicalCategories":{"lvl0":["Bags","Gifts"],"lvl1":["Bags > Totes"]}}
                {"objectID":"c","name":"C","price":1,"categories":{"lvl0":"Hats","lvl1":null}}
                """);

        assertThat(feed.show("categories"))
                .containsExactly("[['Bags','Wallets']]", "[['Gifts'],['Bags','Totes'],['Sale']]", "[['Hats']]");
        assertThat(feed.warnings()).isEmpty();
    }

    @Test
    void algoliasColourAndDiscountAreRead() throws IOException {
        FeedText feed = FeedText.read("""
                {"objectID":"a","name":"A","color":{"original_name":"moss","filter_group":"green;#008000"},"price":{"value":80,"discounted_value":56,"on_sales":true}}
                {"objectID":"b","name":"B","price":{"value":80,"discounted_value":56,"on_sales":false}}
                {"objectID":"c","name":"C","price":{"value":80,"discounted_value":0}}
                """);

        assertThat(feed.fields("color", "sale_price", "original_price")).containsExactly("moss|56|80", "|80|", "|80|");
    }
}
