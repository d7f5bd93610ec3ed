package dev.aisle.builder.value;

import dev.aisle.engine.input.Header;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads yes and no in the main European languages, and as spreadsheets translate TRUE and FALSE. */
public final class Flags {
    private static final NameLists WORDS = new NameLists(Flags.class, "values.properties");
    private static final Set<String> YES = WORDS.keys("YES");
    private static final Set<String> NO = WORDS.keys("NO");

    private Flags() {}

    /** Returns null if the text is empty, or says neither. */
    public static @Nullable Boolean parse(String text) {
        return switch (Identifiers.unguarded(text)) {
            case "1", "1.0", "1.00", "1,0", "1,00", "✓", "✔" -> true;
            case "0", "0.0", "0.00", "0,0", "0,00" -> false;
            default -> word(Header.key(text));
        };
    }

    public static boolean isYes(String text) {
        return Boolean.TRUE.equals(parse(text));
    }

    public static boolean isNo(String text) {
        return Boolean.FALSE.equals(parse(text));
    }

    private static @Nullable Boolean word(String key) {
        if (YES.contains(key)) {
            return true;
        }
        return NO.contains(key) ? false : null;
    }
}
