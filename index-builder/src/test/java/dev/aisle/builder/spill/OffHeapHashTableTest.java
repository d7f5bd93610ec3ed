package dev.aisle.builder.spill;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Random;
import org.junit.jupiter.api.Test;

class OffHeapHashTableTest {
    @Test
    void agreesWithAHashMapWhileItGrows() {
        var random = new Random(7);
        var expected = new HashMap<String, Long>();
        try (var map = OffHeapHashTable.map();
                var set = OffHeapHashTable.set();
                var compact = OffHeapHashTable.compactSet()) {
            for (long value = 0; value < 20_000; value++) {
                String key = "ключ" + random.nextInt(10_000);
                long earlier = expected.getOrDefault(key, OffHeapHashTable.ABSENT);
                boolean isNew = expected.put(key, value) == null;

                assertThat(map.get(key)).isEqualTo(earlier).isEqualTo(map.put(key, value));
                assertThat(isNew)
                        .isEqualTo(!compact.contains(key))
                        .isEqualTo(compact.add(key))
                        .isEqualTo(set.add(key));
            }
        }
    }
}
