package dev.aisle.builder.feed.format.platform;

import dev.aisle.builder.feed.mapping.ColumnGuesser;
import dev.aisle.builder.feed.mapping.ColumnMapping;
import dev.aisle.builder.feed.mapping.ColumnRole;
import dev.aisle.builder.feed.mapping.ColumnSetting;
import dev.aisle.builder.feed.mapping.MappedColumn;
import dev.aisle.builder.feed.record.AttributeNames;
import dev.aisle.builder.feed.record.FeedOptions;
import dev.aisle.builder.file.DataTable;
import dev.aisle.builder.file.TableRow;
import dev.aisle.engine.input.Header;
import dev.aisle.engine.record.StandardField;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table whose columns are matched with a platform's page. A column that the {@code columns} setting maps is taken from
 * the page, unless it says what kind a row is.
 */
final class PlatformTable {
    /** Added to the rank of a guess, so that a column which the page lists wins its role. */
    private static final int UNLISTED = 100;

    private final Platform platform;
    private final TranslatedTable data;
    private final FeedOptions options;
    private final ColumnSetting setting;
    private final Map<PlatformPart, List<Integer>> parts = new EnumMap<>(PlatformPart.class);
    private final ColumnMapping mapping;
    private final Map<ColumnRole, Integer> firstOfRole = new EnumMap<>(ColumnRole.class);

    PlatformTable(Platform platform, DataTable data, FeedOptions options) {
        this.platform = platform;
        this.data = new TranslatedTable(data, platform, options.language());
        this.options = options;
        setting = new ColumnSetting(options).requireAmong(data.header());
        for (PlatformPart part : PlatformPart.values()) {
            parts.put(part, find(part));
        }
        mapping = ColumnMapping.of(data.header(), setting, this::column);
        for (int position = 0; position < mapping.columns().size(); position++) {
            firstOfRole.putIfAbsent(mapping.columns().get(position).role(), position);
        }
    }

    private List<Integer> find(PlatformPart part) {
        return IntStream.range(0, data.header().size())
                .filter(position -> rank(part, name(position)) >= 0)
                .filter(position -> part == PlatformPart.ROW_KIND
                        || part == PlatformPart.VARIANT_CODE
                        || setting.fieldOf(name(position)) == null)
                .boxed()
                .sorted(Comparator.comparingInt(position -> rank(part, name(position))))
                .toList();
    }

    private int rank(Enum<?> list, String column) {
        int rank = platform.rank(list, platform.withoutLanguage(column));
        return rank < 0 || data.isPassedOver(column) ? -1 : rank;
    }

    /** A column may have a role and hold a part too. A price in the index's currency wins, and one in another loses. */
    private MappedColumn column(String name) {
        String currency = platform.currencyOf(name);
        if (currency != null) {
            return new MappedColumn(name, ColumnRole.PRICE, currency.equals(options.currency()) ? 0 : UNLISTED - 1);
        }
        String plain = platform.withoutLanguage(name);
        String attribute = AttributeNames.of(platform.withoutPrefix(plain));
        for (ColumnRole role : ColumnRole.values()) {
            int rank = rank(role, name);
            if (rank >= 0) {
                boolean isOfOtherCurrency = role == ColumnRole.REGULAR_PRICE && hasPriceInOwnCurrency();
                return new MappedColumn(name, isOfOtherCurrency ? ColumnRole.IGNORED : role, rank + 1, attribute);
            }
        }
        if (data.isPassedOver(name)
                || platform.ignores(name)
                || Stream.of(PlatformPart.values()).anyMatch(part -> rank(part, name) >= 0)) {
            return new MappedColumn(name, ColumnRole.IGNORED, 0);
        }
        MappedColumn guess = ColumnGuesser.column(platform.withoutPrefix(plain));
        return new MappedColumn(name, guess.role(), guess.rank() + UNLISTED, guess.attribute());
    }

    /** The currencies of its columns of prices, if the first was taken for want of a setting. Else none. */
    List<String> currenciesToChoose() {
        int price = firstOfRole.getOrDefault(ColumnRole.PRICE, -1);
        if (options.currency() != null
                || price < 0
                || platform.currencyOf(name(price)) == null
                || isChosen(StandardField.SALE_PRICE)) {
            return List.of();
        }
        return data.header().stream()
                .flatMap(name -> Stream.ofNullable(platform.currencyOf(name)))
                .distinct()
                .toList();
    }

    private boolean hasPriceInOwnCurrency() {
        String own = options.currency();
        return own != null && data.header().stream().map(platform::currencyOf).anyMatch(own::equals);
    }

    Platform platform() {
        return platform;
    }

    DataTable data() {
        return data;
    }

    FeedOptions options() {
        return options;
    }

    ColumnMapping mapping() {
        return mapping;
    }

    String name(int position) {
        return data.header().get(position);
    }

    /** The name of the part's first column. The table must have one. */
    String name(PlatformPart part) {
        return name(positions(part).getFirst());
    }

    /** The position of the column of this name, or -1. */
    int position(String name) {
        return data.header().stream().map(Header::key).toList().indexOf(Header.key(name));
    }

    /** In the order of the page. */
    List<Integer> positions(PlatformPart part) {
        return parts.getOrDefault(part, List.of());
    }

    /** The first of the part's cells that is not empty, or an empty string. */
    String text(TableRow row, PlatformPart part) {
        for (int position : positions(part)) {
            if (!row.cell(position).isEmpty()) {
                return row.cell(position);
            }
        }
        return "";
    }

    /** The cell of the role's first column, or an empty string. */
    String text(TableRow row, ColumnRole role) {
        return row.cell(firstOfRole.getOrDefault(role, -1));
    }

    boolean has(PlatformPart part) {
        return !positions(part).isEmpty();
    }

    /** The digits in a column's name, by which it is paired with others. */
    String number(int position) {
        return name(position).replaceAll("\\D", "");
    }

    /** Whether the setting names the column that gives this field, so that the page has no say in it. */
    boolean isChosen(StandardField field) {
        return data.header().stream().anyMatch(name -> field.key().equals(setting.fieldOf(name)));
    }

    Map<String, String> columnUses() {
        Map<String, String> uses = mapping.uses();
        parts.forEach((part, positions) -> positions.stream()
                .filter(position -> mapping.columns().get(position).role() == ColumnRole.IGNORED)
                .forEach(position -> uses.put(name(position), part.use())));
        return uses;
    }
}
