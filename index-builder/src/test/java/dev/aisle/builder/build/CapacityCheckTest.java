package dev.aisle.builder.build;

import static dev.aisle.builder.testing.TestingShop.lamps;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aisle.builder.file.BadFileException;
import dev.aisle.builder.testing.TestingShop;
import dev.aisle.store.installation.Installation;
import dev.aisle.store.installation.ServingMemory;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CapacityCheckTest {
    @Test
    void anIndexThatNoFunctionCouldHoldIsRefusedAndMayStillBeCutDown(@TempDir Path root) throws IOException {
        var shop = new TestingShop(root);
        shop.build(lamps(3));
        new Installation(shop.store()).state(new ServingMemory(300));

        assertThatThrownBy(() -> shop.build(lamps(400)))
                .isInstanceOf(BadFileException.class)
                .hasMessageContainingAll("too large to serve", "aisle deploy --search-memory 343");
        assertThat(shop.served()).isEqualTo(lamps(3));

        shop.build(lamps(2));
        assertThat(shop.served()).isEqualTo(lamps(2));
    }

    @Test
    void fewerRecordsDoNotExcuseMoreBytes(@TempDir Path root) throws IOException {
        var shop = new TestingShop(root);
        shop.build(lamps(3));
        new Installation(shop.store()).state(new ServingMemory(300));
        String words = new Random(1).ints(5000).mapToObj(Integer::toHexString).collect(Collectors.joining(" "));

        assertThatThrownBy(() -> shop.build(List.of(
                        lamps(3).get(0), lamps(3).get(1).replace("}", ", \"description\": \"" + words + "\"}"))))
                .hasMessageContaining("too large to serve");
    }

    @Test
    void aRemovalPassesThoughItAddsAFile(@TempDir Path root) throws IOException {
        var shop = new TestingShop(root);
        shop.build(lamps(400));
        new Installation(shop.store()).state(new ServingMemory(300));

        shop.build(lamps(399));

        assertThat(shop.served()).hasSize(399);
    }
}
