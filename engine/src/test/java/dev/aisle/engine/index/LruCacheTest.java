package dev.aisle.engine.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LruCacheTest {
    private static final int VALUE_BYTES = 744;

    private record Name(int number) implements LruCache.Key<String> {}

    /** Room for ten values. */
    private final LruCache cache = new LruCache(10_000);

    @Test
    void staysWithinItsSizeAndKeepsWhatIsAskedForOften() {
        for (int once = 1; once <= 2000; once++) {
            ask(once);
            ask(once < 1000 ? 0 : -1);
        }

        assertThat(IntStream.rangeClosed(-1, 2000).filter(this::isKept))
                .hasSize(10)
                .contains(-1)
                .doesNotContain(0);
    }

    @Test
    void aRunOfNewKeysLeavesMostOfTheOthersInPlace() {
        IntStream.range(0, 100).forEach(this::ask);

        assertThat(IntStream.range(0, 10).filter(this::isKept)).hasSizeGreaterThan(5);
    }

    @Test
    void aLargeValueDoesNotPushTheOthersOut() {
        ask(1);
        cache.put(new Name(2), "large", 9500);

        assertThat(IntStream.of(1, 2).filter(this::isKept)).containsExactly(1);
    }

    private void ask(int number) {
        if (!isKept(number) && cache.admits()) {
            cache.put(new Name(number), "value", VALUE_BYTES);
        }
    }

    private boolean isKept(int number) {
        return cache.get(new Name(number)) != null;
    }
}
