package dev.aisle.builder.feed.format.magento;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.builder.testing.FeedText;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MagentoCsvTest {
    private static final String HEADER =
            "sku,store_view_code,product_type,name,product_online,visibility,price,configurable_variations\n";

    @Test
    void childrenAboveOrBelowTheirParentInheritFromIt() throws IOException {
        FeedText export = FeedText.read("""
                sku,product_type,name,categories,visibility,price,url_key,base_image,tax_class_name,additional_attributes,configurable_variations
                c-s,simple,Coat-S,,Not Visible Individually,50,c-s,/c/s.jpg,Goods,"has_options=0,cost=21.0000,ean=0012345678905",
                c,configurable,Rain Coat,"Default Category/Men/Coats, long,Default Category/In\\/Out,Default Category","Catalog, Search",60,,/c/c.jpg,Goods,\
                "manufacturer=Fjell,material=Wool|Silk,care=Wash cold, dry flat","sku=c-s,size=S,color=Red|sku=c-m,size=M,color=Red"
                c-m,simple,Coat-M,,Not Visible Individually,,c-m,no_selection,Goods,,
                """, "{\"base_url\": \"https://shop.example\"}");

        assertThat(export.fields("product_id", "size", "sale_price", "gtin", "custom_attributes/cost", "cover_image"))
                .containsExactly(
                        "c-s|S|50|0012345678905|21|https://shop.example/media/catalog/product/c/s.jpg",
                        "c-m|M|60|||https://shop.example/media/catalog/product/c/c.jpg");
        assertThat(export.fields("product_group_id", "title", "brand", "color", "material", "categories", "url"))
                .containsOnly(
                        "c|Rain Coat|Fjell|Red|['Wool','Silk']|[['Men','Coats, long'],['In/Out']]|https://shop.example/rain-coat.html");
        assertThat(export.fields("custom_attributes").getLast()).isEqualTo("{'care':'Wash cold, dry flat'}");
    }

    @Test
    void leavesOutDisabledAndInvisibleProductsButNotAChildWithItsOwnPage() throws IOException {
        FeedText export = FeedText.read(HEADER + """
                a,,simple,A,2,Catalog,1,
                b,,simple,B,1,Nicht einzeln sichtbar,1,
                c,,configurable,C,2,Search,1,"sku=c1,size=S|sku=c2,size=M"
                c1,,simple,C1,1,Not Visible Individually,1,
                c2,,simple,C2,1,Search,1,
                d,,configurable,D,1,Search,1,"sku=d1,size=S|sku=d2,size=M"
                d1,,simple,D1,2,Not Visible Individually,1,
                d2,,simple,D2,1,Not Visible Individually,1,
                """);

        assertThat(export.fields("product_id", "title")).containsExactly("c2|C2", "d2|D");
        assertThat(export.report().skipped()).isZero();
    }

    @Test
    void aStoreViewsRowCountsOnlyWhereThereIsNoDefault() throws IOException {
        FeedText export = FeedText.read(HEADER + """
                a,de,simple,Lampe,,,,
                a,,simple,Lamp,1,Search,5,
                b,en,simple,Stool,1,Search,7,
                b,de,simple,Hocker,,,,
                """);

        assertThat(export.fields("product_id", "title", "sale_price")).containsExactly("a|Lamp|5", "b|Stool|7");
    }

    @Test
    void aChildOfTwoParentsIsAVariantOfBoth() throws IOException {
        FeedText export = FeedText.read(HEADER + """
                q,,configurable,Q,1,Search,1,"sku=x,size=S"
                x,,simple,X,1,Not Visible Individually,1,
                p,,configurable,P,1,Search,1,"sku=x,size=S"
                """);

        assertThat(export.fields("product_id", "sku", "title")).containsExactlyInAnyOrder("x|x|P", "q:x|x|Q");
    }

    @Test
    void noProductIsLostToAMissingOrRepeatedSku() throws IOException {
        FeedText export =
                FeedText.read(HEADER + "a,,simple,Lamp,1,,1,\na,,simple,Stool,1,,2,\n,,simple,Tin Mug,1,,3,\n");

        assertThat(export.fields("product_id")).containsExactly("a:Lamp", "a:Stool", "tin-mug");
    }

    @Test
    void aSpecialPriceHoldsBetweenItsDatesAndIsAPercentageForABundle() throws IOException {
        FeedText export = FeedText.read("""
                sku,attribute_set_code,product_type,price,special_price,special_price_from_date,special_price_to_date,created_at
                a,Default,simple,10.000000,8.000000,1/2/20,,"3/21/19, 5:13 PM"
                b,Default,simple,10.000000,8.000000,1/2/20,2/3/20,
                c,Default,bundle,200,75,,,
                d,Default,bundle,0,75,,,
                """);

        assertThat(export.fields("sale_price", "original_price", "created_at"))
                .containsExactly("8|10|2019-03-21T17:13:00", "10||", "150|200|", "||");
    }

    @Test
    void stockRulesGiveAvailability() throws IOException {
        FeedText export = FeedText.read("""
                sku,attribute_set_code,product_type,qty,is_in_stock,allow_backorders,manage_stock,use_config_manage_stock
                a,Default,simple,5.0000,0,0,1,1
                b,Default,simple,0.0000,1,0,0,1
                c,Default,simple,0.0000,1,2,1,1
                d,Default,simple,0.0000,0,0,0,0
                e,Default,grouped,0.0000,1,0,1,1
                """);

        assertThat(export.fields("availability"))
                .containsExactly("OUT_OF_STOCK", "OUT_OF_STOCK", "PRE_ORDER", "IN_STOCK", "IN_STOCK");
    }

    @Test
    void readsAttributesWithFieldsEnclosure() {
        assertThat(MagentoValues.pairs("note=\"a,b=c \"\"d\"\"\",climate=\"Cool\"|\"Wet|Dry\",screen=15\",empty="))
                .containsExactly(
                        Map.entry("note", List.of("a,b=c \"d\"")),
                        Map.entry("climate", List.of("Cool", "Wet|Dry")),
                        Map.entry("screen", List.of("15\"")),
                        Map.entry("empty", List.of()));
    }
}
