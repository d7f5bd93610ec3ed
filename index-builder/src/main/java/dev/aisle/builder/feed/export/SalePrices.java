package dev.aisle.builder.feed.export;

import dev.aisle.builder.feed.record.RecordBuilder;
import dev.aisle.builder.file.TableRow;
import dev.aisle.builder.value.Dates;
import dev.aisle.builder.value.Decimals;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Reads a regular price and a reduced one that holds between two days, both included.
 *
 * @param today the day on which the feed is read
 */
public record SalePrices<C extends ExportColumn>(
        ExportTable<C> columns, C reduced, C firstDay, C lastDay, Decimals decimals, Dates dates, LocalDate today) {
    /** Sets the prices. With a date that cannot be read, the regular price holds and a warning says so. */
    public void put(
            TableRow row, @Nullable BigDecimal regular, UnaryOperator<BigDecimal> toPrice, RecordBuilder draft) {
        draft.prices(regular, null);
        BigDecimal offer = columns.number(row, reduced, decimals);
        if (offer == null) {
            return;
        }
        BigDecimal price = toPrice.apply(offer);
        draft.ifReadable(() -> {
            if ((regular == null || price.compareTo(regular) < 0) && isRunning(row)) {
                draft.prices(price, regular);
            }
        });
    }

    private boolean isRunning(TableRow row) {
        return !day(row, lastDay).isBefore(today) && !day(row, firstDay).isAfter(today);
    }

    /** An open end counts as today. */
    private LocalDate day(TableRow row, C column) {
        if (columns.text(row, column).isEmpty()) {
            return today;
        }
        return LocalDate.parse(columns.read(row, column, dates::parse).substring(0, "2026-01-31".length()));
    }
}
