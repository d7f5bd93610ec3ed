package dev.aisle.builder.feed.mapping;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.aisle.builder.feed.record.FeedEntry;
import dev.aisle.builder.feed.record.RowName;
import dev.aisle.builder.value.BadValueException;
import dev.aisle.builder.value.Identifiers;
import dev.aisle.engine.input.Header;
import dev.aisle.engine.record.Inheritance;
import dev.aisle.engine.record.StandardField;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The values of one row by the roles of their columns, still unparsed: enough to find the row's parent and its id,
 * which may take several passes over a table. One thread at a time may change it.
 */
public final class MappedRow {
    /** Not inherited: the format sets each variant's group itself, and option values are what tell variants apart. */
    private static final Set<ColumnRole> NEVER_INHERITED = EnumSet.of(ColumnRole.GROUP, ColumnRole.OPTION_VALUE);

    private static final Set<ColumnRole> STOCK = EnumSet.of(ColumnRole.AVAILABILITY, ColumnRole.QUANTITY);
    private static final Set<ColumnRole> BY_NAME =
            EnumSet.of(ColumnRole.ATTRIBUTE, ColumnRole.OPTION, ColumnRole.OPTION_NAME);
    private static final List<ColumnRole> CHOICES = List.of(
            ColumnRole.COLOR, ColumnRole.SIZE, ColumnRole.OPTION_VALUE, ColumnRole.OPTION, ColumnRole.VARIANT_TITLE);
    private static final MappedColumn GIVEN = new MappedColumn("", ColumnRole.ATTRIBUTE, 0);

    private final long line;
    private final Map<ColumnRole, List<MappedValue>> cells = new EnumMap<>(ColumnRole.class);
    private final List<FeedEntry.Warning> warnings = new ArrayList<>();

    MappedRow(long line) {
        this.line = line;
    }

    public long line() {
        return line;
    }

    /** Adds a value, unless it is empty or its column is ignored. */
    public void add(MappedColumn column, JsonNode value) {
        if (column.role() == ColumnRole.OPTIONS) {
            OptionPairs.addTo(this, column, value);
        } else if (column.role() != ColumnRole.IGNORED && !MappedValue.isEmpty(value) && !isNoParent(column, value)) {
            cells.computeIfAbsent(column.role(), _ -> new ArrayList<>(1)).add(new MappedValue(column, value));
        }
    }

    /** Databases give a product without a parent the parent 0. */
    private static boolean isNoParent(MappedColumn column, JsonNode value) {
        return column.role() == ColumnRole.GROUP
                && value.asText().equals("0")
                && Header.key(column.name()).contains("parent");
    }

    /** Roughly the characters of its plain values. */
    public int size() {
        return cells.values().stream()
                .flatMap(List::stream)
                .mapToInt(cell -> cell.value().asText().length())
                .sum();
    }

    /** Replaces the values of a role with text that comes from no column, such as a derived id. */
    public void set(ColumnRole role, String text) {
        remove(role);
        add(GIVEN.as(role), TextNode.valueOf(text));
    }

    public void remove(ColumnRole role) {
        cells.remove(role);
    }

    /** Adds a warning, to be reported if the record is kept. */
    public void warn(String kind, String text) {
        warnings.add(new FeedEntry.Warning(line, kind, text));
    }

    public boolean has(ColumnRole role) {
        return cells.containsKey(role);
    }

    public int count(ColumnRole role) {
        return all(role).size();
    }

    public boolean hasPrice() {
        return hasAny(ColumnRole.PRICES);
    }

    /** The text of the role's first value, or an empty string. */
    public String text(ColumnRole role) {
        return has(role) ? all(role).getFirst().text() : "";
    }

    /** As {@link #text}, cleaned as an identifier. A rounded one counts as none; {@link MappedRowParser} reports it. */
    public String code(ColumnRole role) {
        try {
            return role == ColumnRole.GTIN ? Identifiers.barcode(text(role)) : Identifiers.clean(text(role));
        } catch (BadValueException _) {
            return "";
        }
    }

    /** The first {@link #code} of these roles that is not empty, or an empty string. */
    String firstCode(ColumnRole... roles) {
        return Stream.of(roles)
                .map(this::code)
                .filter(code -> !code.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** What tells this variant from the others of its product: the name and value of each option. */
    public SortedMap<String, String> choices() {
        SortedMap<String, String> choices = new TreeMap<>();
        for (ColumnRole role : CHOICES) {
            for (MappedValue cell : all(role)) {
                boolean isNamed = role == ColumnRole.OPTION || role == ColumnRole.OPTION_VALUE;
                choices.put(isNamed ? cell.column().attribute() : role.name(), cell.text());
            }
        }
        return choices;
    }

    /**
     * Takes from the parent what {@link Inheritance} says. A variant that states its stock in any way takes no part of
     * the parent's, and one whose parent is hidden is hidden.
     */
    public void inherit(MappedRow parent) {
        boolean hadPrice = hasPriceToPay();
        boolean hadStock = hasAny(STOCK);
        if (parent.has(ColumnRole.TITLE) && has(ColumnRole.TITLE)) {
            if (!has(ColumnRole.VARIANT_TITLE)) {
                set(
                        ColumnRole.VARIANT_TITLE,
                        Inheritance.variantTitle(parent.text(ColumnRole.TITLE), text(ColumnRole.TITLE)));
            }
            remove(ColumnRole.TITLE);
        }
        parent.cells.forEach((role, inherited) -> {
            StandardField field = role.field();
            if (!NEVER_INHERITED.contains(role)
                    && (field == null || Inheritance.passesOn(field, hadPrice && ColumnRole.PRICES.contains(role)))
                    && !(hadStock && STOCK.contains(role))) {
                inherit(role, inherited);
            }
        });
    }

    /** As {@link #inherit(MappedRow)}, but a variant that says whether it is shown overrules its parent. */
    public void inheritUnlessStated(MappedRow parent) {
        Map<ColumnRole, List<MappedValue>> stated = new EnumMap<>(ColumnRole.class);
        Stream.of(ColumnRole.SHOWN, ColumnRole.HIDDEN)
                .filter(this::has)
                .forEach(role -> stated.put(role, new ArrayList<>(all(role))));
        inherit(parent);
        cells.putAll(stated);
    }

    /**
     * A regular price counts, since it is paid if there is no other. A column called {@code original_price} does not.
     */
    private boolean hasPriceToPay() {
        return has(ColumnRole.PRICE)
                || has(ColumnRole.SALE_PRICE)
                || all(ColumnRole.REGULAR_PRICE).stream()
                        .anyMatch(cell -> !cell.column().name().equals(StandardField.ORIGINAL_PRICE.key()));
    }

    private void inherit(ColumnRole role, List<MappedValue> inherited) {
        if (BY_NAME.contains(role)) {
            Set<String> own = Stream.of(role, ColumnRole.OPTION)
                    .flatMap(named -> all(named).stream())
                    .map(cell -> cell.column().attribute())
                    .collect(Collectors.toSet());
            for (MappedValue cell : inherited) {
                if (!own.contains(cell.column().attribute())) {
                    add(cell.column(), cell.value());
                } else if (cell.value().isObject() && has(role)) {
                    all(role).replaceAll(mine -> mine.over(cell));
                }
            }
        } else if (!has(role) || role == ColumnRole.SHOWN || role == ColumnRole.HIDDEN) {
            cells.computeIfAbsent(role, _ -> new ArrayList<>(1)).addAll(inherited);
        }
    }

    private boolean hasAny(Collection<ColumnRole> roles) {
        return !Collections.disjoint(cells.keySet(), roles);
    }

    List<MappedValue> all(ColumnRole role) {
        return cells.getOrDefault(role, List.of());
    }

    public RowName name() {
        return new RowName(text(ColumnRole.SKU), text(ColumnRole.ID), text(ColumnRole.TITLE));
    }

    List<FeedEntry.Warning> warnings() {
        return warnings;
    }
}
