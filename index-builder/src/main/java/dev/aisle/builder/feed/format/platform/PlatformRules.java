package dev.aisle.builder.feed.format.platform;

import com.fasterxml.jackson.databind.node.DecimalNode;
import dev.aisle.builder.feed.mapping.ColumnRole;
import dev.aisle.builder.feed.mapping.MappedColumn;
import dev.aisle.builder.feed.mapping.MappedRow;
import dev.aisle.builder.file.TableRow;
import dev.aisle.builder.value.BadValueException;
import dev.aisle.builder.value.Decimals;
import dev.aisle.builder.value.Flags;
import dev.aisle.engine.record.Availability;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The rules of one product, as BigCommerce's Bulk Edit export has them: rows that change the price, the image or the
 * visibility of the variants with a SKU or with some options. A price reads {@code [FIXED]20}, {@code [ADD]5} or
 * {@code [REMOVE]10%}.
 */
final class PlatformRules {
    private static final Pattern ADJUSTMENT =
            Pattern.compile("(?i)(?:\\[(?<how>FIXED|ADD|REMOVE)])?(?<amount>.*?)(?<percent>%?)", Pattern.DOTALL);

    private record Rule(TableRow row, String sku, Set<List<String>> options) {}

    private final PlatformTable table;
    private final PlatformOptions options;
    private final Decimals decimals;
    private final List<Rule> rules;

    PlatformRules(
            PlatformTable table, PlatformOptions options, Decimals decimals, PlatformProducts.ProductRows product) {
        this.table = table;
        this.options = options;
        this.decimals = decimals;
        rules = product.details().stream()
                .filter(row -> isRule(table, row))
                .map(row -> new Rule(row, table.text(row, ColumnRole.SKU), options.packedIn(row)))
                .toList();
    }

    static boolean isRule(PlatformTable table, TableRow row) {
        return table.text(row, PlatformPart.ROW_KIND).equalsIgnoreCase("rule");
    }

    static boolean isAdjustment(String price) {
        return price.startsWith("[");
    }

    /** Applies the variant's rules in order, and returns their rows. Throws a {@link BadValueException} for a bad price. */
    List<TableRow> apply(PlatformVariant variant) {
        String own = table.text(variant.own(), ColumnRole.PRICE);
        if (variant.hasOwnRow() && isAdjustment(own)) {
            adjust(variant.values(), own);
        }
        var applied = new ArrayList<TableRow>();
        Set<List<String>> chosen = rules.isEmpty() ? Set.of() : options.packedIn(variant.own());
        String sku = table.text(variant.own(), ColumnRole.SKU);
        for (Rule rule : rules) {
            if (rule.sku().isEmpty()
                    ? isMet(rule.options(), chosen)
                    : rule.sku().equals(sku)) {
                apply(rule.row(), variant.values());
                applied.add(rule.row());
                if (Flags.isYes(table.text(rule.row(), PlatformPart.LAST_RULE))) {
                    break;
                }
            }
        }
        return applied;
    }

    /** A rule may list several values of one option, of which the variant needs one. */
    private static boolean isMet(Set<List<String>> wanted, Set<List<String>> chosen) {
        Set<String> met =
                wanted.stream().filter(chosen::contains).map(List::getFirst).collect(Collectors.toSet());
        return !wanted.isEmpty() && wanted.stream().map(List::getFirst).allMatch(met::contains);
    }

    private void apply(TableRow rule, MappedRow values) {
        adjust(values, table.text(rule, ColumnRole.PRICE));
        if (Flags.isNo(table.text(rule, PlatformPart.ORDERABLE))) {
            values.set(ColumnRole.AVAILABILITY, Availability.OUT_OF_STOCK.name());
        }
        if (Flags.isNo(table.text(rule, ColumnRole.SHOWN))) {
            values.set(ColumnRole.HIDDEN, "yes");
        }
    }

    private void adjust(MappedRow values, String cell) {
        Matcher adjustment = ADJUSTMENT.matcher(cell);
        if (cell.isEmpty() || !adjustment.matches()) {
            return;
        }
        BigDecimal amount = number(adjustment.group("amount"));
        String how = Objects.requireNonNullElse(adjustment.group("how"), "FIXED");
        if (how.equalsIgnoreCase("FIXED")) {
            values.remove(ColumnRole.SALE_PRICE);
            put(values, ColumnRole.PRICE, amount);
            return;
        }
        BigDecimal signed = how.equalsIgnoreCase("ADD") ? amount : amount.negate();
        for (ColumnRole role : ColumnRole.PRICES) {
            BigDecimal price = values.has(role) ? number(values.text(role)) : BigDecimal.ZERO;
            // The export writes 0 for a sale price or a retail price that is not set.
            if (role == ColumnRole.PRICE || price.signum() > 0) {
                put(
                        values,
                        role,
                        price.add(
                                adjustment.group("percent").isEmpty()
                                        ? signed
                                        : price.multiply(signed)
                                                .movePointLeft(2)
                                                .setScale(2, RoundingMode.HALF_UP)));
            }
        }
    }

    /** Never with three decimals, whose point the next rule could take for a thousands separator. */
    private static void put(MappedRow values, ColumnRole role, BigDecimal amount) {
        values.remove(role);
        values.add(
                new MappedColumn("price", role, 0),
                DecimalNode.valueOf(amount.scale() == 3 ? amount.setScale(4, RoundingMode.UNNECESSARY) : amount));
    }

    private BigDecimal number(String text) {
        return BadValueException.inColumn("price", () -> decimals.parse(text));
    }
}
