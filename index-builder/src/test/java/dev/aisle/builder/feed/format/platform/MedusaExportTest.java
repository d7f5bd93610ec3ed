package dev.aisle.builder.feed.format.platform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.builder.testing.FeedText;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class MedusaExportTest {
    private static final String EXPORT = """
            Product Id,Product Handle,Product Title,Product Status,Variant Id,Variant Title,Variant Manage Inventory,Variant Allow Backorder,\
            Variant Inventory Quantity,Variant Price USD,Variant Price [JPY],Variant Option 1 Name,Variant Option 1 Value
            p1,tee,Tee,published,v1,Small,false,false,0,20,3000,Size,S
            p1,tee,Tee,published,v2,Medium,true,false,0,21,3100,Size,M
            p1,tee,Tee,published,v3,Large,true,true,0,22,3200,Size,L
            p2,cap,Cap,proposed,v4,One,false,false,0,9,1400,,
            """;

    @Test
    void onlyPublishedProductsAreReadAndStockCountsWhereItIsManaged() throws IOException {
        assertThat(FeedText.read(EXPORT).show("product_id", "product_group_id", "title", "size", "availability"))
                .containsExactly("v1|p1|Tee|S|IN_STOCK", "v2|p1|Tee|M|OUT_OF_STOCK", "v3|p1|Tee|L|PRE_ORDER");
    }

    @Test
    void thePriceIsInTheIndexsCurrencyOrElseTheFirst() throws IOException {
        FeedText inYen = FeedText.read(EXPORT, "{'currency':'JPY'}");

        assertThat(inYen.fields("sale_price")).containsExactly("3000", "3100", "3200");
        assertThat(inYen.warnings()).isEmpty();
        assertThat(FeedText.read(EXPORT).fields("sale_price")).containsExactly("20", "21", "22");
    }

    @Test
    void eachCategoryColumnIsACategoryUnlessItHoldsAnId() throws IOException {
        FeedText feed = FeedText.read("""
                Product Handle,Product Title,Variant Manage Inventory,Variant Price USD,Product Category 1,Product Category 2,Product Category 3
                tee,Tee,false,20,Tops,pcat_01HZX0000000000000000000AB,Sale
                """);

        assertThat(feed.show("categories")).containsExactly("[['Tops'],['Sale']]");
        assertThat(feed.warnings()).singleElement().asString().contains("categories as ids");
    }

    @Test
    void aCurrencyThatWasNotChosenIsWarnedOf() throws IOException {
        assertThat(FeedText.read(EXPORT).warnings())
                .singleElement()
                .asString()
                .contains("prices in USD, JPY, and only those in USD");
    }

    @Test
    void theHandleGroupsVariantsThatHaveNoIds() throws IOException {
        assertThat(FeedText.read(EXPORT.replaceAll("p\\d,|(?<=,)v\\d,", ",")).show("product_group_id"))
                .containsExactly("tee", "tee", "tee");
    }
}
