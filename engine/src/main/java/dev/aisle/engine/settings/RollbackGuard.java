package dev.aisle.engine.settings;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Header;
import dev.aisle.engine.input.Property;
import dev.aisle.engine.record.FieldPatterns;
import dev.aisle.engine.record.privacy.FieldNames;
import dev.aisle.engine.record.privacy.PrivateFields;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Keeps a rollback to earlier settings from showing shoppers anything that today's settings hide. */
public final class RollbackGuard {
    private RollbackGuard() {}

    /** The earlier settings, tightened to hide all that today's hide. They are unchanged if they already do. */
    public static Settings limit(Settings earlier, Settings today) {
        var json = (ObjectNode) earlier.json();
        PrivateFields then = earlier.privateFields();
        PrivateFields now = today.privateFields();
        set(json, Settings.PRIVATE_FIELDS, then.privateNames(), union(earlier, today));
        set(json, Settings.PUBLIC_FIELDS, then.publicNames(), intersection(then, now));
        set(
                json,
                Settings.ALLOWED_FILTERS,
                earlier.allowedFilters().patterns(),
                intersection(earlier.allowedFilters(), today.allowedFilters()));
        if (earlier.isPublic() && !today.isPublic()) {
            json.put(Settings.ACCESS.name(), "key");
        }
        return Settings.ofPublished(json);
    }

    /**
     * The private fields of both versions. Where today's name a feed column, its field is listed too, since the earlier
     * {@code columns} may not map that name.
     */
    private static List<String> union(Settings earlier, Settings today) {
        PrivateFields then = earlier.privateFields();
        PrivateFields now = today.privateFields();
        Stream<String> named = now.privateNames().stream()
                .flatMap(name -> Stream.concat(
                        Stream.of(name),
                        now.names().ofColumn(name).stream()
                                .filter(field -> !then.names().reaches(name, field))
                                .sorted()));
        return Stream.of(then.privateNames().stream(), named, hiddenByMapping(earlier, today))
                .flatMap(names -> names)
                .distinct()
                .toList();
    }

    /** The attributes that a feed column gave earlier, if today's {@code columns} drops it or makes it private. */
    private static Stream<String> hiddenByMapping(Settings earlier, Settings today) {
        PrivateFields then = earlier.privateFields();
        PrivateFields now = today.privateFields();
        return today.feeds().columns().entrySet().stream()
                .flatMap(column -> {
                    String field = column.getValue().strip();
                    return FeedSettings.isIgnored(field) || now.covers(field)
                            ? fieldsOf(column.getKey(), then.names())
                            : Stream.empty();
                })
                .filter(field -> field.startsWith(FieldNames.ATTRIBUTES) && !then.covers(field) && !now.covers(field))
                .sorted();
    }

    /** A column that nothing maps gives the attribute of its own name. */
    private static Stream<String> fieldsOf(String column, FieldNames names) {
        Set<String> mapped = names.ofColumn(column);
        return mapped.isEmpty() ? Stream.of(FieldNames.ATTRIBUTES + Header.snakeCase(column)) : mapped.stream();
    }

    private static List<String> intersection(PrivateFields then, PrivateFields now) {
        return Stream.concat(alsoOpenIn(now, then), alsoOpenIn(then, now).filter(name -> !isListed(then, name)))
                .toList();
    }

    private static Stream<String> alsoOpenIn(PrivateFields other, PrivateFields own) {
        return own.publicNames().stream()
                .filter(name -> other.publicNames().contains("*") || isListed(other, name))
                .filter(name -> own.names().ofColumn(name).equals(other.names().ofColumn(name)));
    }

    private static boolean isListed(PrivateFields fields, String name) {
        return fields.publicNames().stream()
                .anyMatch(listed -> listed.equals(name)
                        || (!(listed + name).contains("*")
                                && Header.key(FieldNames.label(listed)).equals(Header.key(FieldNames.label(name)))));
    }

    /** The patterns of each list that the other list covers entirely. */
    private static List<String> intersection(FieldPatterns then, FieldPatterns now) {
        return Stream.concat(
                        then.patterns().stream().filter(now::covers),
                        now.patterns().stream().filter(then::covers))
                .distinct()
                .toList();
    }

    private static void set(ObjectNode json, Property<List<String>> setting, List<String> before, List<String> after) {
        if (!after.equals(before)) {
            after.forEach(json.putArray(setting.name())::add);
        }
    }
}
