package dev.aisle.builder.feed.format.plain;

import static dev.aisle.builder.testing.FeedText.json;
import static dev.aisle.builder.testing.FeedText.read;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aisle.builder.testing.FeedText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PlainTableTest {
    @Test
    void readsTheUsualNamesInAnotherLanguage() throws IOException {
        FeedText feed = read("""
                Art.-Nr.;Bezeichnung;Hersteller;Preis (EUR);UVP;Bestand;Kategorie;Farbe;Bild 1;Bild 2;Link;Erstellt am;MwSt;Gewicht;PLZ
                007;Tisch;Holz & Co;1.299,50 €;1.499;0;Möbel > Tische;Braun;/a.jpg;/b.jpg;tisch;01.02.2026;19;12,5;10115
                """, "{'base_url': 'https://shop.example/de'}");

        assertThat(feed.records()).singleElement().isEqualTo(json("""
                {'product_id': '007', 'sku': '007', 'title': 'Tisch', 'brand': 'Holz & Co', 'sale_price': 1299.50,
                 'original_price': 1499, 'availability': 'OUT_OF_STOCK', 'categories': [['Möbel', 'Tische']], 'color': 'Braun',
                 'cover_image': 'https://shop.example/a.jpg', 'url': 'https://shop.example/de/tisch', 'created_at': '2026-02-01',
                 'custom_attributes': {'gewicht': 12.5, 'plz': '10115'}}"""));
        assertThat(feed.file().columns())
                .containsEntry("Preis (EUR)", "sale_price")
                .containsEntry("MwSt", "ignored");
    }

    @Test
    void paysTheSalePriceIfThereIsOne() throws IOException {
        FeedText feed =
                read("id,price,sale price,compare at price\na,20,15,\nb,20,,\nc,20,0,\nd,20,,25\ne,20,,20\nf,,,\n");

        assertThat(feed.show("sale_price", "original_price"))
                .containsExactly("15|20", "20|", "20|", "20|25", "20|", "|");
    }

    @Test
    void settlesAnAmbiguousValueByItsColumn() throws IOException {
        FeedText feed = read("id;price;created\na;1.234;01/02/2026\nb;5,50;13/02/2026\n");

        assertThat(feed.show("sale_price", "created_at")).containsExactly("1234|2026-02-01", "5.50|2026-02-13");
    }

    @Test
    void anUnreadablePriceSkipsTheRowAndAnyOtherValueIsOnlyNoted() throws IOException {
        FeedText feed = read("id;price;created;ean\na;1.234;;\nb;5;01/02/2026;4,00638E+12\n");

        assertThat(feed.show("product_id", "created_at", "gtin")).containsExactly("b||");
        assertThat(feed.report().skipped()).isEqualTo(1);
        assertThat(String.join("\n", feed.warnings()))
                .contains(
                        "line 2: price \"1.234\" is ambiguous",
                        "write 1234 or 1.2340",
                        "2026-02-01 or 2026-01-02",
                        "ean \"4,00638E+12\" was rounded");
    }

    @Test
    void aColumnIsNumericOnlyIfAllItsValuesAre() throws IOException {
        FeedText feed = read("id,Watts,Bin,Fit,Model no,Cost,Margin\na,40,012,1,7,$3.10,2\nb,,100,slim,8,4,3\n");

        assertThat(feed.show("custom_attributes"))
                .containsExactly(
                        "{'watts':40,'bin':'012','fit':'1','model_no':'7','cost':3.10,'cost.margin':2}",
                        "{'bin':'100','fit':'slim','model_no':'8','cost':4,'cost.margin':3}");
    }

    @Test
    void readsCategoriesAsPathsListsOrLevels() throws IOException {
        assertThat(read("id\tcategory\na\tFood, Drink > Tea\nb\tMen/Tops|Sale\nc\tMen > Tops, Men > New\n")
                        .show("categories"))
                .containsExactly(
                        "[['Food, Drink','Tea']]", "[['Men','Tops'],['Sale']]", "[['Men','Tops'],['Men','New']]");
        assertThat(read("id\tcategories\na\tTops, Sale\n").show("categories")).containsExactly("[['Tops'],['Sale']]");
        assertThat(read("id,category,sub-category\na,TV/Audio,Radios\n").show("categories"))
                .containsExactly("[['TV/Audio','Radios']]");
    }

    @Test
    void leavesOutDraftsAndKeepsAStatusThatMeansSomethingElse() throws IOException {
        FeedText feed = read("id,status\na,active\nb,Draft\nc,sold out\nd,refurbished\ne,FALSE\n");

        assertThat(feed.show("product_id", "availability", "custom_attributes/status"))
                .containsExactly("a||", "c|OUT_OF_STOCK|", "d||refurbished");
        assertThat(feed.file().leftOut()).isEqualTo(Map.of("draft", 1L, "hidden", 1L));
    }

    @Test
    void variantsInheritFromAParentWhereverItStands() throws IOException {
        FeedText feed = read("""
                sku,parent sku,name,brand,price,size,active
                cap-s,cap,,,,S,
                tee,,Tee,Fjell,20,"S,M",
                tee-s,tee,Tee small,,,S,
                tee-m,tee,,,22,M,
                cap,,Cap,Norr,9,,
                old,,Old,,5,,no
                old-s,old,,,,S,yes
                """);

        assertThat(feed.show("product_id", "product_group_id", "title", "variant_title", "brand", "sale_price", "size"))
                .containsExactly(
                        "cap-s|cap|Cap||Norr|9|S", "tee-s|tee|Tee|Tee small|Fjell|20|S", "tee-m|tee|Tee||Fjell|22|M");
    }

    @Test
    void aFirstVariantThatStandsForItsProductIsKept() throws IOException {
        assertThat(read("id,sku,parent,name,price,size\n1,s,,Tee,20,S\n2,m,s,Tee,20,M\n")
                        .show("sku", "product_group_id"))
                .containsExactly("s|s", "m|s");
        assertThat(read("name,sku,price,size\nTee,s,20,S\n,m,21,M\nCap,c,9,\n")
                        .show("sku", "product_group_id", "title"))
                .containsExactly("s|s|Tee", "m|s|Tee", "c||Cap");
    }

    @Test
    void readsExportsThatMarkProductVariantAndImageRows() throws IOException {
        FeedText feed = read("""
                handleId,fieldType,name,price,sku,productOptionName1,productOptionDescription1
                p1,Product,Tee,20,,Colour,Red;Blue
                p1,Variant,,,r,,Red
                p1,Variant,,,b,,Blue
                p1,Image,,,,,
                p2,Product,Mug,8,m,,
                """);

        assertThat(feed.show("product_id", "product_group_id", "title", "color", "sale_price"))
                .containsExactly("r|p1|Tee|Red|20", "b|p1|Tee|Blue|20", "m|p2|Mug||8");
    }

    @Test
    void anIdThatVariantsShareIsTheirProducts() throws IOException {
        assertThat(read("Product ID,Variant ID,Title\n1,11,Tee\n1,12,Tee\n").show("product_id", "product_group_id"))
                .containsExactly("11|1", "12|1");

        FeedText feed = read("id,sku,title\n1,s,Tee\n1,m,Tee\n2,x,Lamp\n2,y,Chair\n");

        assertThat(feed.show("product_id", "product_group_id")).containsExactly("s|1", "m|1", "2|");
        assertThat(feed.rowWarnings()).singleElement().asString().contains("line 5", "came earlier");
    }

    @Property(seed = "3", tries = 30)
    void idsLoseNoVariantAndOutliveNewPricesAndANewOrder(@ForAll long seed) throws IOException {
        var rows = new ArrayList<>(
                List.of("a,Tee,S,", "a,Tee,M,", ",Tee,L,", ",Cap,S,", "b,Rope,,5 m", "b,Rope,,10 m", "c,Mug,,"));
        List<String> before = ids(rows, 5);
        Collections.shuffle(rows, new Random(seed));

        assertThat(ids(rows, 6))
                .hasSize(rows.size())
                .containsExactlyInAnyOrderElementsOf(before)
                .contains("c|Mug||");
    }

    private static List<String> ids(List<String> rows, int price) throws IOException {
        return read("sku,name,size,length,price\n"
                        + rows.stream().map(row -> row + "," + price + "\n").collect(joining()))
                .show("product_id", "title", "size", "custom_attributes/length");
    }

    @Test
    void rowsThatAreAlikeInEverythingAreNumbered() throws IOException {
        assertThat(read("name,price\nTee,1\nTee,2\nTee,3\n").show("product_id"))
                .hasSize(3)
                .doesNotHaveDuplicates();
    }

    @Test
    void theColumnsSettingOverridesTheUsualNames() throws IOException {
        FeedText feed = read(
                "Key,Caption,Name,Brand,Paid,Note\n1,Lamp,Ann,Lux,\"9,50\",x\n",
                "{'columns': {'key': 'product_id', 'Caption': 'title', 'Name': 'ignored', 'Brand': 'custom_attributes.line', 'Paid': 'sale_price'}}");

        assertThat(feed.records())
                .singleElement()
                .isEqualTo(
                        json(
                                "{'product_id': '1', 'title': 'Lamp', 'sale_price': 9.50, 'custom_attributes': {'line': 'Lux', 'note': 'x'}}"));
    }

    @Test
    void refusesAListOfSomethingElse() {
        assertThatThrownBy(() -> read("name,floor,status\nLobby,1,active\n")).hasMessageContaining("no header row");
    }

    @Test
    void seesThroughARowOfUnitsAndADatabasesNulls() throws IOException {
        FeedText feed = read("sku,name,parent_id,price,weight\n,,,EUR,kg\na,Desk,0,5,1.5\nb,Lamp,0,NULL,NULL\n");

        assertThat(feed.show("product_id", "product_group_id", "sale_price", "custom_attributes"))
                .containsExactly("a||5|{'weight':1.5}", "b|||");
    }

    @Test
    void aRoundedSkuNeverBecomesAnId() throws IOException {
        FeedText feed = read("sku,name,price\n1.2E+12,Lamp,5\n1.2E+12,,6\n");

        assertThat(feed.show("sku", "product_id")).singleElement().asString().startsWith("|lamp-");
        assertThat(feed.warnings()).hasSize(2).allMatch(warning -> warning.contains("spreadsheet"));
    }

    @Test
    void refusesASettingThatNamesNoColumnOrNoField() {
        assertThatThrownBy(() -> read("id,name\n1,Lamp\n", "{'columns': {'Titel': 'title'}}"))
                .hasMessageContainingAll("\"Titel\"", "it has \"id\", \"name\"");
        assertThatThrownBy(() -> read("id,name\n1,Lamp\n", "{'columns': {'name': 'titel'}}"))
                .hasMessageContainingAll("\"titel\"", "title");
    }
}
