package dev.aisle.engine.analysis;

/** The classes of characters that analysis tells apart. */
final class Characters {
    private Characters() {}

    static boolean isHiragana(int codePoint) {
        return codePoint >= 'ぁ' && codePoint <= 'ゖ';
    }

    static boolean isArabic(char c) {
        return c >= 0x620 && c <= 0x6FF;
    }

    static boolean isApostrophe(char c) {
        return c == '\'' || c == '`';
    }

    static boolean isLetter(int c) {
        if (c < 0x80) {
            return c >= 'a' && c <= 'z';
        }
        int type = Character.getType(c);
        boolean isVowelSign =
                c < 0x2000 && (type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK);
        return Character.isLetter(c) || isVowelSign;
    }

    static boolean isUnspaced(int c) {
        if (c < 0xE00) {
            return false;
        }
        return switch (Character.UnicodeScript.of(c)) {
            case HAN, HIRAGANA, KATAKANA, HANGUL, THAI, LAO, KHMER, MYANMAR -> true;
            default -> c == 'ー';
        };
    }
}
