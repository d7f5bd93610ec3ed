package dev.aisle.engine.analysis;

import java.util.List;

/**
 * A shallow parse of a title, in word positions. In {@code Leather Case for Nova 12 with Strap} the name ends before
 * {@code for}, its head noun is {@code Case}, and the purpose runs from {@code for} up to {@code with}. Packed into a
 * long, since ranking reads one for each candidate. Sets of positions use the same {@link #bit}s as title payloads.
 */
public final class TitleStructure {
    /** Later positions are not told apart. */
    public static final int POSITIONS = 30;

    private static final int BITS = 5;
    private static final int MASK = (1 << BITS) - 1;
    private static final long ACCESSORY = 1L << (5 * BITS);
    private static final int PHRASE_ENDS_SHIFT = 5 * BITS + 1;

    private TitleStructure() {}

    public static long of(List<Token> title, Language language) {
        int length = title.isEmpty() ? 0 : title.getLast().position() + 1;
        int nameEnd = length;
        int head = -1;
        int purposeStart = length;
        int purposeEnd = length;
        int words = 0;
        int phraseEnds = 0;
        int nameTokens = 0;
        int headToken = 0;
        for (int i = 0; i < title.size(); i++) {
            Token token = title.get(i);
            int at = token.position();
            boolean isMarker = token.isWord() && !token.isGlued() && at < length - 1;
            boolean purpose = isMarker
                    && language.startsPurpose(token.text())
                    && (at > 0 || !token.text().startsWith("fit"));
            boolean aside = (isMarker && words > 0 && language.startsExtras(token.text()))
                    || (token.before() == Token.Break.CLAUSE && words > 1);
            if (purpose && purposeStart == length) {
                purposeStart = at;
            } else if (aside && at > purposeStart && purposeEnd == length) {
                purposeEnd = at;
            }
            if ((purpose || aside) && nameEnd == length) {
                nameEnd = at;
            }
            boolean endsPhrase = isPhraseEnd(title, i, language);
            phraseEnds |= endsPhrase ? bit(at) : 0;
            if (token.isWord() && token.text().length() > 2 && at < nameEnd) {
                words++;
                if (head < 0 || !language.isHeadFirst()) {
                    head = at;
                    headToken = i;
                }
            }
            nameTokens += at < nameEnd ? 1 : 0;
        }
        return pack(length, 0)
                | pack(nameEnd, 1)
                | pack(head < 0 ? POSITIONS : head, 2)
                | pack(purposeStart, 3)
                | pack(purposeEnd, 4)
                | (namesAccessory(title.subList(0, nameTokens), headToken, language) ? ACCESSORY : 0)
                | (long) phraseEnds << PHRASE_ENDS_SHIFT;
    }

    /** The same structure, flagged as an accessory's. */
    public static long asAccessory(long structure) {
        return structure | ACCESSORY;
    }

    /** The bit for a position. Bit 0 stands for any position past the last that is told apart. */
    public static int bit(int position) {
        return position < POSITIONS ? 2 << position : 1;
    }

    public static int length(long structure) {
        return unpack(structure, 0);
    }

    public static int nameBits(long structure) {
        return below(unpack(structure, 1));
    }

    public static int headBit(long structure) {
        return bit(unpack(structure, 2)) & ~1;
    }

    public static int purposeBits(long structure) {
        return below(unpack(structure, 4)) & ~below(unpack(structure, 3));
    }

    /** The words that modify no other: {@code Laptop} in {@code Laptop 14 inch}, but not in {@code Laptop Sleeve}. */
    public static int phraseEndBits(long structure) {
        return (int) (structure >>> PHRASE_ENDS_SHIFT);
    }

    /** The words that say what the product is: the head, and those that end a phrase. */
    public static int namingBits(long structure) {
        return headBit(structure) | phraseEndBits(structure);
    }

    public static boolean isAccessory(long structure) {
        return (structure & ACCESSORY) != 0;
    }

    private static boolean namesAccessory(List<Token> name, int head, Language language) {
        for (int i = 0; i < name.size(); i++) {
            if (name.get(i).isWord()
                    && language.isAccessoryNoun(name.get(i).text())
                    && language.accessories.namesProduct(name, i, head, language)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isPhraseEnd(List<Token> title, int index, Language language) {
        int beside = language.isHeadFirst() ? index - 1 : index + 1;
        if (beside < 0 || beside == title.size()) {
            return true;
        }
        Token other = title.get(beside);
        return !other.isWord()
                || title.get(Math.max(index, beside)).before() == Token.Break.CLAUSE
                || (!language.isHeadFirst() && language.isStopWord(other.text()));
    }

    private static int below(int position) {
        return (2 << position) - 2;
    }

    private static long pack(int position, int part) {
        return (long) Math.min(position, POSITIONS) << (part * BITS);
    }

    private static int unpack(long structure, int part) {
        return (int) (structure >>> (part * BITS)) & MASK;
    }
}
