package dev.aisle.builder.feed.format.platform;

import dev.aisle.builder.feed.mapping.ColumnRole;
import dev.aisle.builder.feed.mapping.MappedColumn;
import dev.aisle.builder.feed.mapping.MappedRow;
import dev.aisle.builder.value.Lists;
import dev.aisle.engine.input.Json;
import java.util.List;

/** Splits categories and materials by the platform's separator, and drops categories that are ids. For one thread. */
final class PlatformLists {
    private final PlatformTable table;
    private boolean droppedIds;

    PlatformLists(PlatformTable table) {
        this.table = table;
    }

    void apply(MappedRow values) {
        Platform platform = table.platform();
        if (platform.hasCategoryIds()) {
            List<String> given = platform.split(values.text(ColumnRole.CATEGORIES));
            List<String> names = given.stream()
                    .filter(name -> !name.chars().allMatch(Character::isDigit))
                    .toList();
            if (names.size() < given.size()) {
                droppedIds = true;
                replace(
                        values,
                        ColumnRole.CATEGORIES,
                        names.stream()
                                .flatMap(name -> Lists.paths(name, false).stream())
                                .toList());
            }
        }
        for (ColumnRole role : List.of(ColumnRole.CATEGORIES, ColumnRole.MATERIAL)) {
            if (platform.isList(role)) {
                replace(values, role, platform.split(values.text(role)));
            }
        }
    }

    /** Warnings about the whole file, worded to follow its name. */
    List<String> doubts() {
        return droppedIds
                ? List.of("gives categories as ids, which are left out since shoppers cannot read them;"
                        + " put their names into that column")
                : List.of();
    }

    private static void replace(MappedRow values, ColumnRole role, List<?> list) {
        values.remove(role);
        values.add(new MappedColumn("", role, 0), Json.MAPPER.valueToTree(list));
    }
}
