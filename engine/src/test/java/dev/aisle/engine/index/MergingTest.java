package dev.aisle.engine.index;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.TestingShop;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MergingTest {
    @Test
    void manySmallChangesLeaveFewSegmentsAndTheLargeOneAlone() throws IOException {
        try (var shop = TestingShop.of("{}", lamps(0, 1000))) {
            for (int change = 0; change < 40; change++) {
                shop.update(lamps(3 * change, 3 * change + 3), List.of());

                assertThat(sizes(shop)).hasSizeBetween(2, 7).startsWith(1000);
            }
        }
    }

    @Test
    void theRoomOfManyDeletedProductsIsTakenBack() throws IOException {
        try (var shop = TestingShop.of("{}", lamps(0, 100))) {
            shop.update(List.of(), IntStream.range(0, 30).mapToObj(n -> "p" + n).toList());

            assertThat(sizes(shop)).containsExactly(70);
        }
    }

    private static List<Integer> sizes(TestingShop shop) {
        return shop.catalog().segments().stream()
                .map(segment -> segment.reader().maxDoc())
                .toList();
    }

    private static List<JsonNode> lamps(int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(n -> TestingShop.record("p" + n + "|Lamp"))
                .toList();
    }
}
