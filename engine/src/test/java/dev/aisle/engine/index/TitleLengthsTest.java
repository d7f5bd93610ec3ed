package dev.aisle.engine.index;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.engine.TestingShop;
import dev.aisle.engine.analysis.TitleStructure;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TitleLengthsTest {
    @Test
    void everyLengthIsReadAndComparedRightly() throws IOException {
        String[] records = IntStream.range(0, 150)
                .mapToObj(n -> "p%d|%s".formatted(n, "oak ".repeat(1 + n % 35)))
                .toArray(String[]::new);
        try (var shop = TestingShop.of("{}", records)) {
            shop.update(List.of(TestingShop.record("new|Oak Desk")), List.of());
            TitleLengths lengths = shop.catalog().titleLengths();
            for (int doc = 0; doc <= records.length; doc++) {
                int words = shop.catalog()
                        .records()
                        .get(doc)
                        .tree()
                        .path("title")
                        .asText()
                        .strip()
                        .split(" ", -1)
                        .length;
                assertThat(lengths.of(doc)).isEqualTo(Math.min(words, TitleStructure.POSITIONS));
                for (int length = 0; length <= TitleStructure.POSITIONS; length++) {
                    assertThat((lengths.atMost(doc >> 6, length) >>> doc & 1) == 1)
                            .isEqualTo(lengths.of(doc) <= length);
                }
            }
        }
    }
}
