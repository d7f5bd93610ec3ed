package dev.aisle.engine.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguageTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            en | man/men/men's woman/women/women's snowman/snowmen child/children/children's foot/feet tooth/teeth
            en | mouse/mice goose/geese knife/knives shelf/shelves bookshelf/bookshelves leaf/leaves loaf/loaves scarf/scarves
            en | cactus/cacti/cactuses box/boxes dress/dresses watch/watches battery/batteries hoodie/hoodies tomato/tomatoes
            en | hero/heroes shoe/shoes lens/lenses gas/gases bus/buses tie/ties ski/skis TV/TVs glove/gloves lumen/lumens
            en | kid/kids/kid's/kids' lady/ladies/ladies' quiz/quizzes iris/irises canvas/canvases menu/menus
            de | Jacke/Jacken Stuhl/Stühle/Stuehle/Stühlen Glas/Gläser Weinglas/Weingläser Buch/Bücher Apfel/Äpfel/Aepfel
            de | Sofa/Sofas Kamera/Kameras Auto/Autos Handy/Handys Gabel/Gabeln Schüssel/Schüsseln Kürbis/Kürbisse
            de | weiß/weiss/weiße/weißer rot/rote/roten/rotes Läuferin/Läuferinnen Kind/Kinder/Kindern Dose/Dosen
            de | Sneaker/Sneakers Hoodie/Hoodies Shirt/Shirts Öl/Oel/Öle Tee/Tees Tür/Türen Batterie/Batterien Schuh/Schuhe
            fr | sac/sacs robe/robes chaise/chaises manteau/manteaux bijou/bijoux jeu/jeux cheval/chevaux tuyau/tuyaux œuf/oeufs
            fr | noir/noire/noirs/noires vert/verte blanc/blanche/blanches gris/grise/grises bleu/bleue doré/dorée/dorées
            fr | long/longue violet/violette naturel/naturelle sportif/sportive mural/murale/muraux lumineux/lumineuse clé/clés
            es | zapato/zapatos pantalón/pantalones lápiz/lápices luz/luces reloj/relojes sofá/sofás café/cafés jersey/jerseys
            es | rojo/roja/rojos/rojas azul/azules gris/grises verde/verdes arnés/arneses inglés/inglesa mesa/mesas robot/robots
            it | scarpa/scarpe giacca/giacche orologio/orologi arancia/arance uomo/uomini uovo/uova olio/oli zaino/zaini
            it | rosso/rossa/rossi/rosse bianco/bianca/bianchi/bianche lungo/lunghe verde/verdi grigio/grigia/grigi
            pt | sapato/sapatos botão/botões pão/pães anel/anéis lençol/lençóis colher/colheres luz/luzes mãe/mães
            pt | preto/preta/pretos/pretas azul/azuis marrom/marrons infantil/infantis móvel/móveis
            nl | schoen/schoenen tas/tassen jas/jassen/jasje glas/glazen laars/laarzen kaas/kazen stoel/stoelen/stoeltje
            nl | deken/dekens tafel/tafels auto/auto's kind/kinderen schroef/schroeven hoes/hoesje/hoesjes fiets/fietsen
            nl | rood/rode wit/witte grijs/grijze groen/groene hout/houten batterij/batterijen steen/stenen
            sv | jacka/jackor tröja/tröjor/troeja sko/skor stol/stolar cykel/cyklar stövel/stövlar klänning/klänningar
            sv | röd/rött/röda grön/grönt/gröna svart/svarta vit/vitt/vita blå/blått/blåa äpple/äpplen handske/handskar
            da | jakke/jakker stol/stole cykel/cykler kop/kopper hat/hatte støvle/støvler/stoevler æble/æbler bord/borde
            da | rød/rødt/røde grøn/grønt/grønne hvid/hvidt/hvide blå/blaa/blåt
            no | jakke/jakker stol/stoler sykkel/sykler støvel/støvler kopp/kopper eple/epler genser/gensere
            no | rød/rødt/røde grønn/grønt/grønne hvit/hvitt/hvite
            fi | takki/takit kenkä/kengät laukku/laukut paita/paidat pöytä/pöydät matto/matot lamppu/lamput sukka/sukat
            fi | puhelin/puhelimet/puhelimen kuuloke/kuulokkeet saapas/saappaat rengas/renkaat veitsi/veitset tuoli/tuolit
            fi | punainen/punaiset musta/mustat nainen/naisten mies/miesten käsine/käsineet koira/koiran
            ru | куртка/куртки/куртку/курток платье/платья стул/стулья ботинок/ботинки носок/носки ремень/ремни ковёр/ковры
            ru | кошелёк/кошельки альбом/альбомы нож/ножи чехол/чехлы красный/красная/красное/красные синий/синяя/синие
            tr | ayakkabı/ayakkabısı/ayakkabılar/ayakkabıları çanta/çantası/çantaları/çantanın gömlek/gömleği/gömlekler
            tr | kitap/kitabı elbise/elbisesi saat/saati/saatleri kılıf/kılıfı mont/montu örtü/örtüsü tepsi/tepsisi ev/evler
            tr | kağıt/kağıdı renk/rengi su/suyu fular/fuları/fularlar kumaş/kumaşı ütü/ütüsü ağaç/ağacı KULAKLIK/kulaklığı
            pl | but/buty/butów/butach sukienka/sukienki/sukienek kubek/kubki krzesło/krzesła/krzeseł stół/stoły nóż/noże
            pl | koszula/koszule/koszul czarny/czarna/czarne/czarnych damski/damskie/damska sportowy/sportowe/sportowych
            pl | rower/rowery kurtka/kurtki/kurtek telefon/telefony/telefonów pies/psy zegarek/zegarki spodnie/spodni
            cs | bota/boty/botách tričko/trička hrnek/hrnky stůl/stoly nůž/nože pánský/pánská/pánské/pánských židle/židlí
            sk | topánka/topánky/topánok tričko/tričká hrnček/hrnčeky stôl/stoly čierny/čierna/čierne/čiernych
            sl | čevelj/čevlji majica/majice stol/stoli črn/črna/črne/črnih
            hr | cipela/cipele/cipelama stol/stolovi nož/noževi lonac/lonci ruksak/ruksaci crni/crna/crnih
            sr | ципела/ципеле/cipele мајица/majice ђачки/đačka
            uk | сукня/сукні чашка/чашки/чашок стіл/столи/столів ніж/ножі чорний/чорна/чорні/чорних кросівки/кросівок
            bg | обувка/обувки/обувките рокля/рокли стол/столове чанта/чанти/чантата
            mk | чанта/чанти/чантата стол/столови ранец/ранци
            ar | قهوة/القهوة/قهوه/والقهوة ألعاب/الألعاب/العاب وردة/الوردة ساعة/ساعات/الساعات كرسي/كرسى قميص/قمـيص/قَمِيص
            fa | کتاب/كتاب/کتابها/کتابهای کیف/كيف گوشی/گوشي/گوشیها
            ur | جوتا/جوتے/جوتوں کتاب/کتابیں
            ckb | کتێب/کتێبەکان/كتێب
            hi | जूता/जूते/जूतों किताब/किताबें
            bn | জামা/জামাগুলো
            ne | किताब/किताबहरू
            ta | புத்தகம்/புத்தகங்கள்
            te | బొమ్మ/బొమ్మలు
            ca | sabata/sabates camisa/camises vermell/vermella
            gl | zapato/zapatos vermello/vermella pantalón/pantalóns
            eu | liburu/liburua/liburuak etxe/etxeak
            et | raamat/raamatud tool/toolid
            lv | krekls/krekli grāmata/grāmatas
            lt | batas/batai suknelė/suknelės
            ga | bróg/bróga hata/hataí
            hy | կոշիկ/կոշիկներ գիրք/գիրքը
            id | sepatu/sepatunya
            yi | טיש/טישן
            el | παπούτσι/παπούτσια μπλούζα/μπλούζες
            hu | cipő/cipők asztal/asztalok
            ro | pantof/pantofi rochie/rochii
            en | قهوة/القهوة
            """)
    void formsOfAWordShareAStem(String code, String words) {
        assertThat(words.split(" ", -1))
                .allSatisfy(forms -> assertThat(stems(code, forms)).as(forms).hasSize(1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en | short/shorts tight/tights new/news good/goods bra/brass cap/cape pan/pane suit/suite dress/dresser
            en | iron/ironing organ/organic anime/animal mouse/mousse bath/bathe bass/base
            de | Hose/Hase Tisch/Tasche Reis/Reh Glas/Glanz Eis/Ei
            fr | sel/selle col/colle prix/prise pâte/patte sol/sole
            es | plato/plata puerta/puerto manga/mango libro/libra cama/camisa
            pt | prato/prata bola/bolo bota/botão
            nl | schoen/school
            fi | kello/kelta tuoli/tuuli
            ru | стол/стул/сталь
            tr | masa/maske kemer/kamera
            pl | but/butelka kurtka/karta
            """)
    void otherWordsDoNot(String code, String words) {
        assertThat(words.split(" ", -1))
                .allSatisfy(forms -> assertThat(stems(code, forms)).as(forms).hasSameSizeAs(forms.split("/", -1)));
    }

    private static Set<String> stems(String code, String forms) {
        Language language = Language.of(code);
        return Tokenizer.ofQuery(forms.replace("/", ", "), language).stream()
                .map(token -> language.stem(token.text()))
                .collect(Collectors.toSet());
    }
}
