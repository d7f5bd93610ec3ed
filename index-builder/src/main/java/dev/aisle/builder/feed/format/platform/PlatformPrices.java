package dev.aisle.builder.feed.format.platform;

import com.fasterxml.jackson.databind.node.DecimalNode;
import dev.aisle.builder.feed.mapping.ColumnRole;
import dev.aisle.builder.feed.mapping.MappedColumn;
import dev.aisle.builder.feed.mapping.MappedRow;
import dev.aisle.builder.file.TableRow;
import dev.aisle.builder.value.BadValueException;
import dev.aisle.builder.value.Dates;
import dev.aisle.builder.value.Decimals;
import dev.aisle.builder.value.Flags;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out what is paid from a price, a variant's surcharge and the product's discount, in that order. */
final class PlatformPrices {
    private static final Pattern ZERO = Pattern.compile("0*[.,]?0*");
    private static final Pattern NO_DAY = Pattern.compile("(0000-00-00.*)?");

    private final PlatformTable table;
    private final LocalDate today;
    private final int[] pricePositions;
    private final Decimals decimals;
    private final Dates dates;

    PlatformPrices(PlatformTable table, LocalDate today) {
        this.table = table;
        this.today = today;
        pricePositions = table.mapping().positions(ColumnRole.PRICE);
        IntStream amounts = positions(PlatformPart.SURCHARGE, PlatformPart.DISCOUNT, PlatformPart.DISCOUNT_PERCENT);
        decimals = Decimals.of(
                table.data(),
                IntStream.concat(IntStream.of(pricePositions), amounts).toArray());
        dates = Dates.of(
                table.data(),
                positions(PlatformPart.DISCOUNT_FROM, PlatformPart.DISCOUNT_TO).toArray());
    }

    Decimals decimals() {
        return decimals;
    }

    /** A variant with no price of its own takes each of the product's that it lacks. The exports write 0 for none. */
    static void inherit(MappedRow variant, MappedRow product) {
        if (variant.has(ColumnRole.PRICE)) {
            return;
        }
        for (ColumnRole role : ColumnRole.PRICES) {
            if (ZERO.matcher(variant.text(role)).matches()) {
                variant.set(role, product.text(role));
            }
        }
    }

    /** Throws a {@link BadValueException} if a price or surcharge is no number. A bad discount gives a warning. */
    void apply(PlatformVariant variant) {
        MappedRow values = variant.values();
        if (Flags.isNo(table.text(variant.head(), PlatformPart.SHOWS_PRICE))) {
            ColumnRole.PRICES.forEach(values::remove);
        }
        if (!values.has(ColumnRole.PRICE)) {
            return;
        }
        String column = table.name(pricePositions[0]);
        BigDecimal price = BadValueException.inColumn(column, () -> decimals.parse(values.text(ColumnRole.PRICE)));
        BigDecimal surcharge = number(variant.own(), PlatformPart.SURCHARGE);
        if (surcharge.signum() != 0) {
            price = price.add(surcharge);
            put(values, new MappedColumn(column, ColumnRole.PRICE, 0), price);
        }
        try {
            BigDecimal discount = discount(variant.head(), price);
            if (discount.signum() > 0 && !values.has(ColumnRole.SALE_PRICE)) {
                put(values, new MappedColumn(column, ColumnRole.SALE_PRICE, 0), price.subtract(discount));
            }
        } catch (BadValueException e) {
            values.warn("discount", e.getMessage() + ". The record is kept at its regular price");
        }
    }

    private BigDecimal discount(TableRow product, BigDecimal price) {
        BigDecimal given = number(product, PlatformPart.DISCOUNT);
        boolean isPercent = table.text(product, PlatformPart.DISCOUNT_UNIT).equalsIgnoreCase("percent");
        if (given.signum() == 0) {
            given = number(product, PlatformPart.DISCOUNT_PERCENT);
            isPercent = true;
        }
        if (given.signum() == 0
                || price.signum() == 0
                || day(product, PlatformPart.DISCOUNT_FROM).isAfter(today)
                || day(product, PlatformPart.DISCOUNT_TO).isBefore(today)) {
            return BigDecimal.ZERO;
        }
        BigDecimal amount =
                isPercent ? price.multiply(given).movePointLeft(2).setScale(2, RoundingMode.HALF_DOWN) : given;
        if (amount.signum() < 0 || amount.compareTo(price) >= 0) {
            throw new BadValueException("the discount of %s does not fit the price of %s; correct it or leave it empty"
                    .formatted(amount.toPlainString(), price.toPlainString()));
        }
        return amount;
    }

    /** An empty first or last day counts as today, so that it does not limit the discount. */
    private LocalDate day(TableRow row, PlatformPart part) {
        String cell = table.text(row, part);
        if (NO_DAY.matcher(cell).matches()) {
            return today;
        }
        String time = BadValueException.inColumn(table.name(part), () -> dates.parse(cell));
        return LocalDate.parse(time.substring(0, "2026-01-31".length()));
    }

    private BigDecimal number(TableRow row, PlatformPart part) {
        String cell = table.text(row, part);
        return cell.isEmpty()
                ? BigDecimal.ZERO
                : BadValueException.inColumn(table.name(part), () -> decimals.parse(cell));
    }

    private IntStream positions(PlatformPart... parts) {
        return Stream.of(parts).flatMap(part -> table.positions(part).stream()).mapToInt(Integer::intValue);
    }

    private static void put(MappedRow values, MappedColumn column, BigDecimal amount) {
        values.remove(column.role());
        values.add(column, DecimalNode.valueOf(amount));
    }
}
