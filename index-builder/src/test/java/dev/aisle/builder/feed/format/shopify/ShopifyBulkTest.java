package dev.aisle.builder.feed.format.shopify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aisle.builder.file.BadFileException;
import dev.aisle.builder.testing.FeedText;
import dev.aisle.engine.record.privacy.PrivateFields;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ShopifyBulkTest {
    private static final String SHOP = """
            {'id':'@Product/1','handle':'tee','title':'Tee','productType':'Shirts','status':'ACTIVE','featuredMedia':{'preview':{'image':{'url':'a.jpg'}}}}
            {'id':'@Product/2','handle':'mug','title':'Mug','category':{'fullName':'Kitchen > Mugs'},'priceRangeV2':{'minVariantPrice':{'currencyCode':'NOK'}}}
            {'id':'@ProductVariant/11','position':1,'price':'19.00','availableForSale':false,'selectedOptions':[{'name':'Size','value':'S'}],'__parentId':'@Product/1'}
            {'id':'@ProductVariant/21','position':1,'price':'8.50','inventoryQuantity':0,'inventoryItem':{'tracked':false},'selectedOptions':[{'name':'Title','value':'Default Title'}],'__parentId':'@Product/2'}
            {'id':'@Collection/5','title':'Gifts > 100 kr','__parentId':'@Product/1'}
            {'id':'@Metafield/7','namespace':'custom','key':'fit','value':'Loose','__parentId':'@Product/1'}
            {'id':'@ProductVariant/12','position':2,'price':'21.00','image':{'url':'m.jpg'},'selectedOptions':[{'name':'Size','value':'M'}],'__parentId':'@Product/1'}
            {'id':'@InventoryLevel/3?inventory_item_id=4','location':{'name':'Depot'},'__parentId':'@ProductVariant/12'}
            {'id':'@MediaImage/9','image':{'url':'mug.jpg'},'__parentId':'@Product/2'}
            {'id':'@Metafield/8','namespace':'custom','key':'fit','value':'Slim','__parentId':'@ProductVariant/12'}
            """;
    private static final String TEE = """
            {'id':'@Product/1','handle':'tee','title':'Tee'}
            {'id':'@ProductVariant/11','price':'19.00','title':'Default Title','__parentId':'@Product/1'}
            """;

    @Test
    void bringsEachProductsLinesTogether() throws IOException {
        FeedText feed = read(SHOP);

        assertThat(feed.file().format()).isEqualTo("Shopify bulk JSONL");
        assertThat(feed.fields(
                        "product_id",
                        "sale_price",
                        "availability",
                        "cover_image",
                        "custom_attributes/fit",
                        "categories"))
                .containsExactly(
                        "tee:S|19|OUT_OF_STOCK|a.jpg|Loose|[['Shirts'],['Gifts > 100 kr']]",
                        "tee:M|21|IN_STOCK|m.jpg|Slim|[['Shirts'],['Gifts > 100 kr']]",
                        "mug|8.5|IN_STOCK|mug.jpg||[['Kitchen','Mugs']]");
        assertThat(feed.fields(
                        "product_group_id",
                        "url",
                        "custom_attributes/shopify_product_id",
                        "custom_attributes/shopify_variant_id"))
                .startsWith("tee|https://shop.example/products/tee|1|11");
        assertThat(feed.warnings()).isEmpty();
    }

    @Test
    void theOrderOfTheLinesChangesNoRecord() throws IOException {
        var lines = new ArrayList<>(SHOP.lines().toList());
        for (int seed = 0; seed < 20; seed++) {
            Collections.shuffle(lines, new Random(seed));

            assertThat(read(String.join("\n", lines)).records())
                    .containsExactlyInAnyOrderElementsOf(read(SHOP).records());
        }
    }

    @Test
    void tellsChildrenWithoutIdsByTheirFields() throws IOException {
        FeedText feed = read("""
                {'id':'@Product/1','handle':'tee','title':'Tee'}
                {'title':'Red / M','price':'19.00','__parentId':'@Product/1'}
                {'title':'Summer','__parentId':'@Product/1'}
                {'url':'first.jpg','__parentId':'@Product/1'}
                {'url':'second.jpg','__parentId':'@Product/1'}
                {'namespace':'custom','key':'fit','value':'Loose','__parentId':'@Product/1'}
                """);

        assertThat(feed.fields("product_id", "variant_title", "categories", "cover_image", "custom_attributes/fit"))
                .containsExactly("tee:Red:M|Red / M|[['Summer']]|first.jpg|Loose");
    }

    @Test
    void aMetafieldIsPublicOnlyIfStorefrontsMayReadIt() throws IOException {
        FeedText feed = read(TEE + """
                {'namespace':'custom','key':'fit','value':'Loose','definition':{'access':{'storefront':'PUBLIC_READ'}},'__parentId':'@Product/1'}
                {'namespace':'custom','key':'mill','value':'Vik','definition':{'access':{'storefront':'NONE'}},'__parentId':'@Product/1'}
                {'namespace':'custom','key':'color','value':'Dye 4','definition':{'access':{'storefront':null}},'__parentId':'@ProductVariant/11'}
                {'namespace':'sync','key':'state','value':'queued','definition':null,'__parentId':'@Product/1'}
                """);

        assertThat(feed.records().getFirst().path("custom_attributes")).isEqualTo(FeedText.json("""
                        {'fit': 'Loose', 'internal.mill': 'Vik', 'internal.color': 'Dye 4',
                         'shopify_product_id': '1', 'shopify_variant_id': '11'}"""));
        assertThat(feed.fields("color")).containsExactly("");
        assertThat(PrivateFields.isInternal("custom_attributes.internal.mill")).isTrue();
        assertThat(PrivateFields.isInternal("custom_attributes.shopify_variant_id"))
                .isFalse();
    }

    @Test
    void leavesOutWhatShoppersDoNotFind() throws IOException {
        FeedText feed = read(TEE + """
                {'id':'@Product/2','handle':'a','status':'DRAFT'}
                {'id':'@Product/3','handle':'b','status':'UNLISTED'}
                {'id':'@Product/4','handle':'c','status':'ACTIVE','publishedAt':null}
                """);

        assertThat(feed.file().leftOut()).isEqualTo(Map.of("draft", 1L, "hidden", 1L, "unpublished", 1L));
        assertThat(feed.fields("product_id")).containsExactly("tee");
    }

    @Test
    void reportsLinesThatBelongToNoProduct() throws IOException {
        FeedText feed = read(TEE + """
                {'id':'@ProductVariant/91','price':'1.00','__parentId':'@Product/9'}
                {'id':'@Page/1','title':'About'}
                """);

        assertThat(feed.fields("product_id")).containsExactly("tee");
        assertThat(String.join("\n", feed.warnings()))
                .contains("line 3: no line has the product \"gid://shopify/Product/9\"")
                .contains("line 4: the line has neither a product's id nor a __parentId");
    }

    @Test
    void refusesAFileThatIsCutOff() {
        assertThatThrownBy(() -> read(TEE + "{'id':'@ProductVariant/12','pri"))
                .isInstanceOf(BadFileException.class)
                .hasMessageContaining("is cut off");
    }

    private static FeedText read(String lines) throws IOException {
        return FeedText.read(
                lines.replace('\'', '"').replace("@", "gid://shopify/"), "{'base_url': 'https://shop.example'}");
    }
}
