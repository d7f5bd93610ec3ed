package dev.aisle.builder.feed.format.platform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.builder.testing.FeedText;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class BulkEditExportTest {
    private static final String EXPORT = """
            Item Type,Product ID,Product Name,Product Code/SKU,Price,Sale Price,Allow Purchases?,Product Visible?,Track Inventory,Current Stock Level,Category,\
            Product Image URL - 1,Product Image Is Thumbnail - 1,Product Image URL - 2,Product Image Is Thumbnail - 2,Product Custom Fields,Stop Processing Rules
            Product,7,Tray,TR,30.00,0.00,Y,Y,none,0,Home/Cups\\/Trays;Sale,https://img.example/side.jpg,N,https://img.example/top.jpg,Y,Origin=Peru;Wood=Oak,
            Product,8,Apron,AP,20.00,16.00,Y,Y,by option,0,Kitchen,https://img.example/apron.jpg,Y,,,,
              SKU,1,"[RB]Size=S,[CS]Color=Teal:#008080",AP-S,,,,,,0,,,,,,,
              SKU,2,"[RB]Size=L,[CS]Color=Teal:#008080",AP-L,,,,,,4,,,,,,,
              SKU,3,"[RB]Size=XL,[CS]Color=Rust:#b7410e",AP-XL,,,,,,4,,,,,,,
              SKU,4,"[RB]Size=M,[CS]Color=Rust:#b7410e",AP-M,[REMOVE]10%,,,,,4,,,,,,,
              Rule,1,,AP-XL,[FIXED]28.00,,Y,Y,,,,https://img.example/rust.jpg,,,,,Y
              Rule,2,"[RB]Size=L,[RB]Size=XL",,[ADD]2.50,,Y,Y,,,,,,,,,N
              Rule,3,[RB]Size=M,,,,N,Y,,,,,,,,,N
            Product,9,Spare,SP,1.00,0.00,Y,N,by product,5,,,,,,,
            """;

    @Test
    void skuRowsAreVariantsWhichRulesChange() throws IOException {
        assertThat(FeedText.read(EXPORT)
                        .fields(
                                "product_id",
                                "title",
                                "size",
                                "color",
                                "sale_price",
                                "original_price",
                                "availability",
                                "cover_image"))
                .containsExactly(
                        "7|Tray|||30||IN_STOCK|https://img.example/top.jpg",
                        "8:1|Apron|S|Teal|16|20|OUT_OF_STOCK|https://img.example/apron.jpg",
                        "8:2|Apron|L|Teal|18.5|22.5|IN_STOCK|https://img.example/apron.jpg",
                        "8:3|Apron|XL|Rust|28||IN_STOCK|https://img.example/rust.jpg",
                        "8:4|Apron|M|Rust|14.4|18|OUT_OF_STOCK|https://img.example/apron.jpg");
    }

    @Test
    void categoriesAndCustomFieldsAreLists() throws IOException {
        FeedText feed = FeedText.read(EXPORT);

        assertThat(feed.show("categories", "custom_attributes").getFirst())
                .isEqualTo("[['Home','Cups/Trays'],['Sale']]|{'origin':'Peru','wood':'Oak'}");
        assertThat(feed.warnings()).isEmpty();
    }
}
