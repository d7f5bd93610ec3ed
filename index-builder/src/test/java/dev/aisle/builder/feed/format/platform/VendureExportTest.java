package dev.aisle.builder.feed.format.platform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.builder.testing.FeedText;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class VendureExportTest {
    private static final String EXPORT = """
            name,assets,facets,optionGroups,optionValues,sku,price,stockOnHand,trackInventory,variantAssets,variantFacets
            Tent,tent.jpg|pegs.jpg,category:Outdoor|category:Sleep|brand:Fjell,size|poles,S|Alloy,T1,99.00,0,false,small.jpg,season:Summer
            ,,,,L|Steel,T2,129.00,0,,,
            Mat,mat.jpg,,,,M1,19.00,4,true,,
            """;

    @Test
    void eachRowIsAVariantWithTheOptionsThatItsProductNames() throws IOException {
        assertThat(FeedText.read(EXPORT)
                        .fields("product_id", "title", "variant_title", "size", "sale_price", "availability"))
                .containsExactly(
                        "T1|Tent|S / Alloy|S|99|IN_STOCK",
                        "T2|Tent|L / Steel|L|129|OUT_OF_STOCK",
                        "M1|Mat|||19|IN_STOCK");
    }

    @Test
    void theProductsFacetsAndImageAreSharedButNotTheFirstVariants() throws IOException {
        assertThat(FeedText.read(EXPORT).show("brand", "categories", "custom_attributes/season", "cover_image"))
                .containsExactly(
                        "Fjell|[['Outdoor'],['Sleep']]|Summer|small.jpg",
                        "Fjell|[['Outdoor'],['Sleep']]||tent.jpg",
                        "|||mat.jpg");
    }

    @Test
    void ofSeveralLanguagesTheIndexsIsRead() throws IOException {
        String export = """
                name:en,name:de,optionGroups,optionValues:en,optionValues:de,sku,price,variant:weight
                Kettle,Kessel,color,Red,Rot,K-R,40,900
                ,,,Blue,,K-B,40,950
                """;

        assertThat(FeedText.read(export, "{'language':'de'}").fields("title", "color", "custom_attributes/weight"))
                .containsExactly("Kessel|Rot|900", "Kessel|Blue|950");
    }
}
