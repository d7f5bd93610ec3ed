package dev.aisle.builder.value;

import dev.aisle.builder.file.DataTable;
import dev.aisle.engine.input.Timestamps;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads dates in figures or with month names, with or without a time; also Unix times and spreadsheet day numbers. */
public record Dates(Supplier<Optional<Boolean>> dayFirst) {
    /** For a value with no column to compare it with, so that an ambiguous {@code 01/02/2026} is refused. */
    public static final Dates WITHOUT_CONTEXT = new Dates(Optional::empty);

    private static final int LONGEST = 64;
    private static final Pattern TIME = Pattern.compile(
            "(?:[,\\s]+(?:at )?|T)(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:\\.\\d+)?)?"
                    + " ?(?:(?<half>[ap])\\.?m\\.?|Uhr)? ?(?<utc>Z|UTC?|GMT)? ?(?<offset>[+-]\\d\\d(?::?\\d\\d)?)?$",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern UNIX_TIME = Pattern.compile("\\d{10}|\\d{13}");
    private static final Pattern DAY_NUMBER = Pattern.compile("[3-6]\\d{4}(?:[.,]\\d+)?");
    private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);

    /** Resolves {@code 01/02/2026} by the columns' other values, in a further pass if such a date comes up. */
    public static Dates of(DataTable table, int... columns) {
        var order =
                new ColumnConvention<>(table, columns, cell -> day(plain(cell)).showsDayFirst());
        return new Dates(order::get);
    }

    /** Returns ISO 8601, or throws a {@link BadValueException} if the text is no date or could be either of two. */
    public String parse(String text) {
        String plain = plain(text);
        if (plain.indexOf(' ') < 0 && Timestamps.parse(plain).isPresent()) {
            return plain;
        }
        if (UNIX_TIME.matcher(plain).matches()) {
            return Instant.ofEpochMilli(Long.parseLong(plain) * (plain.length() == 10 ? 1000 : 1))
                    .toString();
        }
        if (DAY_NUMBER.matcher(plain).matches()) {
            return DAY_ZERO.plusDays(Integer.parseInt(plain.substring(0, 5))).toString();
        }
        LocalDate day = choose(day(plain), text);
        Matcher time = TIME.matcher(plain);
        try {
            return time.find() ? day + "T" + time(time) + offset(time) : day.toString();
        } catch (DateTimeException _) {
            throw noDate(text);
        }
    }

    private static String plain(String text) {
        return text.length() > LONGEST ? "" : Identifiers.unguarded(text).replaceAll("\\h+", " ");
    }

    private static SpelledDate day(String plain) {
        return SpelledDate.of(TIME.matcher(plain).replaceFirst(""));
    }

    private LocalDate choose(SpelledDate date, String text) {
        if (!date.isAmbiguous()) {
            return date.dayFirst().or(date::monthFirst).orElseThrow(() -> noDate(text));
        }
        LocalDate one = date.dayFirst().orElseThrow();
        LocalDate other = date.monthFirst().orElseThrow();
        return dayFirst.get()
                .map(first -> first ? one : other)
                .orElseThrow(() -> new BadValueException(
                        text, "is ambiguous, and no other date settles it; write " + one + " or " + other));
    }

    private static String time(Matcher time) {
        int hour = Integer.parseInt(time.group("hour"));
        if (time.group("half") != null) {
            hour = hour % 12 + (time.group("half").equalsIgnoreCase("p") ? 12 : 0);
        }
        int second = time.group("second") == null ? 0 : Integer.parseInt(time.group("second"));
        return DateTimeFormatter.ISO_LOCAL_TIME.format(
                LocalTime.of(hour, Integer.parseInt(time.group("minute")), second));
    }

    private static String offset(Matcher time) {
        if (time.group("offset") != null) {
            return ZoneOffset.of(time.group("offset")).getId();
        }
        return time.group("utc") == null ? "" : "Z";
    }

    private static BadValueException noDate(String text) {
        return new BadValueException(text, "is not a date; write it like 2026-01-31");
    }
}
