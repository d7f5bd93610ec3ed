package dev.aisle.builder.value;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toUnmodifiableSet;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * What a feed writes to name a currency: a code such as {@code EUR}, or a sign such as {@code €} or {@code kr}.
 *
 * @param text the code if the mark can mean only one currency, and else the sign
 * @param codes the currencies that it can mean
 */
public record CurrencyMark(String text, Set<String> codes) {
    private static final int LONGEST = 12;
    private static final NameLists SIGNS = new NameLists(CurrencyMark.class, "currencies.properties");
    private static final Set<String> CODES = Currency.getAvailableCurrencies().stream()
            .map(Currency::getCurrencyCode)
            .collect(toUnmodifiableSet());
    private static final Map<String, Set<String>> BY_SIGN = CODES.stream()
            .flatMap(code -> SIGNS.words(code).stream().map(sign -> Map.entry(key(sign), code)))
            .collect(groupingBy(Map.Entry::getKey, mapping(Map.Entry::getValue, toUnmodifiableSet())));
    private static final Pattern SIGN = Pattern.compile("\\p{Sc}");
    private static final Pattern WORD = Pattern.compile("\\p{L}*\\p{Sc}|\\p{L}+");
    private static final List<String> MEMBERS = List.of("currency", "currencyCode", "currency_code", "price_currency");

    /** The mark that the whole text is, as in a column of currencies. A code wins over a sign beside it: {@code $ CAD}. */
    public static Optional<CurrencyMark> named(String text) {
        if (text.isEmpty() || text.length() > LONGEST) {
            return Optional.empty();
        }
        String key = key(text);
        String letters = CODES.contains(key) ? key : SIGN.matcher(key).replaceAll("");
        Set<String> codes = CODES.contains(letters) ? Set.of(letters) : BY_SIGN.getOrDefault(key, Set.of());
        return codes.isEmpty()
                ? Optional.empty()
                : Optional.of(new CurrencyMark(
                        codes.size() == 1 ? codes.iterator().next() : key.toLowerCase(Locale.ROOT), codes));
    }

    /** The mark beside the digits of a price, as in {@code 19.99 EUR}. */
    public static Optional<CurrencyMark> ofPrice(String price) {
        if (price.isEmpty()
                || (Character.isDigit(price.charAt(0)) && Character.isDigit(price.charAt(price.length() - 1)))) {
            return Optional.empty();
        }
        return SpelledNumber.of(price).flatMap(number -> named(number.currency()));
    }

    /** The mark in a member such as {@code currencyCode}, which a price or a product may have in JSON. */
    public static Optional<CurrencyMark> ofMember(JsonNode object) {
        for (String member : MEMBERS) {
            if (object.path(member).isTextual()) {
                return named(object.path(member).textValue());
            }
        }
        return Optional.empty();
    }

    /**
     * The mark in a column's name, as in {@code Price (EUR)} or {@code Preis €}. A word counts only if it is the code of a
     * currency that has signs, since many others are words too, such as {@code ALL} and {@code TOP}.
     */
    public static Optional<CurrencyMark> ofColumn(String name) {
        return WORD.matcher(name)
                .results()
                .map(MatchResult::group)
                .filter(word -> SIGN.matcher(word).find() || hasSigns(key(word)))
                .flatMap(word -> named(word).stream())
                .findFirst();
    }

    /** Whether it can mean only one currency, whose code is then its {@link #text}. */
    public boolean isCertain() {
        return codes.size() == 1;
    }

    /** Whether prices in this currency could bear the mark. A shared sign may suit any currency whose signs are unknown. */
    public boolean suits(String code) {
        return codes.contains(code) || (!isCertain() && !hasSigns(code));
    }

    private static boolean hasSigns(String code) {
        return CODES.contains(code) && !SIGNS.words(code).isEmpty();
    }

    private static String key(String text) {
        return text.toUpperCase(Locale.ROOT).replace(" ", "").replace(".", "");
    }
}
