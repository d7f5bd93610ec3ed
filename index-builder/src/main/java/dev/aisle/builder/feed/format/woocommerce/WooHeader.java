package dev.aisle.builder.feed.format.woocommerce;

import static dev.aisle.builder.feed.format.woocommerce.WooColumn.BACKORDERS;
import static dev.aisle.builder.feed.format.woocommerce.WooColumn.CATEGORIES;
import static dev.aisle.builder.feed.format.woocommerce.WooColumn.DESCRIPTION;
import static dev.aisle.builder.feed.format.woocommerce.WooColumn.EXTERNAL_URL;
import static dev.aisle.builder.feed.format.woocommerce.WooColumn.GTIN;
import static dev.aisle.builder.feed.format.woocommerce.WooColumn.ID;
import static dev.aisle.builder.feed.format.woocommerce.WooColumn.IMAGES;
import static dev.aisle.builder.feed.format.woocommerce.WooColumn.IN_STOCK;
import static dev.aisle.builder.feed.format.woocommerce.WooColumn.NAME;
import static dev.aisle.builder.feed.format.woocommerce.WooColumn.PARENT;
import static dev.aisle.builder.feed.format.woocommerce.WooColumn.PUBLISHED;
import static dev.aisle.builder.feed.format.woocommerce.WooColumn.REGULAR_PRICE;
import static dev.aisle.builder.feed.format.woocommerce.WooColumn.SALE_ENDS;
import static dev.aisle.builder.feed.format.woocommerce.WooColumn.SALE_PRICE;
import static dev.aisle.builder.feed.format.woocommerce.WooColumn.SALE_STARTS;
import static dev.aisle.builder.feed.format.woocommerce.WooColumn.SHORT_DESCRIPTION;
import static dev.aisle.builder.feed.format.woocommerce.WooColumn.SKU;
import static dev.aisle.builder.feed.format.woocommerce.WooColumn.STOCK;
import static dev.aisle.builder.feed.format.woocommerce.WooColumn.TAGS;
import static dev.aisle.builder.feed.format.woocommerce.WooColumn.TYPE;
import static dev.aisle.builder.feed.format.woocommerce.WooColumn.VISIBILITY;

import dev.aisle.engine.input.Header;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds the columns by their names, or in an unknown language by the exporter's fixed order. That order shifts between
 * versions. The four columns that end in a unit, from weight to height, show by how much.
 */
final class WooHeader {
    /** The columns of one attribute. {@code visible} is -1 if the file does not say whether it is shown. */
    record Attribute(int name, int values, int visible) {}

    private static final int OLDEST_WEIGHT = 17;
    private static final int NEWEST_WEIGHT = 19;
    private static final int WEIGHT_TO_LAST = 20;
    private static final List<WooColumn> DISTINCTIVE =
            List.of(PUBLISHED, VISIBILITY, IN_STOCK, BACKORDERS, REGULAR_PRICE, SALE_PRICE, PARENT, SHORT_DESCRIPTION);
    private static final Pattern UNIT = Pattern.compile("[(（]([^()（）]{1,20})[)）]");
    private static final Pattern NUMBER = Pattern.compile("\\d+");
    private static final Pattern ATTRIBUTE = Pattern.compile("att?r[iy]but|eigenschap|атт?рибут");
    private static final Pattern NAME_WORD = Pattern.compile("nam[en]|nom|naam|nazwa|имя|название");
    private static final Pattern VALUE_WORD = Pattern.compile("valu|valeur|valor|wert|waarde|wartos|varde|значени");

    private static final Pattern VISIBLE_WORD = Pattern.compile("visib|visiv|sichtbar|zichtba|widoczn|synlig|видим");

    private final List<String> header;
    private final Map<WooColumn, Integer> positions;
    private final int weight;
    private final boolean certain;

    WooHeader(List<String> header) {
        this.header = header;
        this.positions = WooColumn.ALL.find(header);
        this.certain = positions.containsKey(VISIBILITY) && positions.containsKey(PUBLISHED);
        this.weight = IntStream.rangeClosed(OLDEST_WEIGHT, NEWEST_WEIGHT)
                .filter(this::isWeight)
                .findFirst()
                .orElse(-1);
        IntStream.range(0, header.size())
                .filter(position -> Header.key(header.get(position)).startsWith("gtinupc"))
                .forEach(position -> positions.put(GTIN, position));
        if (weight >= 0) {
            fixedOrder().forEach((column, position) -> {
                if (!positions.containsValue(position)) {
                    positions.putIfAbsent(column, position);
                }
            });
        }
    }

    Map<WooColumn, Integer> positions() {
        return positions;
    }

    /** Whether this may be an export. A plain table may have the same names, which only the rows can show. */
    boolean isPlausible() {
        boolean distinctive = DISTINCTIVE.stream().anyMatch(positions::containsKey);
        return certain
                || (positions.containsKey(NAME)
                        && positions.containsKey(TYPE)
                        && (distinctive || !attributes().isEmpty()));
    }

    /** Whether it has names that only WooCommerce uses. */
    boolean isCertain() {
        return certain;
    }

    List<Attribute> attributes() {
        Map<String, Integer> names =
                new TreeMap<>(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));
        Map<String, Integer> values = new HashMap<>();
        Map<String, Integer> visible = new HashMap<>();
        for (int position = 0; position < header.size(); position++) {
            String key = Header.key(header.get(position));
            String number = number(position);
            if (!number.isEmpty() && ATTRIBUTE.matcher(key).find()) {
                if (VISIBLE_WORD.matcher(key).find()) {
                    visible.putIfAbsent(number, position);
                } else if (VALUE_WORD.matcher(key).find()) {
                    values.putIfAbsent(number, position);
                } else if (NAME_WORD.matcher(key).find()) {
                    names.putIfAbsent(number, position);
                }
            }
        }
        var attributes = new ArrayList<Attribute>();
        names.forEach((number, name) -> {
            Integer value = values.get(number);
            if (value != null) {
                attributes.add(new Attribute(name, value, visible.getOrDefault(number, flagAfter(value, number))));
            }
        });
        return attributes.isEmpty() && weight >= 0 ? attributesByOrder() : attributes;
    }

    /** An attribute is four adjacent columns with the same number. A download has fewer, the last being its URL. */
    private List<Attribute> attributesByOrder() {
        var attributes = new ArrayList<Attribute>();
        int position = weight + WEIGHT_TO_LAST + 1;
        while (position + 4 <= header.size()) {
            String number = Integer.toString(attributes.size() + 1);
            boolean isAttribute = IntStream.range(position, position + 4)
                    .allMatch(column -> number(column).equals(number)
                            && !Header.key(header.get(column)).contains("url"));
            if (isAttribute) {
                attributes.add(new Attribute(position, position + 1, position + 2));
            }
            position += isAttribute ? 4 : 1;
        }
        return attributes;
    }

    /** The exporter writes two more columns after an attribute's values, and the first says whether it is visible. */
    private int flagAfter(int values, String number) {
        boolean hasBoth = weight >= 0
                && values + 2 < header.size()
                && number(values + 1).equals(number)
                && number(values + 2).equals(number);
        return hasBoth ? values + 1 : -1;
    }

    private String number(int position) {
        Matcher number = NUMBER.matcher(header.get(position));
        return number.find() && WooValues.metaKey(header.get(position)).isEmpty() ? number.group() : "";
    }

    private boolean isWeight(int position) {
        return position + WEIGHT_TO_LAST < header.size()
                && !unit(position).isEmpty()
                && !unit(position + 1).isEmpty()
                && unit(position + 1).equals(unit(position + 2))
                && unit(position + 1).equals(unit(position + 3));
    }

    private String unit(int position) {
        Matcher unit = UNIT.matcher(header.get(position));
        return unit.find() ? unit.group(1) : "";
    }

    /** Later versions added a low stock amount before the backorders, and then a GTIN before the name. */
    private Map<WooColumn, Integer> fixedOrder() {
        int name = weight == NEWEST_WEIGHT ? 4 : 3;
        return Map.ofEntries(
                Map.entry(ID, 0),
                Map.entry(TYPE, 1),
                Map.entry(SKU, 2),
                Map.entry(NAME, name),
                Map.entry(PUBLISHED, name + 1),
                Map.entry(VISIBILITY, name + 3),
                Map.entry(SHORT_DESCRIPTION, name + 4),
                Map.entry(DESCRIPTION, name + 5),
                Map.entry(SALE_STARTS, name + 6),
                Map.entry(SALE_ENDS, name + 7),
                Map.entry(IN_STOCK, name + 10),
                Map.entry(STOCK, name + 11),
                Map.entry(BACKORDERS, weight - 2),
                Map.entry(SALE_PRICE, weight + 6),
                Map.entry(REGULAR_PRICE, weight + 7),
                Map.entry(CATEGORIES, weight + 8),
                Map.entry(TAGS, weight + 9),
                Map.entry(IMAGES, weight + 11),
                Map.entry(PARENT, weight + 14),
                Map.entry(EXTERNAL_URL, weight + 18));
    }
}
