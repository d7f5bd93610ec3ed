package dev.aisle.builder.feed.format.woocommerce;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.builder.testing.FeedText;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WooCommerceCsvTest {
    @Test
    void variationsFindTheirParentAboveOrBelowByIdOrSku() throws IOException {
        FeedText export = FeedText.read("""
                ID,Type,SKU,Name,Published,Description,Regular price,Categories,Parent,Attribute 1 name,Attribute 1 value(s),Attribute 2 name,Attribute 2 value(s)
                8,variation,,Coat - Red,1,,90,,id:7,Color,Red,Size,
                7,variable,coat,Coat,1,Warm\\nand dry,,"Men > Coats\\, long, Bags &amp; more",,Color,"Red, Blue\\, dark",Size,"S, M"
                9,"variation, virtual",,Coat - Blue,1,Lined,95,,coat,Size,M,Color,"Blue\\, dark"
                10,variation,,Coat - Green,0,,95,,coat,Color,Green,,
                """, "{\"base_url\": \"https://shop.example\"}");

        assertThat(export.fields("product_id", "color", "size", "sale_price", "description"))
                .containsExactly("8|Red|['S','M']|90|Warm\nand dry", "9|Blue, dark|M|95|Warm\nand dry\nLined");
        assertThat(export.fields("product_group_id", "title", "categories", "sku", "url"))
                .containsOnly(
                        "7|Coat|[['Men','Coats, long'],['Bags & more']]||https://shop.example/?post_type=product&p=7");
    }

    @Test
    void leavesOutDraftsAndHiddenProductsWithTheirVariations() throws IOException {
        FeedText export = FeedText.read("""
                ID,Type,Name,Published,Visibility in catalog,Parent
                1,simple,A,'-1,visible,
                2,simple,B,0,visible,
                3,simple,C,2,visible,
                4,variable,D,1,hidden,
                5,variation,D - S,1,visible,id:4
                6,grouped,E,1,visible,
                7,external,F,1,search,
                """);

        assertThat(export.fields("title")).containsExactly("E", "F");
        assertThat(export.report().skipped()).isZero();
    }

    @Test
    void aSalePriceHoldsBetweenItsDatesAndOnlyIfItIsLower() throws IOException {
        FeedText export = FeedText.read("""
                ID,Type,Name,Date sale price starts,Date sale price ends,Sale price,Regular price
                1,simple,A,,,"7,50",10
                2,simple,B,2001-01-01 0:00:00,2999-01-01 23:59:59,8,10
                3,simple,C,,2001-01-01 23:59:59,8,10
                4,simple,D,2999-01-01,,8,10
                5,simple,E,,,12,10
                6,simple,F,,soon,8,10
                """);

        assertThat(export.fields("sale_price", "original_price"))
                .containsExactly("7.5|10", "8|10", "10|", "10|", "10|", "10|");
        assertThat(export.report().warnings()).singleElement().asString().contains("Date sale price ends");
    }

    @Test
    void stockAndBackordersGiveAvailability() throws IOException {
        FeedText export = FeedText.read("""
                ID,Type,Name,In stock?,Stock,Backorders allowed?,Parent
                1,simple,A,1,,0,
                2,simple,B,0,,0,
                3,simple,C,backorder,,0,
                4,simple,D,1,'-2,notify,
                5,simple,E,1,0,0,
                6,variable,F,0,0,0,
                7,variation,F - S,,parent,0,id:6
                """);

        assertThat(export.fields("availability"))
                .containsExactly("IN_STOCK", "OUT_OF_STOCK", "PRE_ORDER", "PRE_ORDER", "OUT_OF_STOCK", "OUT_OF_STOCK");
    }

    @Test
    void withoutIdsNoRowIsLostToAMissingOrRepeatedSku() throws IOException {
        FeedText export = FeedText.read("""
                Type,SKU,Name,Parent,Attribute 1 name,Attribute 1 value(s)
                variable,x,Coat,,Size,"S, M"
                variation,x,,x,Size,S
                variation,,,x,Size,M
                variable,y,Hat,,Size,S
                variation,,,y,Size,S
                variable,y,Cap,,Size,S
                variation,,,y,Size,S
                simple,,Tin Mug,,,
                """);

        assertThat(export.fields("product_id", "title"))
                .containsExactly("x:S|Coat", "x:M|Coat", "y:Hat:S|Hat", "y:Cap:S|Cap", "tin-mug|Tin Mug");
    }

    @Test
    void keepsVariationsWhoseParentIsMissingAndWarns() throws IOException {
        FeedText export =
                FeedText.read("ID,Type,Name,Parent\n8,variation,Coat - Red,id:7\n9,variation,Coat - Blue,id:7\n");

        assertThat(export.fields("product_group_id", "title")).containsExactly("7|Coat", "7|Coat");
        assertThat(export.rowWarnings()).singleElement().asString().contains("\"id:7\" is not in the file");
    }

    @Test
    void survivesWhatSpreadsheetsAndPageBuildersAdd() throws IOException {
        FeedText export = FeedText.read("""
                ID,Type,Name,Description,Regular price,Parent
                7.0,variable,Coat,[vc_row width=2]Warm [new][/vc_row],,
                8.0,variation,,,90,id:7
                Total,,,,90,
                """);

        assertThat(export.fields("product_group_id", "product_id", "description"))
                .containsExactly("7|8|Warm [new]");
        assertThat(export.report().skipped()).isOne();
    }

    @Test
    void costsArePrivateAndPluginDataIsIgnored() throws IOException {
        FeedText export = FeedText.read("""
                ID,Type,Name,Regular price,Tax status,Cost of goods,Meta: _wc_cog_cost,Meta: _edit_lock,Meta: rank_math_title,Meta: origin,Brands
                1,simple,A,9,taxable,3,4,17,Buy,Peru,Fjell
                """);

        assertThat(export.fields("brand", "custom_attributes"))
                .containsExactly("Fjell|{'cost.cost_of_goods':3,'cost.wc_cog_cost':4,'origin':'Peru'}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ID,Typ,Name,Veröffentlicht,Vorrätig?,Angebotspreis,Regulärer Preis,Übergeordnetes Produkt,Attribut 1 Name,Attribut 1 Wert(e)",
                "ID,Type,Nom,Publié,En stock ?,Tarif promo,Tarif régulier,Parent,Nom de l’attribut 1,Valeur(s) de l’attribut 1",
                "ID,Tipo,Nombre,Publicado,¿En inventario?,Precio rebajado,Precio normal,Superior,Nombre del atributo 1,Valor(es) del atributo 1",
                "ID,Tipo,Nome,Pubblicato,In stock?,Prezzo in offerta,Prezzo di listino,Genitore,Attributo 1 nome,Attributo 1 valuta(e)",
                "ID,Tipo,Nome,Publicado,Em estoque?,Preço promocional,Preço,Ascendente,Nome do atributo 1,Valores do atributo 1",
                "ID,Type,Naam,Gepubliceerd,Op voorraad?,Actieprijs,Reguliere prijs,Hoofd,Naam eigenschap 1,Waarde eigenschap 1",
                "ID,Тип,Имя,Опубликован,В наличии?,Акционная цена,Базовая цена,Родительский,Имя атрибута 1,Значение(-я) аттрибута(-ов) 1",
                "Identyfikator,Rodzaj,Nazwa,Opublikowano,W magazynie?,Cena promocyjna,Cena,Element nadrzędny,Nazwa atrybutu 1,Wartości atrybutu 1",
                "ID,Typ,Namn,Publicerad,I lager?,Reapris,Ordinarie pris,Förälder,Attribut 1 namn,Attribut 1 värde(n)"
            })
    void readsTranslatedHeaders(String header) throws IOException {
        FeedText export = FeedText.read(
                header
                        + "\n1,variable,Coat,1,1,,,,Farbe,Rot\n2,variation,,1,0,8,10,id:1,Farbe,Rot\n3,simple,Draft,-1,1,,5,,,\n");

        assertThat(export.fields("product_id", "title", "availability", "sale_price", "original_price", "color"))
                .containsExactly("2|Coat|OUT_OF_STOCK|8|10|Rot");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void readsAnUnknownLanguageByTheOrderOfAnyVersion(int version) throws IOException {
        String gtin = version == 2 ? "," : "";
        String lowStock = version > 0 ? "," : "";
        String text = "識別,種類,品番,%s名前,公開,注目,表示,概要,説明,開始,終了,税,税区分,在庫有無,在庫,%s取寄,単品,重量 (kg),長さ (cm),幅 (cm),高さ (cm),"
                        .formatted(gtin.replace(",", "番号,"), lowStock.replace(",", "残少,"))
                + "評価,注記,特価,定価,分類,札,配送,画像,上限,期限,親,組,上位,関連,外部,釦,位置,取得 1 名,取得 1 URL,属性 1 名,属性 1 値,属性 1 表示,属性 1 共通\n"
                + "1,variable,c,%sCoat,1,0,visible,,Warm,,,taxable,,1,,%s0,0,,,,,1,,,,Men > Coats,new,,a.jpg,,,,,,,,,0,,,色,Red,1,1\n"
                        .formatted(gtin, lowStock)
                + "2,variation,c-r,%sCoat - Red,1,0,visible,,,,,taxable,,0,,%s0,0,,,,,0,,8,10,,,,,,,c,,,,,,0,,,色,Red,,1\n"
                        .formatted(gtin, lowStock);

        assertThat(FeedText.read(text)
                        .fields(
                                "sku",
                                "title",
                                "description",
                                "availability",
                                "sale_price",
                                "categories",
                                "tags",
                                "cover_image",
                                "color"))
                .containsExactly("c-r|Coat|Warm|OUT_OF_STOCK|8|[['Men','Coats']]|['new']|a.jpg|Red");
    }

    @Test
    void aPlainTableWithLikeNamesIsNotTakenForAnExport() throws IOException {
        assertThat(FeedText.read("SKU,Type,Name,Price\n1,Lamp,Arc,10\n2,Bundle,Set,20\n")
                        .fields("type"))
                .containsExactly("Lamp", "Bundle");
    }
}
