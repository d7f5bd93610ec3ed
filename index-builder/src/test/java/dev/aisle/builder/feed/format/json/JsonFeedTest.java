package dev.aisle.builder.feed.format.json;

import static dev.aisle.builder.testing.FeedText.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aisle.builder.file.BadFileException;
import dev.aisle.builder.testing.FeedText;
import java.io.IOException;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonFeedTest {
    private static final String A = "{'id': 'a', 'name': 'Lamp', 'images': [{'src': 'x'}]}";
    private static final String B = "{'id': 'b', 'name': 'Desk'}";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A\nB\n",
                "A\rB\r",
                "A\r\nB",
                "A B",
                "[A,B]",
                "[\nA,\nB,\n]\n",
                "[A]\n[B]",
                "{'products': [A, B]}",
                "{'products': [A]}\n{'products': [B]}",
                "{'name': 'Shop', 'facets': [{'n': 1}], 'items': [A, B], 'total': 2}",
                "{'code': 200, 'data': {'list': [A, B]}}",
                "{'data': {'products': {'edges': [{'node': A}, {'node': B}]}}}",
                "{'hits': {'hits': [{'_id': '1', '_source': A}, {'_id': '2', '_source': B}]}}"
            })
    void findsTheObjectsInEveryLayout(String layout) throws IOException {
        assertThat(read(layout.replace("A", A).replace("B", B)).show("product_id", "title"))
                .containsExactly("a|Lamp", "b|Desk");
    }

    @Test
    void readsIndentedObjectsInARowAndNamesTheLineOfABadOne() throws IOException {
        FeedText feed = read("{\n 'id': 'a'\n}\n{\n 'id': 'b',\n 'price': 'ask'\n}\n7\n");

        assertThat(feed.show("product_id")).containsExactly("a");
        assertThat(String.join("\n", feed.warnings()))
                .contains("item 2 (line 4): price \"ask\"", "item 3 (line 8): the value is not a JSON object");
    }

    @Test
    void aBrokenFirstLineCostsOnlyItself() throws IOException {
        assertThat(read("{'id': 'x', \n" + A + "\n" + B).show("product_id")).containsExactly("a", "b");
    }

    @Test
    void keepsARecordInItsOwnShapeAsSent() throws IOException {
        String record =
                "{'product_id':'a','title':'T','description':'<b>x</b>','name':'n','status':'draft','items':[{'w':1.50}]}";

        assertThat(read(record).records()).singleElement().isEqualTo(json(record));
        assertThat(read("[" + record + "]").show("items")).containsExactly("[{'w':1.50}]");
        assertThat(read("{'product_id': 'a', 'sale_price': '19,90 €'}").show("sale_price"))
                .containsExactly("19.90");
    }

    @Test
    void readsTheUsualKeysAndKeepsTheRest() throws IOException {
        FeedText feed = read("""
                [{'objectID': 7, 'name': 'Lamp', 'brand': {'name': 'Lux'}, 'price': {'amount': '$1,020.50', 'currency': 'USD'},
                  'inStock': false, 'categories': ['Home > Light', {'name': 'Sale'}], 'images': ['a.jpg', 'b.jpg'],
                  '_geoloc': {'lat': 1.5, 'lng': 2}, 'wattHours': [4, 5], 'costPrice': 3, 'supply': {'days': 2, 'margin': 0.4}},
                 {'objectID': 8, 'published': false}]""");

        assertThat(feed.records()).singleElement().isEqualTo(json("""
                {'product_id': '7', 'title': 'Lamp', 'brand': 'Lux', 'sale_price': 1020.50, 'availability': 'OUT_OF_STOCK',
                 'categories': [['Home', 'Light'], ['Sale']], 'cover_image': 'a.jpg', 'location': {'lat': 1.5, 'lon': 2},
                 'wattHours': [4, 5], 'supply': {'days': 2}, 'custom_attributes': {'cost': 3, 'cost.margin': 0.4}}"""));
    }

    @Test
    void nestedVariantsInheritWhatTheyLeaveOpen() throws IOException {
        FeedText feed = read("""
                {'product_id': 'tee', 'title': 'Tee', 'sale_price': 20, 'original_price': 25, 'custom_attributes': {'Fit': 'slim', 'a': 1},
                 'variants': [{'product_id': 'tee-s', 'title': 'Small', 'size': 'S', 'custom_attributes': {'a': 2}},
                              {'sku': 'm', 'price': '22.00', 'options': [{'name': 'Größe', 'value': 'M'}]}]}""");

        assertThat(feed.show(
                        "product_id",
                        "product_group_id",
                        "title",
                        "variant_title",
                        "size",
                        "sale_price",
                        "original_price",
                        "custom_attributes"))
                .containsExactly(
                        "tee-s|tee|Tee|Small|S|20|25|{'a':2,'Fit':'slim'}", "m|tee|Tee||M|22.00||{'Fit':'slim','a':1}");
    }

    @Test
    void aMissingOrRepeatedSkuLosesNoVariant() throws IOException {
        String product =
                "{'name': '%s', 'variants': [{'sku': 'x', 'size': 'S'}, {'sku': 'x', 'size': 'M'}, {'size': 'L'}]}\n";

        FeedText feed = read(product.formatted("Tee") + product.formatted("Cap"));

        assertThat(feed.show("product_id")).hasSize(6).doesNotHaveDuplicates();
        assertThat(Set.copyOf(feed.show("product_group_id"))).hasSize(2);
    }

    @Test
    void refusesAnObjectThatIsNoProduct() {
        assertThatThrownBy(() -> read("{'name': 'app', 'version': '1.0'}")).hasMessageContaining("holds no product");
    }

    @Test
    void readsShopifysProductsByShopifysRules() throws IOException {
        FeedText feed = read(
                "{'products': [{'handle': 'mug', 'title': 'Mug', 'body_html': '', 'variants': [{'id': 2, 'title': 'Default Title'}]}]}");

        assertThat(feed.file().format()).isEqualTo("Shopify products.json");
        assertThat(feed.show("title", "variant_title")).containsExactly("Mug|");
    }

    @Test
    void skipsAProductWhoseVariantsWouldInheritTooMuch() throws IOException {
        FeedText feed = read(
                "{'id': 'x', 'body': '" + "x".repeat(100_000) + "', 'variants': [{}" + ",{}".repeat(200) + "]}\n" + B);

        assertThat(feed.show("product_id")).containsExactly("b");
        assertThat(feed.rowWarnings()).singleElement().asString().contains("limit of 16 MiB");
    }

    @Test
    void theColumnsSettingMapsKeys() throws IOException {
        FeedText feed = FeedText.read(
                "{\"product_id\": \"a\", \"title\": \"T\", \"paid\": 5}", "{'columns': {'paid': 'sale_price'}}");

        assertThat(feed.show("product_id", "sale_price")).containsExactly("a|5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[A,\nB]", "{'data': [A, B], 'more': true, 'n': -1.5}"})
    void refusesAFeedCutAnywhere(String layout) {
        String whole = layout.replace("A", A).replace("B", B);
        for (int length = whole.indexOf(A) + 2; length < whole.length(); length++) {
            String cut = whole.substring(0, length);
            assertThatThrownBy(() -> read(cut), cut)
                    .isInstanceOf(BadFileException.class)
                    .hasMessageContaining("cut off");
        }
    }

    @Test
    void skipsAnObjectOverTheLimitAndRefusesBrokenOrTooDeepJson() throws IOException {
        FeedText feed = read("[{'id': 'x', 'name': '" + "x".repeat(4 << 20) + "'}," + B + "]");

        assertThat(feed.show("product_id")).containsExactly("b");
        assertThat(feed.rowWarnings()).singleElement().asString().contains("limit of 4 MiB");
        assertThatThrownBy(() -> read("[" + A + ",\n{'id': oops}]")).hasMessageContaining("line 2: broken JSON");
        assertThatThrownBy(() -> read("[{'a': " + "[".repeat(100))).hasMessageContaining("nesting depth");
    }

    private static FeedText read(String singleQuoted) throws IOException {
        return FeedText.read(singleQuoted.replace('\'', '"'));
    }
}
