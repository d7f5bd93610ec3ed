package dev.aisle.builder.feed.mapping;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.builder.value.BadValueException;
import dev.aisle.builder.value.Decimals;
import dev.aisle.builder.value.Flags;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.StandardField;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds what is paid and what it was before, among a price, a sale price and a regular price. */
final class Prices {
    private Prices() {}

    /** Throws a {@link BadValueException} that names the column, since a wrong price must not be shown. */
    static void put(MappedRow draft, Decimals decimals, ObjectNode record) {
        Optional<BigDecimal> price = read(draft, ColumnRole.PRICE, decimals);
        Optional<BigDecimal> regular = read(draft, ColumnRole.REGULAR_PRICE, decimals);
        Optional<BigDecimal> sale = read(draft, ColumnRole.SALE_PRICE, decimals);
        boolean isOnSale = !Boolean.FALSE.equals(Flags.parse(draft.text(ColumnRole.ON_SALE)));
        // Exports write 0 for "no sale price".
        sale.filter(amount -> isOnSale && amount.signum() > 0)
                .or(() -> price)
                .or(() -> regular)
                .or(() -> sale)
                .ifPresent(paid -> {
                    record.put(StandardField.SALE_PRICE.key(), paid);
                    Stream.concat(regular.stream(), price.stream())
                            .filter(before -> before.compareTo(paid) > 0)
                            .findFirst()
                            .ifPresent(before -> record.put(StandardField.ORIGINAL_PRICE.key(), before));
                });
    }

    private static Optional<BigDecimal> read(MappedRow draft, ColumnRole role, Decimals decimals) {
        return draft.all(role).stream().findFirst().map(cell -> {
            try {
                JsonNode value = cell.scalar().isMissingNode() ? cell.value() : cell.scalar();
                BigDecimal amount = value.isNumber()
                        ? value.decimalValue()
                        : decimals.parse(value.isTextual() ? cell.text() : value.toString());
                if (amount.signum() < 0) {
                    throw new BadValueException(Json.quote(value) + " is negative; correct it or leave it empty");
                }
                return amount;
            } catch (BadValueException e) {
                throw cell.blame(e);
            }
        });
    }
}
