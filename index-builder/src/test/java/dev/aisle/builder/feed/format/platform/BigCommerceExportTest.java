package dev.aisle.builder.feed.format.platform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.builder.testing.FeedText;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class BigCommerceExportTest {
    private static final String STOCK = "Item,ID,Name,SKU,Options,Inventory Tracking,Current Stock,Price\n";

    @Test
    void columnsThatWooCommerceHasTooDoNotHideThePlatform() throws IOException {
        FeedText export = FeedText.read("""
                Item,ID,Name,Type,SKU,Inventory Tracking,Price,Sale Price,Categories,Description
                Product,1,Tray,physical,T,none,30,0.00,,Oak
                """);

        assertThat(export.file().format()).isEqualTo("BigCommerce product CSV");
    }

    @Test
    void stockCountsWhereItIsTracked() throws IOException {
        FeedText export = FeedText.read(STOCK + """
                Product,1,Tray,T,,none,0,30
                Product,2,Bowl,B,,product,0,12
                Product,3,Apron,A,,product,5,20
                Variant,1,,A-S,Type=Radio|Name=Size|Value=S,,0,
                Product,4,Mitt,M,,variant,0,9
                Variant,2,,M-S,Type=Radio|Name=Size|Value=S,,0,
                Variant,3,,M-L,Type=Radio|Name=Size|Value=L,,2,
                """);

        assertThat(export.show("product_id", "product_group_id", "availability"))
                .containsExactly(
                        "1||IN_STOCK", "2||OUT_OF_STOCK", "3:1|3|IN_STOCK", "4:2|4|OUT_OF_STOCK", "4:3|4|IN_STOCK");
        assertThat(export.warnings()).isEmpty();
    }

    @Test
    void packedOptionsAreTakenApart() throws IOException {
        FeedText export = FeedText.read(STOCK + """
                Product,1,Apron,A,,none,0,20
                Variant,1,,A1,Type=Rectangle|Name=Size|Value=SType=Swatch|Name=Color|Value=Teal[#008080;#ffffff],,0,
                Variant,2,,A2,"Type=Swatch|Name=Color|Value=Dots[https://img.example/d.png]
                Type=Radio|Name=Fit|Value=Long [tall]",,0,
                Variant,3,,A3,small,,0,
                """);

        assertThat(export.show("size", "color", "custom_attributes/fit", "variant_title"))
                .containsExactly("S|Teal||S / Teal", "|Dots|Long [tall]|Dots / Long [tall]", "|||");
        assertThat(export.warnings()).singleElement().asString().contains("Options \"small\"");
    }

    @Test
    void aVariantWithNoPriceTakesTheProductsPrices() throws IOException {
        FeedText export = FeedText.read("""
                Item,ID,Name,Inventory Tracking,Price,Retail Price,Sale Price
                Product,1,Apron,none,20,0.00,15
                Variant,1,,,,0.00,0.00
                Variant,2,,,24,,
                Variant,3,,,,,12
                Product,2,Mitt,none,9,11,0.00
                """);

        assertThat(export.fields("sale_price", "original_price")).containsExactly("15|20", "24|", "12|20", "9|11");
    }

    @Test
    void theCoverIsTheVariantsImageOrTheThumbnail() throws IOException {
        FeedText export = FeedText.read("""
                Item,ID,Name,Price,Variant Image URL,Internal Image URL (Export),Image is Thumbnail
                Product,1,Apron,20,,,
                Variant,1,,,https://img.example/own.jpg,,
                Variant,2,,,,,
                Image,7,,,,https://img.example/side.jpg,FALSE
                Image,8,,,,https://img.example/top.jpg,TRUE
                Video,9,,,,,
                """);

        assertThat(export.show("cover_image"))
                .containsExactly("https://img.example/own.jpg", "https://img.example/top.jpg");
    }

    @Test
    void categoryIdsAreLeftOutWithAWarningAndCustomFieldsAreKept() throws IOException {
        FeedText export = FeedText.read("""
                Item,ID,Name,Inventory Tracking,Price,Categories,Custom Fields
                Product,1,Tray,none,30,31;12,"[{""id"":4,""name"":""Wood"",""value"":""Oak, oiled""}]"
                Product,2,Bowl,none,30,Kitchen/Bowls;12,[]
                """);

        assertThat(export.show("categories", "custom_attributes"))
                .containsExactly("|{'wood':'Oak, oiled'}", "[['Kitchen','Bowls']]|");
        assertThat(export.warnings()).singleElement().asString().contains("categories as ids");
    }

    @Test
    void theVariantsOfABadRowDoNotJoinTheProductAbove() throws IOException {
        FeedText export = FeedText.read(STOCK + """
                Product,1,Tray,T,,none,0,30
                Product,2,Apron, long,A,,none,0,20
                Variant,1,,A-S,Type=Radio|Name=Size|Value=S,,0,
                Product,3,Bowl,B,,none,0,12
                """);

        assertThat(export.show("product_id")).containsExactly("1", "3");
        assertThat(export.report().skipped()).isEqualTo(2);
    }
}
