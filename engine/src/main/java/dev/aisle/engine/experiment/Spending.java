package dev.aisle.engine.experiment;

import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;

/**
 * What each buyer of an arm spent, summed in buckets that double. That is enough to winsorize at a power of two which is
 * chosen afterwards, so that one huge or invented order cannot carry a mean. For one thread.
 */
final class Spending {
    private static final int BUCKETS = 64;
    private static final int LEAST_EXPONENT = -10;
    /** The cap is this many buckets above the median buyer's: 8 to 16 times what they spent. */
    private static final int CAP_ABOVE_MEDIAN = 4;

    private final long[] buyers = new long[BUCKETS];
    private final double[] sums = new double[BUCKETS];
    private final double[] squares = new double[BUCKETS];

    void add(double spent) {
        if (spent > 0) {
            int bucket = Math.clamp((long) Math.getExponent(spent) - LEAST_EXPONENT, 0, BUCKETS - 1);
            buyers[bucket]++;
            sums[bucket] += spent;
            squares[bucket] += spent * spent;
        }
    }

    long buyers() {
        return Arrays.stream(buyers).sum();
    }

    double total() {
        return Arrays.stream(sums).sum();
    }

    /** The most that a shopper counts for, which is the same in both arms. */
    static double cap(Spending one, Spending other) {
        long half = (one.buyers() + other.buyers() + 1) / 2;
        int median = 0;
        for (long seen = one.buyers[0] + other.buyers[0]; seen < half; ) {
            median++;
            seen += one.buyers[median] + other.buyers[median];
        }
        return floorOf(median + CAP_ABOVE_MEDIAN);
    }

    double cappedSum(double cap) {
        return capped(sums, cap, cap);
    }

    double cappedSumOfSquares(double cap) {
        return capped(squares, cap, cap * cap);
    }

    void write(DataOutput out) throws IOException {
        for (int bucket = 0; bucket < BUCKETS; bucket++) {
            out.writeVLong(buyers[bucket]);
            if (buyers[bucket] > 0) {
                out.writeLong(Double.doubleToLongBits(sums[bucket]));
                out.writeLong(Double.doubleToLongBits(squares[bucket]));
            }
        }
    }

    void read(DataInput in) throws IOException {
        for (int bucket = 0; bucket < BUCKETS; bucket++) {
            buyers[bucket] = in.readVLong();
            if (buyers[bucket] > 0) {
                sums[bucket] = Double.longBitsToDouble(in.readLong());
                squares[bucket] = Double.longBitsToDouble(in.readLong());
            }
        }
    }

    private double capped(double[] values, double cap, double valueAtCap) {
        double sum = 0;
        for (int bucket = 0; bucket < BUCKETS; bucket++) {
            sum += floorOf(bucket) < cap ? values[bucket] : buyers[bucket] * valueAtCap;
        }
        return sum;
    }

    private static double floorOf(int bucket) {
        return Math.scalb(1.0, bucket + LEAST_EXPONENT);
    }
}
