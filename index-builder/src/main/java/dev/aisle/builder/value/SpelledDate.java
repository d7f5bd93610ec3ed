package dev.aisle.builder.value;

import dev.aisle.engine.input.Header;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The days that a spelled date can mean. The two are the same unless it is like {@code 01/02/2026}. */
record SpelledDate(Optional<LocalDate> dayFirst, Optional<LocalDate> monthFirst) {
    private static final SpelledDate NONE = new SpelledDate(Optional.empty(), Optional.empty());
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(\\d{4})(?:[-/.年] ?|(?=\\d{4}$))(\\d\\d?)[-/.月]? ?(\\d\\d?)[.日]?");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)([-/.]) ?(\\d\\d?)\\2 ?(\\d{4}|\\d\\d)");
    private static final Pattern NUMBER = Pattern.compile("\\d{1,4}");
    private static final int FIRST_SHORT_YEAR = 1970;
    private static final Map<String, Month> MONTHS = monthNames();

    static SpelledDate of(String text) {
        Matcher parts = YEAR_FIRST.matcher(text);
        if (parts.matches()) {
            return only(day(parts.group(1), parts.group(2), parts.group(3)));
        }
        parts = YEAR_LAST.matcher(text);
        if (!parts.matches()) {
            return withMonthName(text);
        }
        Optional<LocalDate> dayFirst = day(parts.group(4), parts.group(3), parts.group(1));
        // No country writes the month first with points.
        return parts.group(2).equals(".")
                ? only(dayFirst)
                : new SpelledDate(dayFirst, day(parts.group(4), parts.group(1), parts.group(3)));
    }

    private static SpelledDate withMonthName(String text) {
        List<String> numbers =
                NUMBER.matcher(text).results().map(number -> number.group()).toList();
        // Take the last name: a weekday comes before the month, and "mar" is both Tuesday and March.
        Optional<Month> month = Header.words(text.replaceAll("\\d", " ")).reversed().stream()
                .filter(MONTHS::containsKey)
                .findFirst()
                .map(MONTHS::get);
        if (numbers.size() != 2 || month.isEmpty()) {
            return NONE;
        }
        int year = numbers.getFirst().length() == 4 ? 0 : 1;
        return only(day(numbers.get(year), String.valueOf(month.get().getValue()), numbers.get(1 - year)));
    }

    private static SpelledDate only(Optional<LocalDate> day) {
        return new SpelledDate(day, day);
    }

    private static Optional<LocalDate> day(String year, String month, String day) {
        int number = Integer.parseInt(year);
        int fullYear = year.length() == 4 ? number : FIRST_SHORT_YEAR + Math.floorMod(number - FIRST_SHORT_YEAR, 100);
        try {
            return Optional.of(LocalDate.of(fullYear, Integer.parseInt(month), Integer.parseInt(day)));
        } catch (DateTimeException _) {
            return Optional.empty();
        }
    }

    private static Map<String, Month> monthNames() {
        Map<String, Month> months = new HashMap<>();
        for (String language : List.of("en", "de", "fr", "es", "it", "nl", "pt", "sv", "da", "nb", "pl", "ru")) {
            for (Month month : Month.values()) {
                for (TextStyle style : List.of(TextStyle.FULL, TextStyle.FULL_STANDALONE, TextStyle.SHORT)) {
                    months.putIfAbsent(Header.key(month.getDisplayName(style, Locale.of(language))), month);
                }
            }
        }
        return Map.copyOf(months);
    }

    boolean isAmbiguous() {
        return dayFirst.isPresent() && monthFirst.isPresent() && !dayFirst.equals(monthFirst);
    }

    /** Whether the day stands first, if only one order makes a date. */
    Optional<Boolean> showsDayFirst() {
        return dayFirst.isPresent() == monthFirst.isPresent() ? Optional.empty() : Optional.of(dayFirst.isPresent());
    }
}
