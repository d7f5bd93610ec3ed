package dev.aisle.engine.request.dsl;

import dev.aisle.engine.record.StandardField;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The names {@code categories.lvl0}, {@code categories.lvl1} and so on, under which a filter or a facet sees the
 * categories of one depth, each as its whole path: {@code Clothing > Jackets}.
 */
public final class CategoryLevels {
    public static final String SEPARATOR = " > ";
    public static final int MOST = 16;

    private static final String PREFIX = "categories.lvl";
    private static final List<String> NAMES =
            IntStream.range(0, MOST).mapToObj(level -> PREFIX + level).toList();

    private CategoryLevels() {}

    /** The level that a name stands for, from 0 for the top. */
    public static OptionalInt of(String field) {
        int level = field.startsWith(PREFIX) ? NAMES.indexOf(field) : -1;
        return level < 0 ? OptionalInt.empty() : OptionalInt.of(level);
    }

    /** Whether a field is {@code categories}, or one of its levels. */
    public static boolean isCategories(String field) {
        return field.equals(StandardField.CATEGORIES.key()) || of(field).isPresent();
    }

    public static String name(int level) {
        return NAMES.get(level);
    }

    /** The names in a value of a level, from the top. They are too few if the path is too short for the level. */
    public static List<String> names(int level, String path) {
        return List.of(path.split(SEPARATOR, level + 1));
    }

    /** The condition for one path. If the path is too short for the level, nothing meets it. */
    static Filter condition(int level, String path) {
        List<String> names = names(level, path);
        return new Filter.InCategory(names.size() > level ? names : List.of());
    }
}
