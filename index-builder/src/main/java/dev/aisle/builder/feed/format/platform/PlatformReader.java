package dev.aisle.builder.feed.format.platform;

import dev.aisle.builder.feed.mapping.IdAssigner;
import dev.aisle.builder.feed.mapping.MappedRow;
import dev.aisle.builder.feed.mapping.MappedRowParser;
import dev.aisle.builder.feed.record.FeedEntry;
import dev.aisle.builder.feed.record.FormatReader;
import dev.aisle.builder.file.TableRow;
import dev.aisle.builder.value.BadValueException;
import dev.aisle.engine.record.StandardField;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads an export by its platform's page, one product at a time, after the passes that find repeated codes. */
final class PlatformReader implements FormatReader {
    private final PlatformTable table;
    private final PlatformOptions options;
    private final PlatformVariants variants;
    private final PlatformPrices prices;
    private final PlatformPriceLists priceLists;
    private final PlatformStock stock;
    private final PlatformAddresses addresses;
    private final PlatformLists lists;
    private final IdAssigner ids;
    private final MappedRowParser parser;
    private final PlatformProducts products;
    private final Queue<FeedEntry> ready = new ArrayDeque<>();

    PlatformReader(PlatformTable table) throws IOException {
        this.table = table;
        options = new PlatformOptions(table);
        variants = new PlatformVariants(table, options);
        prices = new PlatformPrices(table, LocalDate.now(ZoneOffset.UTC));
        priceLists = new PlatformPriceLists(table);
        stock = PlatformStock.of(table);
        addresses = new PlatformAddresses(table);
        lists = new PlatformLists(table);
        ids = IdAssigner.afterCounting(table.options(), action -> {
            try (var pass = new PlatformProducts(table)) {
                for (var product = pass.next(); product != null; product = pass.next()) {
                    variants.of(product).forEach(variant -> action.accept(variant.values()));
                }
            }
        });
        parser = new MappedRowParser(table.data(), table.mapping(), table.options());
        products = new PlatformProducts(table);
    }

    @Override
    public @Nullable FeedEntry next() throws IOException {
        if (ready.isEmpty()) {
            PlatformProducts.ProductRows product = products.next();
            if (product != null) {
                String cover = addresses.cover(product);
                var rules = new PlatformRules(table, options, prices.decimals(), product);
                variants.of(product).forEach(variant -> ready.add(entry(variant, rules, cover)));
                ready.addAll(product.bad());
            }
        }
        return ready.poll();
    }

    private FeedEntry entry(PlatformVariant variant, PlatformRules rules, String cover) {
        MappedRow values = variant.values();
        ids.assign(values);
        List<TableRow> applied;
        try {
            applied = rules.apply(variant);
            prices.apply(variant);
            priceLists.apply(variant);
        } catch (BadValueException e) {
            return new FeedEntry.Bad(values.line(), "price", e.getMessage());
        }
        options.addRest(variant);
        stock.apply(variant);
        addresses.apply(variant, applied, cover);
        lists.apply(variant);
        return parser.entry(List.of(values), values.size());
    }

    @Override
    public String format() {
        return table.platform().name();
    }

    @Override
    public Map<String, String> columnUses() {
        return table.columnUses();
    }

    @Override
    public List<String> doubts() {
        return Stream.concat(lists.doubts().stream(), priceLists.doubts().stream())
                .toList();
    }

    @Override
    public Set<StandardField> statedFields() {
        return PRICES_AND_STOCK;
    }

    @Override
    public void close() throws IOException {
        products.close();
    }
}
