package dev.aisle.builder.value;

import dev.aisle.engine.input.Header;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads ids, SKUs and barcodes that may have been through a spreadsheet. Leading zeros stay. */
public final class Identifiers {
    /** Scientific notation as spreadsheets write it. {@code 1E10}, with no fraction or plus, is likelier a code. */
    private static final Pattern SCIENTIFIC = Pattern.compile("(\\d)(?:[.,](\\d+)[eE]\\+?|[eE]\\+)(\\d{1,3})");

    private static final Pattern WITH_ZERO_FRACTION = Pattern.compile("(\\d{8,14})[.,]0+");
    private static final Pattern ROUNDED = Pattern.compile("\\d{6,9}0{5,8}");

    private static final Pattern NAME = Pattern.compile(
            "\\b(id|no|nr|ref|sku|mpn|ean|upc|isbn|asin|gtin|zip|plz|phone|model|modell)\\d*\\b|(code|nummer|number|reference)$");

    /** A number, a hash, a UUID, or a prefixed ULID such as {@code pcat_01HZ…}. */
    private static final Pattern GENERATED = Pattern.compile(
            "\\d+|\\p{XDigit}{24,}|\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}|[a-z]+_[0-9A-Z]{26}");

    private Identifiers() {}

    /** Whether the text looks like an id that a database made, and so is no name for shoppers. */
    public static boolean looksGenerated(String text) {
        return GENERATED.matcher(text).matches();
    }

    /** Whether the text is blank, or is how a database dump writes "no value". */
    public static boolean isNothing(String text) {
        return text.isBlank() || text.equals("NULL") || text.equals("\\N");
    }

    /** Whether a column of this name holds codes, which stay text even if they are all digits. */
    public static boolean areNamedBy(String column) {
        return NAME.matcher(String.join(" ", Header.words(column))).find();
    }

    /** Whether {@link #clean} would change or refuse the text. */
    public static boolean showsSpreadsheet(String text) {
        return text.startsWith("'")
                || text.startsWith("=\"")
                || SCIENTIFIC.matcher(text).matches();
    }

    /** Drops a spreadsheet's {@code '} or {@code ="…"}. Throws a {@link BadValueException} for {@code 4.00638E+12}. */
    public static String clean(String text) {
        String code = unguarded(text);
        Matcher scientific = SCIENTIFIC.matcher(code);
        if (!scientific.matches()) {
            return code;
        }
        String digits = scientific.group(1) + Objects.requireNonNullElse(scientific.group(2), "");
        if (digits.length() != Integer.parseInt(scientific.group(3)) + 1) {
            throw rounded(text);
        }
        return digits;
    }

    /** As {@link #clean}, and also refuses a rounded barcode that was written out in full, as {@code 4006380000000}. */
    public static String barcode(String text) {
        String code = WITH_ZERO_FRACTION.matcher(clean(text)).replaceFirst("$1");
        if (ROUNDED.matcher(code).matches() && !hasCheckDigit(code)) {
            throw rounded(text);
        }
        return code;
    }

    /** Removes the {@code '} or {@code ="…"} that keeps a spreadsheet from taking the text for a number. */
    static String unguarded(String text) {
        String code = text.strip();
        if (code.length() > 2 && code.startsWith("=\"") && code.endsWith("\"")) {
            return code.substring(2, code.length() - 1).strip();
        }
        return code.startsWith("'") ? code.substring(1).strip() : code;
    }

    private static boolean hasCheckDigit(String gtin) {
        int sum = 0;
        for (int i = 0; i < gtin.length(); i++) {
            sum += (gtin.charAt(gtin.length() - 1 - i) - '0') * (i % 2 == 0 ? 1 : 3);
        }
        return sum % 10 == 0;
    }

    private static BadValueException rounded(String text) {
        return new BadValueException(
                text, "was rounded by a spreadsheet and has lost digits; export it again with the column as text");
    }
}
