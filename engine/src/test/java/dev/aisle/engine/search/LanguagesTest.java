package dev.aisle.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.TestingShop;
import dev.aisle.engine.request.Caller;
import java.io.IOException;
import java.text.Normalizer;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Each test lists titles, and then queries with the numbers of exactly the titles that they find. A {@code ^} marks the
 * one that must come first. All of it must hold in a shop of that language, and for records marked so in another shop.
 */
class LanguagesTest {
    @Test
    void english() throws IOException {
        check("en", """
                1 Men's Running Shorts
                2 Women’s Short Sleeve Shirt
                3 Children's Kitchen Knife
                4 Brass Wall Shelf
                5 Sports Bra
                """, """
                mens shorts > 1
                men > 1
                woman shirts > 2
                shorts > 1
                child knives > 3
                shelves for the wall > 4
                bras > 5
                """);
    }

    @Test
    void german() throws IOException {
        check("de", """
                1 Arbeitshose für Herren, Größe 52
                2 Hose aus Leinen, weiß
                3 Küchenmesser mit Holzgriff 20,5 cm
                4 Esstisch Eiche massiv
                5 Praktische Tasche, magnetisch
                6 Vollkornbrot 1.000 g
                7 Brot Korb rot
                8 Olivenöl nativ 0,75 Liter
                9 Schutz für die Sonne
                10 Damenwinterjacke Fußlang
                11 Retinol Creme 3 Stück
                12 Badtasche
                13 Badminton Set
                """, """
                hosen > ^2 1
                arbeit hose > 1
                arbeits-hose groesse 52 > 1
                leinenhose weiss > 2
                weiße hose > 2
                kuechenmesser 20.5cm > 3
                kuechen > 3
                messer für die küche > 3
                tische > 4
                eichentisch > 4
                rot > 7
                brot 1000 gramm > 6
                öl > 8
                oel 0.75l > 8
                sonnenschutz > 9
                winterjacken damen > 10
                damenjacke > 10
                bad > 12
                fusslang > 10
                creme 3 stk > 11
                """);
    }

    @Test
    void french() throws IOException {
        check("fr", """
                1 Bouteille d’eau en verre 1,5 L
                2 Robe longue blanche
                3 Lampe bureau articulée
                4 Thé vert à la menthe
                5 Pull vert
                6 Clé USB 128 Go
                7 Huile d'olive L'Oliveraie 1 000 ml
                8 Ampoule pour lampe
                """, """
                bouteilles eau 1.5 litre > 1
                robes longues blanc > 2
                lampe de bureau > 3
                lampe > ^3 8
                verte > 4 5
                cle usb 128gb > 6
                clés 128go > 6
                huile olive 1000ml > 7
                loliveraie > 7
                """);
    }

    @Test
    void spanish() throws IOException {
        check("es", """
                1 Pantalón de niño azul
                2 Lápices rojos, 12 piezas
                3 Anillo de plata
                4 Plato hondo 22,5 cm
                5 Televisor 55 pulgadas
                """, """
                pantalones azules para ninos > 1
                lapiz rojo 12 pcs > 2
                platos > 4
                plato 22.5cm > 4
                televisores de 55" > 5
                """);
    }

    @Test
    void italian() throws IOException {
        check("it", """
                1 Giacca bianca da uomo
                2 Olio extravergine d'oliva 0,5 litri
                3 Profumo all’arancia
                4 Caffè macinato
                """, """
                giacche bianche per uomini > 1
                olio di oliva 0.5l > 2
                profumi arance > 3
                olio dell'oliva > 2
                caffe' > 4
                """);
    }

    @Test
    void portuguese() throws IOException {
        check("pt-BR", """
                1 Calção infantil azul
                2 Lençol de algodão
                3 Garrafa d'água 1,5 litros
                """, """
                calcoes infantis azuis > 1
                lençóis em algodao > 2
                garrafas de agua 1.5 l > 3
                """);
    }

    @Test
    void dutch() throws IOException {
        check("nl", """
                1 Wandelschoenen heren, grijs
                2 Schoen met veters
                3 Telefoonhoesje rood
                4 Houten tuinstoel
                5 Wijnglas 0,4 liter, 6 stuks
                """, """
                schoenen > ^2 1
                grijze wandel schoen > 1
                rode hoes voor de telefoon > 3
                tuinstoelen van hout > 4
                glazen 0.4l > 5
                """);
    }

    @Test
    void swedish() throws IOException {
        check("sv", """
                1 Röd vinterjacka för barn
                2 Löparskor dam
                3 Barncykel 20 tum
                """, """
                röda jackor > 1
                barnjacka > 1
                loeparsko > 2
                cyklar 20" > 3
                """);
    }

    @Test
    void danish() throws IOException {
        check("da", """
                1 Blå gummistøvler til børn
                2 Kaffekop 0,3 l
                3 Spisebord i træ
                """, """
                blaa stoevle > 1
                kopper til kaffe 0.3 liter > 2
                borde af trae > 3
                """);
    }

    @Test
    void norwegian() throws IOException {
        check("nb-NO", """
                1 Grønn ullgenser til dame
                2 Terrengsykkel 27,5 tommer
                """, """
                grønne gensere av ull > 1
                sykler 27.5" > 2
                """);
    }

    @Test
    void finnish() throws IOException {
        check("fi", """
                1 Naisten talvitakki, punainen
                2 Juoksukengät
                3 Älypuhelin 128 Gt
                """, """
                punaiset takit > 1
                talvi takki nainen > 1
                kenkä > 2
                puhelimet 128gb > 3
                """);
    }

    @Test
    void russian() throws IOException {
        check("ru", """
                1 Куртка женская зимняя, чёрная
                2 Носки мужские 5 шт
                3 Матрас 160х200 см
                4 Чайник электрический 1,7 л
                5 Чехол телефона
                """, """
                черные женские куртки > 1
                носок 5 штук > 2
                матрасы 160x200 cm > 3
                чайники 1.7 литра > 4
                чехлы для телефонов > 5
                """);
    }

    @Test
    void turkish() throws IOException {
        check("tr", """
                1 Kadın Ayakkabısı
                2 Spor Ayakkabı
                3 Erkek Gömleği
                """, """
                ayakkabı > ^2 1
                AYAKKABILAR > 1 2
                gomlek > 3
                """);
    }

    @Test
    void polish() throws IOException {
        check("pl", """
                1 Czarne buty sportowe
                2 Sukienka letnia
                3 Kubek do kawy 0,3 l
                """, """
                czarny but > 1
                sukienki letnie > 2
                kubki na kawę 0.3l > 3
                """);
    }

    @Test
    void ukrainian() throws IOException {
        check("uk", """
                1 Чорна сукня
                2 Стіл для кухні
                """, """
                чорні сукні > 1
                столи > 2
                """);
    }

    @Test
    void arabic() throws IOException {
        check("ar", """
                1 القهوة العربية
                2 ألعاب للأطفال
                """, """
                قهوة > 1
                قهوه عربيه > 1
                الالعاب اطفال > 2
                """);
    }

    @Test
    void persian() throws IOException {
        check("fa", """
                1 کتاب\u200Cهای کودک
                2 کیف چرمی
                """, """
                كتاب > 1
                کتاب ها > 1
                كيف > 2
                """);
    }

    @Test
    void chinese() throws IOException {
        check("zh-CN", """
                1 无线蓝牙耳机
                2 有线耳机
                3 红色连衣裙
                4 小米55英寸智能电视
                5 绿茶饮料５００毫升
                6 苹果iPhone手机壳
                """, """
                耳机 > 1 2
                无线耳机 > 1
                蓝牙 耳机 > 1
                红连衣裙 > 3
                裙 > 3
                电视 55 inch > 4
                55英寸电视 > 4
                茶 500ml > 5
                ｉｐｈｏｎｅ手机壳 > 6
                """);
    }

    @Test
    void japanese() throws IOException {
        check("ja", """
                1 ワイヤレス充電式イヤホン
                2 青森県産りんごジュース 1リットル
                3 ﾚｻﾞｰ ﾊﾞｯｸﾞ
                4 【猫用】おもちゃ
                5 レーザープリンタ
                6 味付のり
                """, """
                ワイヤレスイヤホン > 1
                いやほん > 1
                リンゴ 1L > 2
                バッグ > 3
                猫のおもちゃ > 4
                プリンター > 5
                のり > 6
                味付のり > 6
                """);
    }

    @Test
    void korean() throws IOException {
        check("ko", """
                1 무선 블루투스 이어폰
                2 남성운동화
                3 삼성 모니터 27인치
                """, """
                무선이어폰 > 1
                남성 운동화 > 2
                모니터 27" > 3
                """);
    }

    @Test
    void fillerOfOneLanguageStaysAWordOfAnother() throws IOException {
        try (var shop = TestingShop.of(
                "{}",
                "tea|Thé vert|'language':'fr'",
                "pull|Pull vert|'language':'fr'",
                "die|Tap and Die Set",
                "tap|Kitchen Tap",
                "de|Die Tasse|'language':'de'")) {
            assertThat(found(shop, "the vert")).containsExactly("tea");
            assertThat(found(shop, "tap and die")).containsExactly("die");
        }
    }

    @Test
    void englishWordsAreNotTakenApartBesideGermanOnes() throws IOException {
        try (var shop = TestingShop.of("{'language':'de'}", "de|Sandkasten", "en|Sandwich Maker|'language':'en'")) {
            assertThat(found(shop, "sand")).containsExactly("de");
        }
    }

    @Test
    void unfinishedWordMaySpellAnUmlautOut() throws IOException {
        try (var shop = TestingShop.of("{'language':'de'}", "1|Kühlschrank")) {
            assertThat(
                            shop.ids(
                                    "{'q':'kuehls','prefix':true,'enable_partial_match':false,'spellcheck':{'enable_auto_spelling_correction':false}}"))
                    .containsExactly("1");
        }
    }

    private static void check(String language, String titles, String queries) throws IOException {
        String other = language.equals("en") ? "de" : "en";
        try (var own = TestingShop.of("{'language':'" + language + "'}", records(titles, ""));
                var foreign = TestingShop.of(
                        "{'language':'" + other + "'}",
                        records(titles + "0 Laptop", "'language':'" + language + "'"))) {
            assertThat(queries.lines()).allSatisfy(line -> {
                check(own, line, "in its own shop");
                check(own, Normalizer.normalize(line, Normalizer.Form.NFD), "decomposed");
                check(foreign, line, "in another shop");
            });
        }
    }

    private static void check(TestingShop shop, String line, String where) {
        String[] parts = line.split(" > ", -1);
        String[] wanted = parts[1].replace("^", "").split(" ", -1);
        List<String> found = found(shop, parts[0]);
        assertThat(found).as("%s, %s", line, where).containsExactlyInAnyOrder(wanted);
        if (parts[1].startsWith("^")) {
            assertThat(found).as("%s, %s", line, where).startsWith(wanted[0]);
        }
    }

    /** Title 0 is in the shop's own language. */
    private static String[] records(String titles, String fields) {
        return titles.lines()
                .map(line -> line.replaceFirst(" ", "|") + "|" + (line.startsWith("0") ? "" : fields))
                .toArray(String[]::new);
    }

    private static List<String> found(TestingShop shop, String query) {
        var body = (ObjectNode) TestingShop.json(
                "{'enable_partial_match':false,'spellcheck':{'enable_auto_spelling_correction':false}}");
        return TestingShop.ids(shop.search(body.put("q", query), Caller.SHOPPER));
    }
}
