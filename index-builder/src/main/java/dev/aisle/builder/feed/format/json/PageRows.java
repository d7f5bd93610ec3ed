package dev.aisle.builder.feed.format.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.aisle.builder.feed.mapping.ColumnGuesser;
import dev.aisle.builder.feed.mapping.ColumnRole;
import dev.aisle.builder.feed.mapping.ColumnSetting;
import dev.aisle.builder.feed.mapping.MappedColumn;
import dev.aisle.builder.feed.mapping.MappedRow;
import dev.aisle.builder.feed.mapping.MappingCache;
import dev.aisle.builder.feed.mapping.PriceChoice;
import dev.aisle.builder.feed.mapping.ScopedPrice;
import dev.aisle.builder.feed.record.AttributeNames;
import dev.aisle.builder.feed.record.FeedOptions;
import dev.aisle.builder.value.BadValueException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.StandardField;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Maps what a platform's page gives for a product or a variant. For one thread, in feed order.
 *
 * <p>That is an object with Aisle's own field names, and these members besides:
 *
 * <ul>
 *   <li>{@code published} and {@code hidden}: yes or no;
 *   <li>{@code options} and {@code attributes}: lists of a {@code name} and a {@code value}. An option wins over an
 *       attribute of its name;
 *   <li>{@code prices}: a list of objects with the components of {@link ScopedPrice};
 *   <li>{@code variants}: a list of objects like this one, which inherit from it;
 *   <li>{@code doubts}: warnings about the whole file, worded to follow its name.
 * </ul>
 */
final class PageRows {
    static final String VARIANTS = "variants";
    private static final String OPTIONS = "options";
    private static final String ATTRIBUTES = "attributes";
    private static final String PRICES = "prices";
    private static final String DOUBTS = "doubts";
    private static final Set<String> NO_FIELDS = Set.of(VARIANTS, OPTIONS, ATTRIBUTES, PRICES, DOUBTS);

    private final MappingCache mappings;
    private final PriceChoice prices;
    private final Set<String> doubts = new LinkedHashSet<>();
    private boolean anyPrices;

    PageRows(ColumnSetting setting, FeedOptions options) {
        mappings = new MappingCache(setting, PageRows::column);
        prices = new PriceChoice(options);
    }

    /** An option or an attribute is the column {@code options.NAME} or {@code attributes.NAME}. */
    private static MappedColumn column(String name) {
        int dot = name.indexOf('.');
        if (dot < 0) {
            return new MappedColumn(name, ColumnGuesser.column(name).role(), 1);
        }
        String bare = name.substring(dot + 1);
        boolean isOption = name.startsWith(OPTIONS);
        String field = AttributeNames.ofAttribute(bare);
        ColumnRole other = isOption ? ColumnRole.OPTION : ColumnRole.ATTRIBUTE;
        ColumnRole role = StandardField.named(field) == null
                ? other
                : ColumnGuesser.column(field).role();
        return new MappedColumn(name, role, isOption ? 0 : 2, AttributeNames.of(bare));
    }

    /** Throws a {@link BadValueException} if a price is no number. */
    MappedRow of(long line, JsonNode object) {
        var cells = new LinkedHashMap<String, JsonNode>();
        object.propertyStream()
                .filter(member -> !NO_FIELDS.contains(member.getKey()))
                .forEach(member -> cells.put(member.getKey(), member.getValue()));
        Map<String, JsonNode> options = byName(object.path(OPTIONS));
        options.forEach((name, value) -> cells.put(OPTIONS + '.' + name, value));
        Set<String> chosen =
                options.keySet().stream().map(AttributeNames::ofOption).collect(Collectors.toSet());
        byName(object.path(ATTRIBUTES)).forEach((name, value) -> {
            if (chosen.isEmpty() || !chosen.contains(AttributeNames.ofOption(name))) {
                cells.put(ATTRIBUTES + '.' + name, value);
            }
        });
        List<JsonNode> values = List.copyOf(cells.values());
        MappedRow row = mappings.of(List.copyOf(cells.keySet())).row(line, values::get);
        if (!row.has(ColumnRole.VARIANT_TITLE)) {
            row.set(
                    ColumnRole.VARIANT_TITLE,
                    object.path(OPTIONS)
                            .valueStream()
                            .map(option -> option.path("value").asText())
                            .collect(Collectors.joining(" / ")));
        }
        anyPrices |= object.has(PRICES);
        prices.apply(object.path(PRICES).valueStream().map(PageRows::price).toList(), row);
        object.path(DOUBTS).valueStream().filter(JsonNode::isTextual).forEach(doubt -> doubts.add(doubt.asText()));
        return row;
    }

    /** The values of one name become a list. A pair that lacks either part is passed over. */
    private static Map<String, JsonNode> byName(JsonNode pairs) {
        var byName = new LinkedHashMap<String, JsonNode>();
        for (JsonNode pair : pairs) {
            if (pair.hasNonNull("name") && pair.hasNonNull("value")) {
                byName.merge(
                        pair.path("name").asText(),
                        pair.path("value").deepCopy(),
                        (earlier, next) -> earlier instanceof ArrayNode list
                                ? list.add(next)
                                : Json.MAPPER.createArrayNode().add(earlier).add(next));
            }
        }
        return byName;
    }

    private static ScopedPrice price(JsonNode price) {
        return new ScopedPrice(
                price.path("currency").asText(),
                amount(price.path("amount")),
                price.has("reduced") ? amount(price.path("reduced")) : null,
                price.path("scope").asInt(),
                price.path("from").asText(),
                price.path("until").asText());
    }

    private static BigDecimal amount(JsonNode amount) {
        if (!amount.isNumber()) {
            throw new BadValueException(
                    "price " + Json.quote(amount.asText()) + " is not a number; give it as the API does");
        }
        return amount.decimalValue();
    }

    Map<String, String> uses() {
        Map<String, String> uses = mappings.uses();
        if (anyPrices) {
            uses.put(PRICES, StandardField.SALE_PRICE.key());
        }
        return uses;
    }

    List<String> doubts() {
        return Stream.concat(doubts.stream(), prices.doubts().stream()).toList();
    }
}
