package dev.aisle.builder.build;

import static dev.aisle.builder.testing.TestingShop.NO_FEED;
import static dev.aisle.builder.testing.TestingShop.edit;
import static dev.aisle.builder.testing.TestingShop.lamps;
import static dev.aisle.builder.testing.TestingShop.put;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aisle.builder.build.BuildResult.Outcome;
import dev.aisle.builder.file.BadFileException;
import dev.aisle.builder.file.FileSource;
import dev.aisle.builder.testing.FaultyStore;
import dev.aisle.builder.testing.TestingShop;
import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.index.Catalog;
import dev.aisle.store.publication.Checkout;
import dev.aisle.store.publication.FileCache;
import dev.aisle.store.publication.IndexName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.GZIPOutputStream;
import org.apache.lucene.util.BytesRef;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UpdateTest {
    private static final String LAMP = """
            {"product_id":"17","sku":"L-1","gtin":"0012345678905","title":"Lamp","sale_price":30,"original_price":40,"availability":"OUT_OF_STOCK"}""";
    private static final String SMALL = """
            {"product_id":"tee-s","product_group_id":"tee","sku":"T-S","title":"Tee","sale_price":9}""";
    private static final String MEDIUM = SMALL.replace("tee-s", "tee-m").replace("T-S", "T-M");
    private static final List<String> CATALOG = List.of(LAMP, SMALL, MEDIUM);

    private TestingShop shop;

    @BeforeEach
    void build(@TempDir Path root) throws IOException {
        shop = new TestingShop(root);
        shop.build(CATALOG);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ID,Stock\n17,4",
                "SKU;Bestand\nl-1;4",
                "EAN\tQty\n12345678905\t4",
                "ID,SKU,Availability,Price\nother,L-1,in stock,",
                "Handle,Variant SKU,Variant Inventory Qty\nlamp,L-1,4",
                "[{\"sku\":\"L-1\",\"quantity\":4}]",
                "{\"product_id\":\"17\",\"availability\":\"IN_STOCK\"}"
            })
    void aRowChangesOnlyWhatItStates(String file) throws IOException {
        assertThat(shop.update(file).counts().updated()).isEqualTo(1);

        assertThat(shop.served()).containsExactly(LAMP.replace("OUT_OF_STOCK", "IN_STOCK"), SMALL, MEDIUM);
        assertThat(shop.manifest().reason()).isEqualTo("update");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SKU,Price                    | L-1,25  | "sale_price":25,"original_price":40,
            SKU,Price                    | L-1,45  | "sale_price":45,
            SKU,Regular price,Sale price | L-1,35, | "sale_price":35,
            SKU,Compare at price         | L-1,50  | "sale_price":30,"original_price":50,
            Handle,Title,Option1 Name,Option1 Value,Variant SKU,Variant Price,Variant Inventory Qty | lamp,Other,Title,Default Title,L-1,25, | "sale_price":25,"original_price":40,
            """)
    void pricesLeaveStockAlone(String header, String row, String prices) throws IOException {
        shop.update(header + "\n" + row);

        assertThat(shop.served().getFirst())
                .isEqualTo(LAMP.replace("\"sale_price\":30,\"original_price\":40,", prices));
    }

    @Test
    void aPlatformsReplyGivesOnlyStockAndThePriceInTheCatalogsCurrency() throws IOException {
        shop.build(List.of(LAMP.replace("}", ",\"currency\":\"EUR\"}"), SMALL, MEDIUM));

        shop.update("""
                {"id":"p","slug":{"en":"x"},"name":{"en":"Other"},"masterVariant":{"id":1,"sku":"L-1","availability":{"isOnStock":true},
                "prices":[{"value":{"currencyCode":"USD","centAmount":2500}},{"value":{"currencyCode":"EUR","centAmount":2200}}]}}""");

        assertThat(shop.served().getFirst())
                .contains("\"Lamp\"", "\"IN_STOCK\"", "\"sale_price\":22")
                .doesNotContain("slug");
    }

    @Test
    void wordsAreKeptThroughNewPricesAndIndexedAgainForANewTitle() throws IOException {
        shop.update("SKU,Title,Price\nL-1,Lamp,1\nT-S,Tee,2\nT-M,Tee,3");
        assertThat(titlesWith("lamp")).isEqualTo(1);

        shop.update("SKU,Title,Price\nL-1,Lantern,4\nT-S,Tee,5\nT-M,Tee,6");
        assertThat(titlesWith("lamp")).isZero();
        assertThat(titlesWith("lantern")).isEqualTo(1);
    }

    private int titlesWith(String word) throws IOException {
        try (var cache = new FileCache(shop.store(), shop.root().resolve("reader"));
                Checkout checkout = cache.checkout(IndexName.DEFAULT, shop.manifest());
                Catalog catalog = Catalog.open(checkout.directory())) {
            return catalog.terms(Fields.TITLE).find(new BytesRef(word)).docs().length;
        }
    }

    @Test
    void aNativeRecordsStockAndPriceCount() throws IOException {
        shop.update("{\"product_id\":\"17\",\"stock\":3,\"price\":20}");

        assertThat(shop.served().getFirst()).contains("\"IN_STOCK\"", "\"sale_price\":20");
    }

    @Test
    void aPackedFileInAnotherEncodingIsRead() throws IOException {
        Path file = shop.root().resolve("prices.csv.gz");
        try (var out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write("Artikelnummer;Preis\nL-1;12,50\n".getBytes(UTF_16));
        }

        shop.update(shop.store(), FileSource.of(file));

        assertThat(shop.served().getFirst()).contains("\"sale_price\":12.5");
    }

    @Test
    void aProductsIdReachesTheVariantsThatNoRowNames() throws IOException {
        shop.update("id,price\ntee,5\ntee-m,7");

        assertThat(shop.served()).containsExactly(LAMP, SMALL.replace(":9", ":5"), MEDIUM.replace(":9", ":7"));
    }

    @Test
    void unknownBadAndRepeatedRowsAreReportedAndChangeNothing() throws IOException {
        UpdateResult result = shop.update("SKU,Stock,Price\n17,5,1\nT-S,lots,1\nT-M,1,-3\nL-1,0,30.00\nL-1,8,30");

        assertThat(result.counts()).isEqualTo(new UpdateCounts(0, 1, 1, List.of("17"), 0));
        assertThat(result.build().skipped()).isEqualTo(3);
        assertThat(result.build().outcome()).isEqualTo(Outcome.UNCHANGED);
        assertThat(shop.manifest().number()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Name,Stock~Lamp,1                   | no column of ids
            SKU,Stock~L-1,                      | no value to update
            SKU,Stock~                          | is empty
            [{"sku":"L-1","stock":1},{"sku":"T- | cut off
            """)
    void anUnusableFileIsRefusedWhole(String file, String cause) throws IOException {
        assertThatThrownBy(() -> shop.update(file.replace('~', '\n')))
                .isInstanceOf(BadFileException.class)
                .hasMessageContaining(cause);
        assertThat(shop.served()).isEqualTo(CATALOG);
    }

    @Test
    void aFewRowsLeaveTheOtherFilesInPlace() throws IOException {
        shop.build(shop.request(lamps(3000)).withForce(true));

        BuildResult result = shop.update("id,stock\np00007,0").build();

        assertThat(result.uploadedBytes()).isLessThan(result.bytes() / 4);
        assertThat(shop.served())
                .hasSize(3000)
                .filteredOn(r -> r.contains("OUT_OF"))
                .hasSize(1);
    }

    @Test
    void pendingWritesComeBeforeItAndRacingWritesAfter() throws IOException {
        shop.log(put("new", "New"));
        var rivals = new AtomicInteger();
        var contested = new FaultyStore(shop.store(), step -> {
            if (step.equals("before replace") && rivals.get() < 3) {
                shop.log(edit(
                        "{\"patch\":\"17\",\"fields\":{\"title\":\"Lamp %d\"}}".formatted(rivals.incrementAndGet())));
                shop.build(NO_FEED);
            }
        });

        UpdateResult result = shop.update(contested, shop.feed(List.of("id,price", "new,3", "17,25")));

        assertThat(result.counts().updated()).isEqualTo(2);
        assertThat(shop.served().get(0)).contains("Lamp 3", "\"sale_price\":25");
        assertThat(shop.served().get(1)).contains("New", "\"sale_price\":3");
    }

    @Test
    void itPatchesTheCatalogOfAFeedThatPublishedFirst() throws IOException {
        var raced = new AtomicBoolean();
        var contested = new FaultyStore(shop.store(), step -> {
            if (step.equals("before replace") && !raced.getAndSet(true)) {
                shop.build(List.of(LAMP.replace("Lamp", "Light"), SMALL));
            }
        });

        shop.update(contested, shop.feed(List.of("id,price", "17,25")));

        assertThat(shop.served()).containsExactly(LAMP.replace("Lamp", "Light").replace(":30", ":25"), SMALL);
    }
}
