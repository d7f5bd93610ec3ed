package dev.aisle.builder.feed.export;

import dev.aisle.builder.feed.record.RecordBuilder;
import dev.aisle.builder.file.TableRow;
import dev.aisle.builder.value.Dates;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Reads a regular price and a reduced one that holds between two days, both included.
 *
 * @param today the day on which the feed is read
 */
public record SalePrices<C extends Enum<C>>(
        ExportTable<C> columns, C reduced, C firstDay, C lastDay, Dates dates, LocalDate today) {
    /**
     * Sets the prices; {@code toPrice} converts the reduced column's number. If a date is bad, the regular price holds
     * and a warning says so.
     */
    public void put(
            TableRow row, @Nullable BigDecimal regular, UnaryOperator<BigDecimal> toPrice, RecordBuilder record) {
        record.prices(regular, null);
        BigDecimal offer = columns.price(row, reduced);
        if (offer == null) {
            return;
        }
        BigDecimal price = toPrice.apply(offer);
        record.warnIfBad(() -> {
            if ((regular == null || price.compareTo(regular) < 0) && isRunning(row)) {
                record.prices(price, regular);
            }
        });
    }

    private boolean isRunning(TableRow row) {
        return !day(row, lastDay).isBefore(today) && !day(row, firstDay).isAfter(today);
    }

    /** An empty first or last day counts as today, so that it does not limit the sale. */
    private LocalDate day(TableRow row, C column) {
        if (columns.text(row, column).isEmpty()) {
            return today;
        }
        return LocalDate.parse(columns.parse(row, column, dates::parse).substring(0, "2026-01-31".length()));
    }
}
