package dev.aisle.builder.feed.format.shopify;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.builder.testing.FeedText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ShopifyCsvTest {
    private static final String SHIRTS = """
            Handle,Title,Body (HTML),Vendor,Type,Tags,Published,Option1 Name,Option1 Value,Option2 Name,Option2 Value,Variant SKU,Variant Price,Variant Compare At Price,Image Src,Image Position,Variant Image
            tee,Tee,<p>Soft &amp; light</p>,Fjell,Shirts,"new, cotton",true,Colour,Red,Fit,Slim,T,19.00,25.00,front.jpg,1,red.jpg
            tee,,,,,,,,Blue,,Slim,T,19.00,19.00,back.jpg,2,
            tee,,,,,,,,Blue,,Wide,,21.00,,,,
            tee,,,,,,,,,,,,,,side.jpg,3,
            mug,Mug,,Fjell,,,true,Title,Default Title,,,'007,8.00,,,,
            """;

    @Test
    void variantsInheritFromTheirProductAndImageRowsAreNone() throws IOException {
        FeedText export = FeedText.read(SHIRTS, "{\"base_url\": \"https://shop.example\"}");

        assertThat(export.fields(
                        "product_id",
                        "sku",
                        "variant_title",
                        "color",
                        "custom_attributes/fit",
                        "sale_price",
                        "original_price",
                        "cover_image"))
                .containsExactly(
                        "tee:Red:Slim|T|Red / Slim|Red|Slim|19|25|red.jpg",
                        "tee:Blue:Slim|T|Blue / Slim|Blue|Slim|19||front.jpg",
                        "tee:Blue:Wide||Blue / Wide|Blue|Wide|21||front.jpg",
                        "mug|007||||8||");
        assertThat(export.fields("product_group_id", "title", "description", "brand", "categories", "tags", "url")
                        .subList(0, 3))
                .containsOnly(
                        "tee|Tee|Soft & light|Fjell|[['Shirts']]|['new','cotton']|https://shop.example/products/tee");
    }

    @Test
    void recordsStayTheSameWhenRowsAreShuffledAndAVariantIsAdded() throws IOException {
        var expected = FeedText.read(SHIRTS).records();
        var random = new Random(3);
        for (int i = 0; i < 20; i++) {
            var rows = new ArrayList<>(SHIRTS.lines().skip(1).toList());
            rows.add("tee,,,,,,,,Green,,Slim,T,19.00,,,,");
            Collections.shuffle(rows, random);
            rows.addFirst(SHIRTS.lines().findFirst().orElseThrow());

            assertThat(FeedText.read(String.join("\n", rows) + "\n").records())
                    .hasSize(5)
                    .containsAll(expected);
        }
    }

    @Test
    void readsCurrentColumnNamesAndMetafields() throws IOException {
        FeedText export = FeedText.read("""
                Title,URL handle,Product category,Status,SKU,Variant Barcodes,Price,Compare-at price,Cost per item,Charge tax,SEO title,\
                Color (product.metafields.shopify.color-pattern),Care (product.metafields.custom.care),Wholesale price (product.metafields.custom.p2),\
                Rating (product.metafields.reviews.rating),Related (product.metafields.shopify--discovery--product_recommendation.related_products)
                Cap,cap,Apparel > Hats,Active,C1,ean:4006381333931; upc:036000291452,12.00,15.00,3.10,TRUE,Buy it,\
                green; gray,Wash cold,6.00,"{""scale_max"":""5.0"",""value"":""4.5""}",tee
                """);

        assertThat(export.fields(
                        "categories",
                        "gtin",
                        "original_price",
                        "color",
                        "rating",
                        "custom_attributes/care",
                        "custom_attributes/cost"))
                .containsExactly("[['Apparel','Hats']]|4006381333931|15|['green','gray']|4.5|Wash cold|3.1");
        assertThat(export.records().getFirst().path("custom_attributes").fieldNames())
                .toIterable()
                .containsExactlyInAnyOrder("care", "cost", "cost.wholesale_price");
    }

    @Test
    void leavesOutWhatIsNotInTheShop() throws IOException {
        FeedText export = FeedText.read("""
                Handle,Title,Published,Status,Option1 Value,Variant Price
                a,A,true,draft,S,1
                a,,,,M,1
                b,B,FALSE,active,S,1
                c,C,true,archived,S,1
                d,D,true,unlisted,S,1
                e,E,,,S,
                """);

        assertThat(export.fields("product_id")).containsExactly("e:S");
        assertThat(export.report().skipped()).isZero();
    }

    @Test
    void isOutOfStockOnlyWhenCountedUsedUpAndNotSoldOn() throws IOException {
        FeedText export = FeedText.read("""
                Handle,Title,Variant Inventory Tracker,Variant Inventory Qty,Variant Inventory Policy
                a,A,shopify,0,deny
                b,B,shopify,-2,deny
                c,C,shopify,0,continue
                d,D,,0,deny
                e,E,shopify,,deny
                f,F,shopify,3,deny
                """);

        assertThat(export.fields("availability"))
                .containsExactly("OUT_OF_STOCK", "OUT_OF_STOCK", "IN_STOCK", "IN_STOCK", "IN_STOCK", "IN_STOCK");
    }

    @Test
    void aBadPriceCostsItsRowAndARoundedBarcodeOnlyItself() throws IOException {
        FeedText export = FeedText.read("""
                Handle,Title,Option1 Value,Variant Price,Variant Barcode
                a,A,S,ask,
                a,,M,5,4.00638E+12
                headless,,M,5,
                """);

        assertThat(export.fields("product_id", "title", "gtin")).containsExactly("a:M|A|");
        assertThat(String.join("\n", export.report().warnings()))
                .contains(
                        "line 2: Variant Price",
                        "line 3: Variant Barcode",
                        "line 4: Handle \"headless\" has no row with a title");
    }

    @Test
    void variantsWithTheSameOptionsAreAllKeptButACopyIsReported() throws IOException {
        FeedText export = FeedText.read("""
                Handle,Title,Option1 Value,Variant SKU,Variant Price
                a,A,1/2,x,1
                a,,1/2,y,1
                a,,1/2,y,2
                a,,1/2,y,2
                """);

        assertThat(export.fields("product_id")).containsExactly("a:1%2F2:x", "a:1%2F2:y", "a:1%2F2:y::2");
        assertThat(export.report().skipped()).isOne();
    }

    @Test
    void theColumnsSettingWinsAndOnlyAProductsCellsAreInherited() throws IOException {
        FeedText export = FeedText.read(
                SHIRTS,
                "{\"columns\": {\"Vendor\": \"custom_attributes.maker\", \"Variant Image\": \"custom_attributes.swatch\"}}");

        assertThat(export.fields("brand", "custom_attributes/maker", "custom_attributes/swatch"))
                .startsWith("|Fjell|red.jpg", "|Fjell|");
    }

    @Test
    void aProductWhoseTextWouldRepeatWithoutEndIsSkipped() throws IOException {
        String variants =
                IntStream.range(0, 200).mapToObj(size -> "big,,," + size + "\n").collect(joining());
        FeedText export = FeedText.read("Handle,Title,Body (HTML),Option1 Value\nmug,Mug,,\nbig,Big,"
                + "x".repeat(100_000) + ",S\n" + variants);

        assertThat(export.fields("product_id")).containsExactly("mug");
        assertThat(export.rowWarnings()).singleElement().asString().contains("16 MiB");
    }
}
