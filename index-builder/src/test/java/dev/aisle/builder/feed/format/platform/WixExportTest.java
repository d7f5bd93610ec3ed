package dev.aisle.builder.feed.format.platform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.builder.testing.FeedText;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class WixExportTest {
    private static final String PRICES = "handleId,fieldType,name,sku,price,surcharge,discountMode,discountValue\n";
    private static final String OPTIONS = "handleId,fieldType,name,sku,price,visible,productOptionName1,"
            + "productOptionDescription1,productOptionName2,productOptionDescription2\n";

    @Test
    void theDiscountIsTakenFromThePriceWithItsSurcharge() throws IOException {
        FeedText export = FeedText.read(PRICES + """
                a,Product,Cape,A,120.0,,PERCENT,25.0
                b,Product,Hat,B,40.0,,AMOUNT,5.0
                c,Product,Poster,,12,,PERCENT,10
                c,Variant,,C1,,8,,
                c,Variant,,C2,,-2,,
                d,Product,Pin,D,4,,PERCENT,0.0
                """);

        assertThat(export.fields("product_id", "sale_price", "original_price"))
                .containsExactly("A|90|120", "B|35|40", "C1|18|20", "C2|9|10", "D|4|");
    }

    @Test
    void aBadSurchargeSkipsItsRowAndABadDiscountIsDropped() throws IOException {
        FeedText export = FeedText.read(PRICES + """
                a,Product,Cape,A,12,,AMOUNT,20
                b,Product,Poster,,12,,PERCENT,0
                b,Variant,,B1,,much,,
                b,Variant,,B2,,,,
                """);

        assertThat(export.fields("product_id", "sale_price")).containsExactly("A|12", "B2|12");
        assertThat(String.join("\n", export.warnings())).contains("surcharge \"much\"", "discount of 20");
    }

    @Test
    void aProductRowIsARecordOnlyIfItHasNoVariants() throws IOException {
        FeedText export = FeedText.read(OPTIONS + """
                a,Product,Wrap,,25,true,Size,One size,Color,"rgb(0, 128, 128):Teal;#b7410e:Rust;black:Black"
                a,Variant,,A1,,true,,One size,,"rgb(0, 128, 128):Teal"
                a,Variant,,A2,,false,,One size,,#b7410e:Rust
                b,Product,Frame,B,25,true,Size,16:9;4:3,Color,#b7410e:Rust;black:Black
                c,Product,Scarf,,25,false,Size,S,,
                c,Variant,,C1,,true,,S,,
                """);

        assertThat(export.show("product_id", "title", "size", "color"))
                .containsExactly("A1|Wrap|One size|Teal", "B|Frame|['16:9','4:3']|['Rust','Black']");
    }

    @Test
    void anIdOutlivesANewChoice() throws IOException {
        assertThat(FeedText.read(OPTIONS + "a,Product,Wrap,,25,true,Size,S;M,,\n")
                        .show("product_id"))
                .isEqualTo(FeedText.read(OPTIONS + "a,Product,Wrap,,25,true,Size,S;M;L,,\n")
                        .show("product_id"));
    }

    @Test
    void aVariantBelowAnotherProductIsABadRow() throws IOException {
        FeedText export = FeedText.read(PRICES + "a,Product,Cape,A,12,,,\nb,Variant,,B1,,,,\n");

        assertThat(export.show("product_id")).containsExactly("A");
        assertThat(export.warnings()).singleElement().asString().contains("line 3", "order of the export");
    }

    @Test
    void collectionsAndMediaIdsAreReadUnlessTheSettingTakesThem() throws IOException {
        String text = """
                handleId,fieldType,name,price,collection,productImageUrl,photo
                a,Product,Hat,4,"Hats, caps;In/Out",ab_01;ab_02~mv2.jpg,https://img.example/hat.jpg
                """;

        assertThat(FeedText.read(text, "{'base_url':'https://shop.example'}").show("categories", "cover_image"))
                .containsExactly("[['Hats, caps'],['In/Out']]|https://static.wixstatic.com/media/ab_01");
        assertThat(FeedText.read(text, "{'columns':{'collection':'ignored','photo':'cover_image'}}")
                        .show("categories", "cover_image"))
                .containsExactly("|https://img.example/hat.jpg");
    }

    @Test
    void theNewerCatalogHasPricesInItsVariantsAndRowsOfMedia() throws IOException {
        FeedText export = FeedText.read("""
                handle,fieldType,name,plainDescription,media,price,strikethroughPrice,inventory,preOrderEnabled,sku,productOptionName1,productOptionChoices1
                bag,PRODUCT,Net Bag,<p>Knotted.</p>,,,,,,,Size,S;L
                bag,VARIANT,,,,18,24,IN_STOCK,,B-S,Size,S
                bag,VARIANT,,,,19,,OUT_OF_STOCK,TRUE,B-L,Size,L
                bag,MEDIA,,,https://img.example/bag.jpg,,,,,,,
                """);

        assertThat(export.fields("size", "sale_price", "original_price", "availability"))
                .containsExactly("S|18|24|IN_STOCK", "L|19||PRE_ORDER");
        assertThat(export.show("description", "cover_image")).containsOnly("Knotted.|https://img.example/bag.jpg");
    }
}
