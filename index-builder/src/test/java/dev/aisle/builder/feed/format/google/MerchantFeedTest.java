package dev.aisle.builder.feed.format.google;

import static dev.aisle.builder.testing.FeedText.json;
import static dev.aisle.builder.testing.FeedText.read;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aisle.builder.file.BadFileException;
import dev.aisle.builder.testing.FeedText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MerchantFeedTest {
    private static final String ITEM = """
            <g:id>007</g:id><title>Tee &amp; cap</title><g:price>1,020.00 USD</g:price><g:sale_price>15.00 USD</g:sale_price>
            <g:shipping><g:price>4.00 USD</g:price></g:shipping><g:availability>backorder</g:availability>
            <g:product_type>Men &gt; Tops/Tees</g:product_type><g:item_group_id>tee</g:item_group_id><g:size>M</g:size>
            <g:cost_of_goods_sold>3.00 USD</g:cost_of_goods_sold>
            <g:product_detail><g:attribute_name>Fit</g:attribute_name><g:attribute_value>Slim</g:attribute_value></g:product_detail>
            """;
    private static final String RSS_PARTS =
            "<link>https://shop.example/t</link><description><![CDATA[<p>Very soft</p>]]></description>";

    static Stream<String> forms() {
        return Stream.of(
                rss(ITEM + RSS_PARTS),
                "<rdf:RDF xmlns:rdf='r'><channel><items><rdf:Seq/></items></channel><item>" + ITEM + RSS_PARTS
                        + "</item></rdf:RDF>",
                "<feed xmlns='http://www.w3.org/2005/Atom'><title>Shop</title><entry><id>urn:1</id>" + ITEM
                        + "<link rel='self' href='x'/><link href='https://shop.example/t'/><summary>Very <b>soft</b></summary></entry></feed>",
                """
                id\ttitle\tprice\tsale price\tshipping(price)\tavailability\tproduct type\titem group id\tsize\tcost_of_goods_sold\tproduct_detail\tlink\tdescription
                007\tTee & cap\t1,020.00 USD\t15.00 USD\t4.00 USD\tbackorder\tMen > Tops/Tees\ttee\tM\t3.00 USD\tCut:Fit:Slim\thttps://shop.example/t\tVery soft
                """);
    }

    @ParameterizedTest
    @MethodSource("forms")
    void everyFormGivesTheSameRecord(String text) throws IOException {
        FeedText feed = read(text);

        assertThat(feed.file().format()).startsWith("Google Merchant");
        assertThat(feed.records()).singleElement().isEqualTo(json("""
                {'product_id': '007', 'product_group_id': 'tee', 'title': 'Tee & cap', 'description': 'Very soft', 'size': 'M',
                 'url': 'https://shop.example/t', 'categories': [['Men', 'Tops/Tees']], 'sale_price': 15.00, 'original_price': 1020.00,
                 'availability': 'PRE_ORDER', 'custom_attributes': {'cost.cost_of_goods_sold': '3.00 USD', 'fit': 'Slim'}}"""));
    }

    @Test
    void aSalePriceHoldsOnlyInItsPeriod() throws IOException {
        String item =
                "<g:id>%s</g:id><g:price>20</g:price><g:sale_price>15</g:sale_price><g:sale_price_effective_date>%s</g:sale_price_effective_date>";

        FeedText feed = read(rss(
                item.formatted("past", "2001-01-01T00:00-0800/2001-02-01T00:00-0800"),
                item.formatted("now", "2001-01-01/2999-01-01"),
                item.formatted("later", "2998-01-01/2999-01-01")));

        assertThat(feed.show("sale_price", "original_price")).containsExactly("20|", "15|20", "20|");
    }

    @Test
    void googlesTaxonomyStandsInForAMissingProductTypeUnlessItIsANumber() throws IOException {
        String item = "<g:id>%s</g:id><g:google_product_category>%s</g:google_product_category>";

        assertThat(read(rss(item.formatted("a", "Food, Drink > Tea"), item.formatted("b", "2271")))
                        .show("categories"))
                .containsExactly("[['Food, Drink','Tea']]", "");
    }

    @Test
    void toleratesHtmlEntitiesAndControlCharacters() throws IOException {
        assertThat(read(rss("<g:id>a</g:id><title>Caf&eacute;\u000Btable</title>"))
                        .show("title"))
                .containsExactly("Café table");
    }

    @Test
    void readsNoEntityThatADocumentTypeDeclares(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("private.txt"), "private words");
        String doctype = "<!DOCTYPE rss SYSTEM '%s' [<!ENTITY outer SYSTEM '%s'><!ENTITY inner 'x'>]>"
                .formatted(folder.resolve("absent.dtd").toUri(), file.toUri());

        FeedText feed = read(doctype
                + rss(
                        "<g:id>a</g:id><title>&outer;</title>",
                        "<g:id>b</g:id><title>&inner;</title>",
                        "<g:id>c</g:id>"));

        assertThat(feed.show("product_id")).containsExactly("c");
        assertThat(feed.rowWarnings()).hasSize(2).allMatch(warning -> warning.contains("is not read"));
    }

    @Test
    void skipsAnItemWithoutAnIdOrOverTheLimitAndNamesItsLine() throws IOException {
        FeedText feed = read(rss(
                "<g:price>1</g:price>", "<g:id>a</g:id><title>" + "x".repeat(1 << 20) + "</title>", "<g:id>b</g:id>"));

        assertThat(feed.show("product_id")).containsExactly("b");
        assertThat(String.join("\n", feed.warnings()))
                .contains("item 1 (line 2): the item has no g:id", "item 2 (line 3): the item is over the limit");
    }

    @Test
    void refusesAFeedCutAnywhere() {
        String whole = rss("<g:id>a</g:id>", "<g:id>b</g:id><!-- c --><title><![CDATA[x]]> &amp; y</title>");
        for (int length = whole.indexOf("<item>"); length < whole.length(); length++) {
            String cut = whole.substring(0, length);
            assertThatThrownBy(() -> read(cut), cut)
                    .isInstanceOf(BadFileException.class)
                    .hasMessageContaining("cut off");
        }
    }

    @Test
    void refusesXmlThatIsBrokenTooDeepTooLargeOrNoProductFeed() {
        assertThatThrownBy(() -> read(rss("<g:id>a & b</g:id>"))).hasMessageContaining("line 2: broken XML");
        assertThatThrownBy(() -> read(rss("<a>".repeat(100)))).hasMessageContaining("limit (64)");
        assertThatThrownBy(() -> read(rss("<!--" + "x".repeat(17 << 20) + "-->")))
                .hasMessageContaining("limit of 16 MiB");
        assertThatThrownBy(() -> read("<urlset><url/></urlset>")).hasMessageContaining("not a Google Merchant feed");
        assertThatThrownBy(() -> read("<feed><entry><id>1</id><title>News</title></entry></feed>"))
                .hasMessageContaining("no g:id");
    }

    private static String rss(String... items) {
        return Stream.of(items)
                .map(item -> "<item>" + item + "</item>\n")
                .collect(joining(
                        "",
                        "<rss xmlns:g='http://base.google.com/ns/1.0'><channel><title>Shop</title>\n",
                        "</channel></rss>"));
    }
}
