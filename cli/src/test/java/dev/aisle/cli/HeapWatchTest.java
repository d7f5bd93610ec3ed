package dev.aisle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HeapWatchTest {
    private final HeapWatch watch = new HeapWatch(100);

    @Test
    void aHeapIsCollectedEachTimeThatItHasGrownByHalf() {
        assertThat(collectionsIn(1000, 150)).isZero();
        assertThat(watch.isDue(151)).isTrue();

        watch.settle(160);
        assertThat(collectionsIn(1000, 240)).isZero();
        assertThat(watch.isDue(241)).isTrue();
    }

    @Test
    void aHeapThatABuildLeftLargeIsTriedAgainUntilItShrinks() {
        watch.settle(900);
        assertThat(collectionsIn(3 * HeapWatch.LOOKS_BETWEEN_RETRIES, 900)).isEqualTo(3);

        watch.settle(120);
        assertThat(collectionsIn(3 * HeapWatch.LOOKS_BETWEEN_RETRIES, 120)).isZero();
    }

    private long collectionsIn(int looks, long heap) {
        return IntStream.range(0, looks).filter(_ -> watch.isDue(heap)).count();
    }
}
