package dev.aisle.engine.analysis;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import org.apache.lucene.analysis.miscellaneous.ASCIIFoldingFilter;
import org.jspecify.annotations.Nullable;

/**
 * A text in lower case, without accents or typographic variants, and with katakana for hiragana. It maps each character
 * back to its offset in the original.
 */
final class FoldedText {
    /** The foldings of accented Latin, Greek and Cyrillic, as they are met. Threads that race write equal strings. */
    private static final @Nullable String[] KNOWN = new String[0x500];

    private char[] chars;
    private int[] origins;
    private int length;

    FoldedText(String text) {
        chars = new char[text.length()];
        origins = new int[text.length() + 1];
        for (int i = 0; i < text.length(); ) {
            char c = text.charAt(i);
            if (c < 0x80) {
                append(c >= 'A' && c <= 'Z' ? (char) (c | 0x20) : c, i++);
                continue;
            }
            int codePoint = text.codePointAt(i);
            if (!composes(codePoint)) {
                for (char folded : knownFold(codePoint).toCharArray()) {
                    append(folded, i);
                }
            }
            i += Character.charCount(codePoint);
        }
        origins[length] = text.length();
    }

    int length() {
        return length;
    }

    /** The character at an index, or a space outside the text. */
    char at(int index) {
        return index >= 0 && index < length ? chars[index] : ' ';
    }

    int codePointAt(int index) {
        return index < length ? Character.codePointAt(chars, index, length) : ' ';
    }

    String slice(int from, int to) {
        return new String(chars, from, to - from);
    }

    int startInOriginal(int index) {
        return origins[index];
    }

    /** Where the original of the characters before {@code index} ends. */
    int endInOriginal(int index) {
        int next = index;
        while (next < length && origins[next] == origins[index - 1]) {
            next++;
        }
        return origins[next];
    }

    /** Composes a combining mark with the character before it where that makes another letter: й, kana and Hangul. */
    private boolean composes(int codePoint) {
        boolean mayCompose = switch (codePoint) {
            case 0x306 -> at(length - 1) == 'и';
            case 0x3099, 0x309A, 0xFF9E, 0xFF9F -> true;
            default -> codePoint >= 0x1161 && codePoint <= 0x11C2;
        };
        if (!mayCompose || length == 0) {
            return false;
        }
        String pair = Normalizer.normalize(chars[length - 1] + Character.toString(codePoint), Normalizer.Form.NFKC);
        if (pair.length() == 1) {
            chars[length - 1] = pair.charAt(0);
        }
        return pair.length() == 1;
    }

    private void append(char c, int origin) {
        if (length == chars.length) {
            chars = Arrays.copyOf(chars, 2 * length + 4);
            origins = Arrays.copyOf(origins, chars.length + 1);
        }
        origins[length] = origin;
        chars[length++] = c;
    }

    private static String knownFold(int codePoint) {
        if (codePoint >= KNOWN.length) {
            return fold(codePoint);
        }
        String folded = KNOWN[codePoint];
        if (folded == null) {
            folded = fold(codePoint);
            KNOWN[codePoint] = folded;
        }
        return folded;
    }

    private static String fold(int codePoint) {
        return switch (codePoint) {
            case '™', '®', '©', '℠', 'º', 'ª' -> " ";
            case '’', '‘', '´', 'ʼ', '′' -> "'";
            case '“', '”', '″' -> "\"";
            case '×' -> "*";
            case '‐', '‑', '–', '—', '−' -> "-";
            case '⁄' -> "/";
            case 'ё', 'Ё' -> "е";
            case 'й', 'Й' -> "й";
            case 'ς' -> "σ";
            case 'µ' -> "u";
            case '、', '。' -> ",";
            case '【', '「' -> "(";
            case '】', '」' -> ")";
            default ->
                Characters.isHiragana(codePoint) ? Character.toString(codePoint + 'ア' - 'あ') : foldLetter(codePoint);
        };
    }

    private static String foldLetter(int codePoint) {
        if (Character.getType(codePoint) == Character.FORMAT) {
            return codePoint == 0x200B ? " " : "";
        }
        if (Character.isDigit(codePoint)) {
            return String.valueOf(Character.digit(codePoint, 10));
        }
        boolean hasAccents = codePoint < 0x700 || (codePoint >= 0x1E00 && codePoint < 0x2190);
        String plain = Normalizer.normalize(
                Character.toString(codePoint), hasAccents ? Normalizer.Form.NFKD : Normalizer.Form.NFKC);
        if (plain.contains("⁄")) {
            return " " + plain.replace('⁄', '/');
        }
        char[] letters = plain.toLowerCase(Locale.ROOT).toCharArray();
        char[] ascii = new char[4 * letters.length];
        int size = ASCIIFoldingFilter.foldToASCII(letters, 0, ascii, 0, letters.length);
        StringBuilder folded = new StringBuilder(size);
        for (int i = 0; i < size; i++) {
            if (!hasAccents || Character.getType(ascii[i]) != Character.NON_SPACING_MARK) {
                folded.append(ascii[i]);
            }
        }
        return folded.toString();
    }
}
