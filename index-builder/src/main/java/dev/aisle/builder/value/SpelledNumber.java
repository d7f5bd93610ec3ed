package dev.aisle.builder.value;

import dev.aisle.engine.input.Header;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Currency;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A written number split into sign, digits and currency, before it is known whether point or comma marks decimals.
 *
 * @param digits with the points, commas and spaces between them
 * @param currency in capitals, or empty
 */
record SpelledNumber(boolean negative, String digits, String currency) {
    private static final int LONGEST = 64;
    private static final Pattern SHAPE = Pattern.compile(
            "(?<minus>-?) ?(?<before>[\\p{L}\\p{Sc}]+\\.?)?? ?(?<sign>[-+]?)"
                    + "(?<digits>[.,]?\\d(?:[\\d.,' ]*\\d)?)(?:[.,:]-{1,2}|\\.)? ?(?<after>[\\p{L}\\p{Sc}][\\p{L}\\p{Sc} ]*\\.?)?");
    private static final Pattern WITH_POINT = number('.', ',');
    private static final Pattern WITH_COMMA = number(',', '.');
    private static final Pattern SIGN = Pattern.compile("[A-Z]{0,3} ?\\p{Sc} ?[A-Z]{0,3}");
    private static final Set<String> CODES = Currency.getAvailableCurrencies().stream()
            .map(Currency::getCurrencyCode)
            .collect(Collectors.toUnmodifiableSet());
    private static final Set<String> LOCAL_NAMES = Header.keys(
            "euro,euros,dollar,dollars,kr,dkr,nkr,skr,zł,kč,ft,lei,fr,sfr,kn,tl,rs,r,rm,rp,din,руб,р,грн,лв,円,元,원");
    private static final Set<String> GROUPED_BY_COMMAS =
            Set.of("$", "US$", "USD", "£", "GBP", "¥", "JPY", "₹", "INR", "円");

    private static Pattern number(char decimal, char group) {
        String western = "[1-9]\\d{0,2}(?<group>[%c' ])\\d{3}(?:\\k<group>\\d{3})*".formatted(group);
        String indian = decimal == '.' ? "|[1-9]\\d?(?:,\\d\\d)+,\\d{3}" : "";
        return Pattern.compile("(?:\\d*|%s%s)(?:[%c]\\d+)?".formatted(western, indian, decimal));
    }

    static Optional<SpelledNumber> of(String text) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        Matcher parts = SHAPE.matcher(plain(text));
        if (!parts.matches()) {
            return Optional.empty();
        }
        String before = currency(parts.group("before"));
        String after = currency(parts.group("after"));
        if (!isCurrency(before) || !isCurrency(after)) {
            return Optional.empty();
        }
        boolean negative =
                !parts.group("minus").isEmpty() || parts.group("sign").equals("-");
        return Optional.of(new SpelledNumber(negative, parts.group("digits"), after.isEmpty() ? before : after));
    }

    private static String plain(String text) {
        return Normalizer.normalize(Identifiers.unguarded(text), Normalizer.Form.NFKC)
                .replace('’', '\'')
                .replace('−', '-')
                .replace('–', '-')
                .strip();
    }

    private static String currency(@Nullable String spelled) {
        return spelled == null ? "" : spelled.strip().toUpperCase(Locale.ROOT);
    }

    private static boolean isCurrency(String name) {
        return name.isEmpty()
                || CODES.contains(name)
                || SIGN.matcher(name).matches()
                || LOCAL_NAMES.contains(Header.key(name));
    }

    /** Whether the digits are well formed with this decimal mark. */
    boolean allows(char mark) {
        return (mark == '.' ? WITH_POINT : WITH_COMMA).matcher(digits).matches();
    }

    /** Whether it reads as two different numbers, as {@code 1.234} does. */
    boolean isAmbiguous() {
        return hasMark() && allows('.') && allows(',');
    }

    /** The decimal mark, if the digits are well formed with only one of the two. */
    Optional<Character> shownMark() {
        boolean point = allows('.');
        return point == allows(',') ? Optional.empty() : Optional.of(point ? '.' : ',');
    }

    /** The decimal mark that the currency suggests: {@code $1,299} is no fraction, and {@code 1.299 KWD} is one. */
    Optional<Character> customaryMark() {
        boolean point = digits.contains(",")
                ? GROUPED_BY_COMMAS.contains(currency)
                : CODES.contains(currency) && Currency.getInstance(currency).getDefaultFractionDigits() == 3;
        return point ? Optional.of('.') : Optional.empty();
    }

    BigDecimal value(char mark) {
        var plain = new StringBuilder(negative ? "-" : "");
        for (int i = 0; i < digits.length(); i++) {
            char c = digits.charAt(i);
            if (c == mark || Character.isDigit(c)) {
                plain.append(c == mark ? '.' : c);
            }
        }
        return new BigDecimal(plain.toString());
    }

    private boolean hasMark() {
        return digits.contains(".") || digits.contains(",");
    }
}
