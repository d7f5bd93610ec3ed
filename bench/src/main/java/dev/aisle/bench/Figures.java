package dev.aisle.bench;

import java.util.Arrays;
import java.util.Locale;

/** Sums up and prints measurements. */
final class Figures {
    private Figures() {}

    static double median(double[] values) {
        return percentile(values, 50);
    }

    static double percentile(double[] values, int percent) {
        return Arrays.stream(values).sorted().toArray()[values.length * percent / 100];
    }

    static double mean(double[] values) {
        return Arrays.stream(values).average().orElse(0);
    }

    static String precisely(double value) {
        return String.format(Locale.ROOT, "%.4f", value);
    }

    static String format(double value) {
        return String.format(Locale.ROOT, "%.2f", value);
    }
}
