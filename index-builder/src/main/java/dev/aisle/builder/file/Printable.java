package dev.aisle.builder.file;

import java.util.regex.Pattern;

/** Replaces control characters, so that text quoted from a file cannot control a terminal or forge a log line. */
public final class Printable {
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

    private Printable() {}

    public static String of(String text) {
        return UNPRINTABLE.matcher(text).replaceAll("\uFFFD");
    }

    /** Cuts out the middle of a long text, since a cause begins with the field and ends with the remedy. */
    public static String shortened(String text, int length) {
        if (text.length() <= length) {
            return of(text);
        }
        return of(text.substring(0, length / 2) + "…" + text.substring(text.length() - length / 2));
    }
}
