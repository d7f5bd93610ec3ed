package dev.aisle.engine.codec;

import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.analysis.Tokenizer;
import java.util.List;
import java.util.Set;

/** SKUs, barcodes and model numbers, indexed without punctuation: {@code AB-771} as {@code ab771} and {@code 771}. */
public final class Codes {
    /** A payload holds the flag of the code's source, shifted left by this if the term is the whole code. */
    public static final int WHOLE_SHIFT = 4;

    public static final int IN_TITLE = 1;
    public static final int IN_SKU = 2;
    public static final int IN_GTIN = 4;
    public static final int IN_ATTRIBUTE = 8;

    private static final int LONGEST = 48;
    private static final int SHORTEST_PART = 3;
    private static final int SHORTEST_MODEL_NUMBER = 5;
    private static final Set<String> CODE_ATTRIBUTES =
            Set.of("mpn", "model", "model_number", "part_number", "barcode", "ean", "upc", "isbn", "parent_sku");

    private Codes() {}

    /** The flag for a field that holds codes, or 0. */
    public static int source(String field) {
        return switch (field) {
            case "sku" -> IN_SKU;
            case "gtin" -> IN_GTIN;
            default -> CODE_ATTRIBUTES.contains(field.substring(field.lastIndexOf('.') + 1)) ? IN_ATTRIBUTE : 0;
        };
    }

    static void add(String code, int source, PayloadStream terms) {
        String whole = Tokenizer.lettersAndDigits(code);
        if (whole.isEmpty() || whole.length() > LONGEST) {
            return;
        }
        terms.add(whole, source << WHOLE_SHIFT);
        if (source == IN_GTIN) {
            terms.add(withoutLeadingZeros(whole), source << WHOLE_SHIFT);
        }
        for (int i = 1; i < code.length(); i++) {
            char previous = code.charAt(i - 1);
            char c = code.charAt(i);
            boolean startsPart = Character.isLetterOrDigit(c)
                    && (!Character.isLetterOrDigit(previous) || Character.isDigit(previous) != Character.isDigit(c));
            String rest = startsPart ? Tokenizer.lettersAndDigits(code.substring(i)) : "";
            if (rest.length() >= SHORTEST_PART) {
                terms.add(rest, source);
            }
        }
        if (source == IN_SKU || source == IN_ATTRIBUTE) {
            addParts(code, source, terms);
        }
    }

    /** Adds each run of digits or of letters. A title's are indexed as words. */
    private static void addParts(String code, int source, PayloadStream terms) {
        for (int start = 0, end = 1; end <= code.length(); end++) {
            if (end == code.length() || kindOf(code.charAt(end)) != kindOf(code.charAt(start))) {
                String part = Tokenizer.lettersAndDigits(code.substring(start, end));
                if (part.length() >= SHORTEST_PART) {
                    terms.add(part, source);
                }
                start = end;
            }
        }
    }

    private static int kindOf(char c) {
        return Character.isDigit(c) ? 1 : Character.isLetter(c) ? 2 : 0;
    }

    /** Finds model numbers: tokens written without spaces that include a number and are not just a measure. */
    static void addFromTitle(String title, List<Token> tokens, PayloadStream terms) {
        for (List<Token> chunk : Token.chunks(tokens)) {
            int start = chunk.getFirst().start();
            int stop = chunk.getLast().end();
            if (chunk.size() > 1 && stop - start >= SHORTEST_MODEL_NUMBER && isModelNumber(chunk)) {
                add(title.substring(start, stop), IN_TITLE, terms);
            }
        }
    }

    /** A product's UPC, EAN and GTIN-14 differ only in their leading zeros. */
    public static String withoutLeadingZeros(String digits) {
        int start = 0;
        while (start < digits.length() - 1 && digits.charAt(start) == '0') {
            start++;
        }
        return digits.substring(start);
    }

    private static boolean isModelNumber(List<Token> run) {
        Token first = run.getFirst();
        if (run.size() == 2
                && first.kind() == Token.Kind.NUMBER
                && run.getLast().kind() != Token.Kind.NUMBER) {
            return first.text().length() >= SHORTEST_MODEL_NUMBER;
        }
        return run.stream()
                .anyMatch(token ->
                        token.kind() == Token.Kind.NUMBER && token.text().indexOf('.') < 0);
    }
}
