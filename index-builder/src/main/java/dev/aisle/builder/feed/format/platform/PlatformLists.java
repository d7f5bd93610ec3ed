package dev.aisle.builder.feed.format.platform;

import dev.aisle.builder.feed.mapping.ColumnRole;
import dev.aisle.builder.feed.mapping.MappedColumn;
import dev.aisle.builder.feed.mapping.MappedRow;
import dev.aisle.builder.file.TableRow;
import dev.aisle.builder.value.Html;
import dev.aisle.builder.value.Identifiers;
import dev.aisle.builder.value.Lists;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.StandardField;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Splits categories and materials by the platform's separator, and drops what is only ids. For one thread. */
final class PlatformLists {
    private static final Pattern SLASH = Pattern.compile("(?<!\\\\)/");

    private final PlatformTable table;
    private final boolean findsCategories;
    private final Set<String> doubts = new LinkedHashSet<>();

    PlatformLists(PlatformTable table) {
        this.table = table;
        findsCategories = table.has(PlatformPart.CATEGORY_LIST) && !table.isChosen(StandardField.CATEGORIES);
    }

    void apply(PlatformVariant variant) {
        MappedRow values = variant.values();
        Platform platform = table.platform();
        for (ColumnRole role : List.of(ColumnRole.CATEGORIES, ColumnRole.MATERIAL, ColumnRole.TAGS)) {
            if (platform.isList(role) && values.count(role) == 1) {
                replace(values, role, platform.split(platform.withSpaces(values.text(role))));
            }
        }
        if (findsCategories) {
            boolean hasOwn =
                    !table.text(variant.own(), PlatformPart.CATEGORY_LIST).isEmpty();
            List<List<String>> paths = categories(hasOwn ? variant.own() : variant.head());
            values.add(new MappedColumn("", ColumnRole.CATEGORIES, 0), Json.MAPPER.valueToTree(paths));
        }
        for (int position : table.positions(PlatformPart.BARE_IDS)) {
            if (!variant.own().cell(position).isEmpty()
                    || !variant.head().cell(position).isEmpty()) {
                doubts.add(
                        "has only ids in %s, which are left out since shoppers cannot read them; add columns such as color and size"
                                .formatted(table.name(position)));
            }
        }
    }

    /** Warnings about the whole file, worded to follow its name. */
    List<String> doubts() {
        return List.copyOf(doubts);
    }

    private List<List<String>> categories(TableRow row) {
        var paths = new ArrayList<List<String>>();
        for (int position : table.positions(PlatformPart.CATEGORY_LIST)) {
            for (String category : table.platform().split(Html.text(row.cell(position)))) {
                if (Identifiers.looksGenerated(category)) {
                    doubts.add("gives categories as ids, which are left out since shoppers cannot read them;"
                            + " put their names into that column");
                } else {
                    paths.add(path(category));
                }
            }
        }
        if (!paths.isEmpty() && table.platform().hasCategoryKeys()) {
            doubts.add(
                    "gives categories by their keys, which shoppers will see as they are;"
                            + " map the column to \"categories\" to accept that, or else to \"ignored\", with the setting columns");
        }
        return paths;
    }

    /** Levels are parted by arrows, or else by slashes that have no backslash before them. */
    private static List<String> path(String category) {
        List<String> levels = Lists.path(category);
        return levels.size() > 1
                ? levels
                : SLASH.splitAsStream(category)
                        .map(level -> level.replace("\\/", "/").strip())
                        .filter(level -> !level.isEmpty())
                        .toList();
    }

    private static void replace(MappedRow values, ColumnRole role, List<?> list) {
        values.remove(role);
        values.add(new MappedColumn("", role, 0), Json.MAPPER.valueToTree(list));
    }
}
