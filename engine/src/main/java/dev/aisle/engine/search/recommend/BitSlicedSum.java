package dev.aisle.engine.search.recommend;

import dev.aisle.engine.index.Grouping;
import org.apache.lucene.util.FixedBitSet;

/**
 * A small whole number for every variant, kept as one bit set for each binary digit, so that adding to a set and finding
 * the highest take 64 variants at a time. This is the bit-sliced index of Rinfret, O'Neil and O'Neil. For one thread.
 */
final class BitSlicedSum {
    private static final int DIGITS = 7;

    /** What the additions to one variant may come to. */
    static final int HIGHEST = (1 << DIGITS) - 1;

    private final long[][] digits;
    private final int length;

    /**
     * The variants with the highest sums.
     *
     * @param above those that are surely among them
     * @param tied those that tie for the remaining places
     */
    record Leaders(FixedBitSet above, FixedBitSet tied) {}

    BitSlicedSum(int length) {
        this.length = length;
        this.digits = new long[DIGITS][FixedBitSet.bits2words(length)];
    }

    void add(FixedBitSet variants, int amount) {
        long[] members = variants.getBits();
        long[] carries = new long[members.length];
        for (int digit = Integer.numberOfTrailingZeros(amount); digit < DIGITS; digit++) {
            long[] sums = digits[digit];
            long mask = -(amount >> digit & 1L);
            for (int i = 0; i < sums.length; i++) {
                long added = members[i] & mask;
                long half = sums[i] ^ added;
                long carry = (sums[i] & added) | (half & carries[i]);
                sums[i] = half ^ carries[i];
                carries[i] = carry;
            }
        }
    }

    int of(int doc) {
        int sum = 0;
        for (int digit = 0; digit < DIGITS; digit++) {
            sum |= (int) (digits[digit][doc >> 6] >>> doc & 1) << digit;
        }
        return sum;
    }

    /** The variants of the {@code count} products with the highest sums {@code among} a set. A sum of 0 never leads. */
    Leaders leaders(FixedBitSet among, Grouping products, int count) {
        var above = new FixedBitSet(length);
        FixedBitSet tied = among.clone();
        boolean isPositive = false;
        for (int digit = DIGITS - 1; digit >= 0; digit--) {
            var ones = new FixedBitSet(digits[digit], length);
            FixedBitSet higher = tied.clone();
            higher.and(ones);
            higher.or(above);
            if (products.count(higher) > count) {
                tied.and(ones);
                isPositive = true;
            } else {
                above = higher;
                tied.andNot(ones);
            }
        }
        return new Leaders(above, isPositive ? tied : new FixedBitSet(length));
    }
}
