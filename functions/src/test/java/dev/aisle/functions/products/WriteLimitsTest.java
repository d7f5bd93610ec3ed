package dev.aisle.functions.products;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aisle.functions.http.Refusal;
import dev.aisle.functions.log.Log;
import dev.aisle.functions.service.ManagedIndexes;
import dev.aisle.functions.service.ServiceException;
import dev.aisle.functions.service.products.ProductService;
import dev.aisle.functions.serving.Host;
import dev.aisle.store.publication.Author;
import dev.aisle.store.publication.IndexName;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WriteLimitsTest extends StockroomTest {
    private static String records(String prefix, int count, String fields) {
        return IntStream.range(0, count)
                .mapToObj(n -> "{'product_id': '" + prefix + n + "'" + fields + "}")
                .collect(Collectors.joining(",", "[", "]"));
    }

    private static String text(int length) {
        return ", 'description': '" + "x".repeat(length) + "'";
    }

    @Test
    void aWriteHoldsAThousandRecordsWithTheNestedOnes() {
        String product = "{'product_id': 'p', 'variants': " + records("v", 1000, ", 'brand': 'Many'") + "}";
        assertThat(shop.write("PUT", "", "[" + product + ", {'product_id': 'more'}]")
                        .message())
                .contains("1000 records");
        assertThat(shop.write("PUT", "", product).status()).isEqualTo(200);
        shop.write("PUT", "/more", "{'brand': 'Many', 'product_group_id': 'p'}");

        assertThat(shop.write("PATCH", "/p", "{'rating': 1}").outcome()).isEqualTo("422 901");
        assertThat(shop.delete("?filter[brand]=Many").outcome()).isEqualTo("422 901");
        assertThat(shop.delete("?filter[brand]=Many&page[limit]=1000").status()).isEqualTo(204);
        assertThat(shop.get("?filter[brand]=Many").ids()).containsExactly("more");
    }

    @Test
    void aFullBodyOfShortValuesIsTaken() {
        assertThat(shop.write("PUT", "", records("n", 1000, ", 'stock': [" + "12,".repeat(1300) + "0]"))
                        .ids())
                .hasSize(1000);
    }

    @Test
    void aReplyThatWouldBeTooLargeNamesOnlyIdsAfterAWriteAndRefusesARead() {
        var written = shop.write("PUT", "/big", "{'variants': " + records("v", 8, "") + text(900_000) + "}");

        assertThat(written.data()).isEqualTo(TestingStockroom.json("[{'product_id': 'big'}]"));
        assertThat(shop.get("").message()).startsWith("page[limit] => ").contains("6 MB");
        assertThat(shop.get("?page[limit]=2").ids()).containsExactly("v0", "v1");
    }

    @Test
    void whatTheBuilderCouldNotApplyIsRefused() {
        shop.write("PUT", "/big", "{'variants': " + records("v", 16, "") + text(1_000_000) + "}");

        assertThat(shop.write("PUT", "/one", "{'product_group_id': 'big'" + text(1_000_000) + "}")
                        .outcome())
                .isEqualTo("400 1302");
        assertThat(shop.write("PUT", "/a", "{'weight': " + "9".repeat(998) + "e9}")
                        .outcome())
                .isEqualTo("400 1302");
        assertThat(shop.write("PATCH", "/rug", "{'" + "é".repeat(40_000) + "': null}")
                        .outcome())
                .isEqualTo("400 1302");
        assertThat(shop.write("PATCH", "/rug", "{'weight': " + "9".repeat(998) + "e9}")
                        .outcome())
                .isEqualTo("400 1302");
        assertThat(shop.write("PATCH", "", "[" + "{'product_id': 'big'},".repeat(3) + "{'product_id': 'rug'}]")
                        .message())
                .contains("32 MB");
    }

    @Test
    void writesWaitWhileTooMuchIsPending(@TempDir Path scratch) throws IOException {
        try (var indexes = new ManagedIndexes(shop.store, Host.local(scratch), shop.clock, Log.problemsOnly(_ -> {}));
                var products = new ProductService(indexes, 100)) {
            assertThatThrownBy(() -> products.delete(IndexName.DEFAULT, Author.COMMAND, "rug"))
                    .isInstanceOfSatisfying(
                            ServiceException.class,
                            refused -> assertThat(
                                            Refusal.of(refused.rejections()).status())
                                    .isEqualTo(503))
                    .hasMessageContaining("aisle build");

            shop.build();
            products.delete(IndexName.DEFAULT, Author.COMMAND, "rug");
            assertThat(shop.get("/rug").status()).isEqualTo(404);
        }
    }
}
