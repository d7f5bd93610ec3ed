package dev.aisle.engine.search.recommend;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.engine.index.Grouping;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.lucene.util.FixedBitSet;
import org.junit.jupiter.api.Test;

class BitSlicedSumTest {
    @Test
    void sumsAndLeadersAreThoseOfPlainNumbers() {
        var random = new SplittableRandom(1);
        for (int round = 0; round < 300; round++) {
            int[] plain = new int[1 + random.nextInt(200)];
            var sums = new BitSlicedSum(plain.length);
            for (int left = random.nextInt(BitSlicedSum.HIGHEST + 1); left > 0; ) {
                int amount = random.nextInt(left + 1);
                FixedBitSet variants = randomSet(plain.length, random);
                sums.add(variants, amount);
                Arrays.stream(Grouping.toArray(variants)).forEach(doc -> plain[doc] += amount);
                left -= amount;
            }
            FixedBitSet among = randomSet(plain.length, random);
            int count = 1 + random.nextInt(40);
            int[] sorted = Arrays.stream(Grouping.toArray(among))
                    .map(doc -> plain[doc])
                    .sorted()
                    .toArray();
            int firstLeftOut = sorted.length > count ? sorted[sorted.length - count - 1] : 0;

            BitSlicedSum.Leaders leaders = sums.leaders(among, Grouping.NONE, count);

            for (int doc = 0; doc < plain.length; doc++) {
                assertThat(sums.of(doc)).isEqualTo(plain[doc]);
                assertThat(leaders.above().get(doc)).isEqualTo(among.get(doc) && plain[doc] > firstLeftOut);
                assertThat(leaders.tied().get(doc))
                        .isEqualTo(among.get(doc) && plain[doc] == firstLeftOut && firstLeftOut > 0);
            }
        }
    }

    private static FixedBitSet randomSet(int length, SplittableRandom random) {
        var set = new FixedBitSet(length);
        random.ints(length / 2, 0, length).forEach(set::set);
        return set;
    }
}
