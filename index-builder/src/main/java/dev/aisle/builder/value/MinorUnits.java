package dev.aisle.builder.value;

import java.math.BigDecimal;
import java.util.Currency;
import java.util.Locale;

/** Reads amounts that are given in a currency's smallest unit, such as cents. */
public final class MinorUnits {
    private static final int MOST_DIGITS = 20;

    private MinorUnits() {}

    /**
     * {@code unit} is the number of decimals, or else the code of a currency: 1999 is 19.99 in euros, and 1999 in yen.
     * Throws a {@link BadValueException} if it is neither.
     */
    public static BigDecimal toMajor(BigDecimal amount, String unit) {
        return amount.movePointLeft(digits(unit));
    }

    private static int digits(String unit) {
        try {
            int digits = unit.chars().allMatch(Character::isDigit)
                    ? Integer.parseInt(unit)
                    : Currency.getInstance(unit.toUpperCase(Locale.ROOT)).getDefaultFractionDigits();
            if (digits >= 0 && digits <= MOST_DIGITS) {
                return digits;
            }
        } catch (IllegalArgumentException _) {
            // Reported below, as a number that is out of range is.
        }
        throw new BadValueException(unit, "is not a price's currency or number of decimals; correct it");
    }
}
