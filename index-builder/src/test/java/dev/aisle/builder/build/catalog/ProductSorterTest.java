package dev.aisle.builder.build.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aisle.builder.file.BadFileException;
import dev.aisle.builder.spill.Sequence;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.Product;
import dev.aisle.engine.record.Variant;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProductSorterTest {
    /** The last two sort one way as chars and the other way as UTF-8. */
    private static final List<String> LETTERS = List.of("a", "B", "é", "ｚ", "😀");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {1, 3000, 200_000, ProductSorter.DEFAULT_BUFFER_BYTES})
    void groupsInKeyOrderAndKeepsFeedOrderWhateverTheBuffer(int bufferBytes) throws IOException {
        var random = new Random(bufferBytes);
        var groups = new TreeMap<String, List<Variant>>(
                Comparator.comparing((String key) -> key.getBytes(UTF_8), Arrays::compareUnsigned));
        try (var spool = new ProductSorter(folder.resolve("records"), bufferBytes)) {
            for (int n = 0; n < 500; n++) {
                var group = new StringBuilder();
                random.ints(1 + random.nextInt(3), 0, LETTERS.size()).forEach(i -> group.append(LETTERS.get(i)));
                Variant variant = variant(n, group.toString(), n % 100 == 0 ? 70_000 : 10);
                groups.computeIfAbsent(variant.productKey(), _ -> new ArrayList<>())
                        .add(variant);
                spool.add(variant);
            }
            var expected = new ArrayList<Product>();
            groups.forEach((key, variants) -> expected.add(new Product(key, variants)));

            assertThat(all(spool.products())).isEqualTo(expected);
            assertThat(all(spool.products())).as("a second pass").isEqualTo(expected);
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void refusesAProductTooLargeToHold() throws IOException {
        try (var spool = new ProductSorter(folder.resolve("records"), 1 << 20)) {
            for (int n = 0; n < 17; n++) {
                spool.add(variant(n, "everything", 1_000_000));
            }
            assertThatThrownBy(() -> all(spool.products()))
                    .isInstanceOf(BadFileException.class)
                    .hasMessageContainingAll("everything", "16 MiB");
        }
    }

    private static Variant variant(int number, String group, int padding) {
        return Variant.parse(Json.MAPPER
                .createObjectNode()
                .put("product_id", "v" + number)
                .put("product_group_id", group)
                .put("notes", "x".repeat(padding)));
    }

    private static List<Product> all(Sequence<Product> products) throws IOException {
        var all = new ArrayList<Product>();
        for (Product product = products.next(); product != null; product = products.next()) {
            all.add(product);
        }
        return all;
    }
}
