package dev.aisle.builder.feed.format.google;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.builder.feed.mapping.ColumnMapping;
import dev.aisle.builder.feed.mapping.ColumnRole;
import dev.aisle.builder.feed.mapping.MappedColumn;
import dev.aisle.builder.feed.mapping.MappedRow;
import dev.aisle.builder.value.Flags;
import dev.aisle.builder.value.Html;
import dev.aisle.builder.value.Lists;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.input.Timestamps;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** Maps one item by Google's rules, whether it came from XML or from a table. */
final class MerchantItem {
    private static final MappedColumn CATEGORY = new MappedColumn("google_product_category", ColumnRole.CATEGORY, 0);
    private static final int DATE_LENGTH = "2026-01-31".length();

    private MerchantItem() {}

    /** {@code now} decides whether a sale price with a period holds. */
    static MappedRow map(long line, ColumnMapping mapping, IntFunction<JsonNode> valueAt, Instant now) {
        List<MappedColumn> columns = mapping.columns();
        MappedRow row =
                mapping.row(line, position -> switch (columns.get(position).role()) {
                    case CATEGORY -> paths(valueAt.apply(position));
                    case OPTIONS -> details(valueAt.apply(position));
                    default -> valueAt.apply(position);
                });
        if (row.has(ColumnRole.ON_SALE) && !isWithin(row, now)) {
            row.set(ColumnRole.ON_SALE, "no");
        }
        if (!row.has(ColumnRole.CATEGORY) && !row.has(ColumnRole.CATEGORIES)) {
            for (int position : mapping.positions(ColumnRole.ATTRIBUTE)) {
                JsonNode value = valueAt.apply(position);
                boolean isNumber = value.asText().chars().allMatch(Character::isDigit);
                if (!isNumber && MerchantNames.key(columns.get(position).name()).equals(MerchantNames.TAXONOMY)) {
                    row.add(CATEGORY, Json.MAPPER.createArrayNode().add(value));
                }
            }
        }
        return row;
    }

    /** The category paths of the product types. Only arrows separate levels: slashes are part of a name. */
    private static JsonNode paths(JsonNode types) {
        ArrayNode paths = Json.MAPPER.createArrayNode();
        for (JsonNode type : types.isArray() ? types : List.of(types)) {
            String text = Html.text(type.asText());
            if (text.contains(">")) {
                Lists.paths(text, false).forEach(path -> path.forEach(paths.addArray()::add));
            } else if (!text.isBlank()) {
                paths.add(text);
            }
        }
        return paths;
    }

    /** XML gives each detail as an element, and a table as {@code section:name:value} between commas. */
    private static JsonNode details(JsonNode details) {
        ObjectNode byName = Json.MAPPER.createObjectNode();
        for (JsonNode detail : details.isArray() ? details : List.of(details)) {
            if (detail.isObject()) {
                byName.set(detail.path("attribute_name").asText(), detail.path("attribute_value"));
            }
            for (String text : detail.asText().split(",(?=[^,:]*+:[^,:]*+:)", -1)) {
                String[] parts = text.replace("\"", "").split(":", 3);
                if (parts.length > 1) {
                    byName.put(parts[parts.length - 2].strip(), parts[parts.length - 1].strip());
                }
            }
        }
        return byName;
    }

    private static boolean isWithin(MappedRow row, Instant now) {
        String period = row.text(ColumnRole.ON_SALE);
        String[] ends = period.split("/", -1);
        Optional<Instant> start = Timestamps.parse(ends[0]);
        Optional<Instant> end = ends.length == 2 ? Timestamps.parse(ends[1]) : Optional.empty();
        if (start.isEmpty() || end.isEmpty()) {
            if (Flags.parse(period) == null) {
                row.warn(
                        "sale period",
                        "sale_price_effective_date %s is not like 2026-01-01/2026-01-31, so the sale price holds"
                                .formatted(Json.quote(period)));
            }
            return true;
        }
        Duration lastDay = Duration.ofDays(ends[1].strip().length() == DATE_LENGTH ? 1 : 0);
        return !now.isBefore(start.get()) && now.isBefore(end.get().plus(lastDay));
    }
}
