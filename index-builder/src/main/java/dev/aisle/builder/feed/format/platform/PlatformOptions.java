package dev.aisle.builder.feed.format.platform;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.aisle.builder.feed.mapping.ColumnRole;
import dev.aisle.builder.feed.mapping.MappedColumn;
import dev.aisle.builder.feed.record.AttributeNames;
import dev.aisle.builder.file.TableRow;
import dev.aisle.builder.value.Html;
import dev.aisle.engine.input.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads the options and attributes that stand in numbered columns, or packed into one cell. */
final class PlatformOptions {
    /** {@code column} ends in the number that pairs the name with the value. */
    private record NamedValue(String column, String name, String value) {}

    private final PlatformTable table;
    private final Pattern pairs;
    private final Pattern swatch;
    /** For the position of each column of choices, the positions that may hold its name. */
    private final Map<Integer, List<Integer>> names = new LinkedHashMap<>();

    PlatformOptions(PlatformTable table) {
        this.table = table;
        pairs = table.platform().pairs();
        swatch = table.platform().swatch();
        for (int choices : table.positions(PlatformPart.CHOICES)) {
            names.put(
                    choices,
                    table.positions(PlatformPart.CHOICE_NAME).stream()
                            .filter(name -> table.number(name).equals(table.number(choices)))
                            .toList());
        }
    }

    /** Adds the values that tell a variant from the others of its product. */
    void addChosen(PlatformVariant variant) {
        for (NamedValue option : chosen(variant)) {
            variant.values()
                    .add(new MappedColumn(option.column(), ColumnRole.OPTION_NAME, 0), TextNode.valueOf(option.name()));
            variant.values()
                    .add(
                            new MappedColumn(option.column(), ColumnRole.OPTION_VALUE, 0),
                            TextNode.valueOf(option.value()));
        }
    }

    /** Adds what the variant's id must not depend on: its title, the choices that it leaves open, and attributes. */
    void addRest(PlatformVariant variant) {
        if (!variant.values().has(ColumnRole.VARIANT_TITLE)) {
            List<NamedValue> chosen = chosen(variant);
            variant.values()
                    .set(
                            ColumnRole.VARIANT_TITLE,
                            chosen.stream().map(NamedValue::value).collect(Collectors.joining(" / ")));
            if (chosen.isEmpty() && variant.hasOwnRow()) {
                warnOfUnread(variant, variant.own(), PlatformPart.PACKED_OPTIONS);
            }
        }
        for (int position : names.keySet()) {
            if (!variant.hasOwnRow() || variant.own().cell(position).isEmpty()) {
                variant.addAttribute(
                        name(variant, position),
                        table.platform().split(variant.head().cell(position)).stream()
                                .map(this::withoutSwatch)
                                .toList());
            }
        }
        String summary = table.text(variant.head(), PlatformPart.SUMMARY);
        if (!variant.values().has(ColumnRole.DESCRIPTION)) {
            variant.values().set(ColumnRole.DESCRIPTION, summary);
        } else if (!summary.isEmpty()) {
            variant.addAttribute(table.name(PlatformPart.SUMMARY), List.of(Html.text(summary)));
        }
        addAttributes(variant, variant.head(), PlatformPart.PACKED_ATTRIBUTES);
        addAttributes(variant, variant.own(), PlatformPart.VARIANT_ATTRIBUTES);
    }

    /** Each of a row's {@link PlatformPart#PACKED_OPTIONS}, as its name and its value. */
    Set<List<String>> packedIn(TableRow row) {
        return unpacked(table.text(row, PlatformPart.PACKED_OPTIONS)).stream()
                .map(option -> List.of(option.name(), option.value()))
                .collect(Collectors.toSet());
    }

    private List<NamedValue> chosen(PlatformVariant variant) {
        var chosen = new ArrayList<NamedValue>();
        for (int position : names.keySet()) {
            String cell = variant.own().cell(position);
            if (variant.hasOwnRow() && !cell.isEmpty()) {
                chosen.add(new NamedValue(table.name(position), name(variant, position), withoutSwatch(cell)));
            }
        }
        if (variant.hasOwnRow()) {
            chosen.addAll(unpacked(table.text(variant.own(), PlatformPart.PACKED_OPTIONS)));
        }
        List<String> listed = table.platform().split(table.text(variant.head(), PlatformPart.OPTION_NAMES));
        List<String> values = table.platform().split(table.text(variant.own(), PlatformPart.OPTION_VALUES));
        for (int i = 0; i < values.size(); i++) {
            String column = "option " + (i + 1);
            chosen.add(new NamedValue(column, i < listed.size() ? listed.get(i) : column, values.get(i)));
        }
        return chosen;
    }

    /** Of several names, one that means a standard field wins. An option with no name is called after its column. */
    private String name(PlatformVariant variant, int choices) {
        List<String> given = names.getOrDefault(choices, List.of()).stream()
                .map(position ->
                        (variant.own().cell(position).isEmpty() ? variant.head() : variant.own()).cell(position))
                .filter(name -> !name.isEmpty())
                .map(name -> table.platform().isColor(name) ? "color" : name)
                .toList();
        return given.stream()
                .filter(name -> AttributeNames.standardOption(name) != null)
                .findFirst()
                .orElse(given.isEmpty() ? table.name(choices) : given.getFirst());
    }

    private void addAttributes(PlatformVariant variant, TableRow row, PlatformPart part) {
        String cell = table.text(row, part);
        if (cell.equals("[]")) {
            return;
        }
        var byName = new LinkedHashMap<String, List<String>>();
        for (NamedValue pair : cell.startsWith("[") ? fromJson(cell) : unpacked(cell)) {
            byName.computeIfAbsent(pair.name(), _ -> new ArrayList<>()).add(pair.value());
        }
        byName.forEach(variant::addAttribute);
        if (byName.isEmpty()) {
            warnOfUnread(variant, row, part);
        }
    }

    private List<NamedValue> unpacked(String cell) {
        var found = new ArrayList<NamedValue>();
        if (!cell.isEmpty()) {
            pairs.matcher(cell)
                    .results()
                    .forEach(pair -> found.add(new NamedValue(
                            "option " + (found.size() + 1),
                            pair.group("name").strip(),
                            withoutSwatch(pair.group("value").strip()))));
        }
        return found;
    }

    private static List<NamedValue> fromJson(String cell) {
        JsonNode list;
        try {
            list = Json.MAPPER.readTree(cell);
        } catch (JsonProcessingException _) {
            return List.of(); // The caller warns of a cell that gives nothing.
        }
        return list.valueStream()
                .filter(pair -> pair.hasNonNull("name") && pair.hasNonNull("value"))
                .map(pair -> new NamedValue(
                        "", pair.path("name").asText(), pair.path("value").asText()))
                .toList();
    }

    private void warnOfUnread(PlatformVariant variant, TableRow row, PlatformPart part) {
        String cell = table.text(row, part);
        if (!cell.isEmpty()) {
            variant.warnOfDropped(
                    table.name(part),
                    Json.quote(cell) + " holds no name with a value; write it as the platform exports it");
        }
    }

    private String withoutSwatch(String choice) {
        return swatch.matcher(choice).replaceFirst("").strip();
    }
}
