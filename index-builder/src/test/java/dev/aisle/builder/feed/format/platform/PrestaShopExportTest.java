package dev.aisle.builder.feed.format.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aisle.builder.testing.FeedText;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class PrestaShopExportTest {
    private static final String START =
            "Product ID;Active (0/1);Name *;Reference #;Price tax excluded or Price tax included;";

    @Test
    void aDiscountHoldsBetweenItsDays() throws IOException {
        FeedText export = FeedText.read(START + """
                Unit price;On sale (0/1);Discount amount;Discount percent;Discount from (yyyy-mm-dd);Discount to (yyyy-mm-dd)
                1;1;Clock;A;45;9;0;5;;;0000-00-00
                2;1;Lamp;B;100;;1;;5.5;2001-01-01;2999-01-01
                3;1;Rug;C;80;;1;10;;2001-01-01;2002-01-01
                4;1;Mat;D;8;;1;1;;;soon
                """);

        assertThat(export.fields("sale_price", "original_price")).containsExactly("40|45", "94.5|100", "80|", "8|");
        assertThat(export.warnings()).singleElement().asString().contains("Discount to", "regular price");
    }

    @Test
    void whatTheShopKeepsFromShoppersStaysOut() throws IOException {
        FeedText export = FeedText.read(START + """
                Visibility;Show price (0 = No, 1 = Yes);File URL
                1;1;Clock;A;45;both;1;https://shop.example/paid.pdf
                2;1;Hand;B;3;none;1;
                3;0;Face;C;3;both;1;
                4;1;Tower;D;900;search;0;
                """);

        assertThat(export.fields("title", "sale_price", "custom_attributes")).containsExactly("Clock|45|", "Tower||");
    }

    @Test
    void availabilityFollowsTheRulesForOrders() throws IOException {
        FeedText export = FeedText.read(START + """
                Quantity;Out of stock action;Available for order (0 = No, 1 = Yes)
                1;1;Clock;A;45;0;1;1
                2;1;Lamp;B;45;0;2;1
                3;1;Rug;C;45;5;0;0
                4;1;Mat;D;45;5;1;1
                """);

        assertThat(export.show("availability"))
                .containsExactly("PRE_ORDER", "OUT_OF_STOCK", "OUT_OF_STOCK", "IN_STOCK");
    }

    @Test
    void featuresCategoriesAndTheLinkAreRead() throws IOException {
        FeedText export = FeedText.read(START + """
                Categories (x,y,z...);Feature(Name:Value:Position)
                7;1;Clock;A;45;Clocks,12;Material:Oak:1,Style:Plain:2:0
                """, "{'base_url':'https://shop.example/store'}");

        assertThat(export.show("categories", "material", "custom_attributes/style", "url"))
                .containsExactly(
                        "[['Clocks']]|Oak|Plain|https://shop.example/store/index.php?controller=product&id_product=7");
    }

    @Test
    void theFileOfCombinationsIsRefusedByName() {
        assertThatThrownBy(() -> FeedText.read("""
                        Product ID*;Attribute (Name:Type:Position)*;Value (Value:Position)*;Reference;Impact on price;Quantity
                        1;Color:color:0;Teal:0;CLK-T;2;8
                        """)).hasMessageContaining("PrestaShop's file of combinations");
    }

    @Test
    void theSummaryIsTextAndStandsInForADescription() throws IOException {
        FeedText feed = FeedText.read("""
                Product ID;Name *;Categories (x,y,z...);Price tax excluded;Summary;Description
                1;Wall Clock;Home;45;<p>Silent.</p>;<p>Made of oak.</p>
                2;Spare Hand;Home;3;<p>Brass.</p>;
                """);

        assertThat(feed.show("description", "custom_attributes/summary"))
                .containsExactly("Made of oak.|Silent.", "Brass.|");
    }
}
