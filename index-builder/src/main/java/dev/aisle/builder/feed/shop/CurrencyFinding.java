package dev.aisle.builder.feed.shop;

import static java.util.stream.Collectors.joining;

import dev.aisle.builder.value.CurrencyMark;
import dev.aisle.engine.settings.Settings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Decides what the marks on the prices say of the setting {@code currency}. */
final class CurrencyFinding {
    private static final int MOST_LISTED = 5;

    private CurrencyFinding() {}

    /** {@code counts} has the number of prices with each mark. The commonest decides. */
    static Inference of(Map<CurrencyMark, Long> counts, boolean hasPrices, Settings settings) {
        List<CurrencyMark> marks = counts.entrySet().stream()
                .sorted(Map.Entry.<CurrencyMark, Long>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
        CurrencyMark commonest = marks.isEmpty() ? null : marks.getFirst();
        String told = commonest == null ? null : currency(commonest, marks);
        String own = settings.hasOwnCurrency() ? settings.currency() : null;
        var warnings = new ArrayList<String>();
        if (isMixed(marks)) {
            String listed = marks.stream()
                    .limit(MOST_LISTED)
                    .map(mark -> String.format(Locale.ROOT, "%s (%,d)", mark.text(), counts.get(mark)))
                    .collect(joining(", "));
            warnings.add(
                    "the prices are in several currencies: %s. None is converted, and all are shown as %s; give each currency an index of its own"
                            .formatted(listed, own != null ? own : told != null ? told : Settings.DEFAULT.currency()));
        } else if (own != null && commonest != null && !marks.stream().allMatch(mark -> mark.suits(own))) {
            warnings.add(
                    "the feed's prices are in %s, but are shown as %s, unconverted, since the setting currency says so; correct or remove it"
                            .formatted(told != null ? told : commonest.text(), own));
        }
        return new Inference("currency", told, own == null && hasPrices ? note(told, commonest) : null, warnings);
    }

    /** A shared sign is settled by a code on other prices, as {@code $} is by {@code CAD}. */
    private static @Nullable String currency(CurrencyMark commonest, List<CurrencyMark> marks) {
        return marks.stream()
                .filter(mark -> mark.isCertain() && commonest.suits(mark.text()))
                .map(CurrencyMark::text)
                .findFirst()
                .orElse(null);
    }

    private static boolean isMixed(List<CurrencyMark> marks) {
        return marks.stream().anyMatch(one -> marks.stream().anyMatch(other -> differ(one, other)));
    }

    private static boolean differ(CurrencyMark one, CurrencyMark other) {
        if (one.isCertain() || other.isCertain()) {
            return one.isCertain() && !other.suits(one.text());
        }
        return Collections.disjoint(one.codes(), other.codes());
    }

    private static String note(@Nullable String told, @Nullable CurrencyMark commonest) {
        if (told != null) {
            return "Currency: " + told + ", as the feed says.";
        }
        String reason = commonest == null
                ? "the feed names none"
                : "the feed's \"" + commonest.text() + "\" stands for several";
        return "Currency: %s is assumed, since %s. Give yours with {setting}."
                .formatted(Settings.DEFAULT.currency(), reason);
    }
}
