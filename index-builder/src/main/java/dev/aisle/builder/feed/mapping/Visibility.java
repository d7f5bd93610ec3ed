package dev.aisle.builder.feed.mapping;

import dev.aisle.builder.value.Flags;
import dev.aisle.builder.value.NameLists;
import dev.aisle.engine.input.Header;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Recognizes the rows that are not for shoppers: drafts and hidden products. */
final class Visibility {
    private static final NameLists WORDS = new NameLists(Visibility.class, "visibility.properties");
    private static final Set<String> DRAFT = WORDS.keys("DRAFT");
    private static final Set<String> HIDDEN = WORDS.keys("HIDDEN");
    private static final Set<String> SHOWN = WORDS.keys("SHOWN");

    private Visibility() {}

    /** Why the row stays out of the index, or null if it does not. */
    static @Nullable String whyHidden(MappedRow row) {
        for (MappedValue cell : row.all(ColumnRole.SHOWN)) {
            String key = Header.key(cell.text());
            if (DRAFT.contains(key)) {
                return "draft";
            }
            if (HIDDEN.contains(key) || Flags.isNo(cell.text())) {
                return "hidden";
            }
        }
        boolean isHidden = row.all(ColumnRole.HIDDEN).stream().anyMatch(cell -> Flags.isYes(cell.text()));
        return isHidden ? "hidden" : null;
    }

    /** Whether a value is about visibility at all. A column called "status" may hold anything. */
    static boolean isStatedBy(MappedValue cell) {
        return Flags.parse(cell.text()) != null || SHOWN.contains(Header.key(cell.text()));
    }
}
