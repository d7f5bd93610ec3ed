package dev.aisle.builder.feed.format.platform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.builder.testing.FeedText;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class CommercetoolsExportTest {
    private static final String MERCHANT_CENTER = """
            key,productType.key,name.de-DE,name.en-GB,categories,variants.key,variants.sku,attributes.color.en-GB,productAttributes.brand,\
            variants.prices.value.currencyCode,variants.prices.value.centAmount,variants.prices.customerGroup.key,variants.images.url
            blanket,home,Wolldecke,Wool Blanket,bedroom;gifts,red,WB-R,Red,Fjell,EUR,3000,trade,https://img.example/red.jpg
            ,,,,,,WB-R,,,EUR,5990,,https://img.example/folded.jpg
            ,,,,,,,,,JPY,9800,,
            ,,,,,blue,WB-B,Blue,,JPY,9900,,
            ,,,,,,,,,EUR,6100,,https://img.example/blue.jpg
            blanket,,,,,grey,WB-G,Grey,,EUR,6200,,
            mug,home,Becher,,,one,MUG,,,EUR,900,,
            """;
    private static final String SYNC = """
            productType,variantId,sku,published,name.en,name.de,categories,images,size,prices
            main,1,CL-S,true,Clog,Holzschuh,Women>Shoes;Sale,https://img.example/c.jpg|Side|40x40;https://img.example/d.jpg,38,\
            EUR 1000 trade;DE-EUR 2400;EUR 2100#outlet;EUR 100~2001-01-01T00:00:00.000Z;EUR 3000|2500%EUR 2000 @10;USD 3300
            ,2,CL-L,,,,,,42,USD 3500;DE-EUR 2600
            ,3,,,,,,,44,EUR 2700
            main,1,OLD,false,Old Boot,,,,40,EUR 100
            main,1,ODD,true,Odd Boot,,,,40,twelve euros
            """;

    @Test
    void furtherRowsOfAVariantHoldItsPricesAndImages() throws IOException {
        FeedText feed = FeedText.read(MERCHANT_CENTER);

        assertThat(feed.fields(
                        "product_id", "product_group_id", "title", "color", "brand", "sale_price", "cover_image"))
                .containsExactly(
                        "WB-R|blanket|Wool Blanket|Red|Fjell|59.9|https://img.example/red.jpg",
                        "WB-B|blanket|Wool Blanket|Blue|Fjell|61|https://img.example/blue.jpg",
                        "WB-G|blanket|Wool Blanket|Grey|Fjell|62|https://img.example/red.jpg",
                        "MUG|mug|Becher|||9|");
        assertThat(String.join("\n", feed.file().doubts())).contains("categories by their keys", "prices in EUR, JPY");
    }

    @Test
    void centsMayHaveAThousandsSeparatorButNoFraction() throws IOException {
        FeedText feed = FeedText.read(MERCHANT_CENTER
                .replace("5990", "5.990")
                .replace("6100", "\"6,100\"")
                .replace("6200", "62.50"));

        assertThat(feed.fields("sale_price")).containsExactly("59.9", "61", "9");
        assertThat(feed.rowWarnings()).singleElement().asString().contains("no whole number of cents");
    }

    @Test
    void theSettingsChooseTheCurrencyAndTheLanguage() throws IOException {
        assertThat(FeedText.read(MERCHANT_CENTER, "{'currency':'JPY','language':'de'}")
                        .fields("title", "sale_price"))
                .containsExactly("Wolldecke|9800", "Wolldecke|9900", "Wolldecke|", "Becher|");
    }

    @Test
    void ofPackedPricesTheWidestThatHoldsTodayCounts() throws IOException {
        FeedText feed = FeedText.read(SYNC);

        assertThat(feed.fields("product_group_id", "title", "size", "sale_price", "original_price"))
                .containsExactly("CL-S|Clog|38|25|30", "CL-S|Clog|42|26|", "CL-S|Clog|44|27|");
        assertThat(feed.show("categories", "cover_image"))
                .containsOnly("[['Women','Shoes'],['Sale']]|https://img.example/c.jpg");
        assertThat(feed.rowWarnings())
                .singleElement()
                .asString()
                .contains("line 6: prices \"twelve euros\" is not understood");
    }
}
