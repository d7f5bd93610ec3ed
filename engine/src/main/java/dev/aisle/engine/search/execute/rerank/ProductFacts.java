package dev.aisle.engine.search.execute.rerank;

import dev.aisle.engine.index.ColumnReader;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.view.SearchContext;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;

/** The {@link ModelInput inputs} that come from a record's fields. One that is missing, or hidden from the caller, is NaN. */
record ProductFacts(float logPrice, float discount, float rating, float newness) {
    private static final double MONTH = Duration.ofDays(30).toMillis();

    /** Those of some variants. Ascending ones are the cheapest. */
    static ProductFacts[] of(SearchContext context, int[] docs) throws IOException {
        double[] prices = numbers(context, StandardField.SALE_PRICE, docs);
        double[] originals = numbers(context, StandardField.ORIGINAL_PRICE, docs);
        double[] ratings = numbers(context, StandardField.RATING, docs);
        double[] times = numbers(context, StandardField.CREATED_AT, docs);
        double newest = Double.NEGATIVE_INFINITY;
        for (double time : times) {
            newest = time > newest ? time : newest;
        }
        var facts = new ProductFacts[docs.length];
        for (int i = 0; i < docs.length; i++) {
            boolean hasPrice = prices[i] > 0;
            facts[i] = new ProductFacts(
                    hasPrice ? (float) Math.log(prices[i]) : Float.NaN,
                    hasPrice && originals[i] > prices[i] ? (float) (1 - prices[i] / originals[i]) : 0,
                    (float) ratings[i],
                    Double.isNaN(times[i]) ? Float.NaN : (float) -Math.log(1 + (newest - times[i]) / MONTH));
        }
        return facts;
    }

    private static double[] numbers(SearchContext context, StandardField field, int[] docs) throws IOException {
        double[] numbers = new double[docs.length];
        Arrays.fill(numbers, Double.NaN);
        if (context.fields().isVisible(field.key())) {
            ColumnReader column = context.reader().column(field.key());
            for (int i = 0; i < docs.length; i++) {
                if (column.read(docs[i]) > 0 && column.value(0) < column.numberCount()) {
                    numbers[i] = column.number(column.value(0));
                }
            }
        }
        return numbers;
    }
}
