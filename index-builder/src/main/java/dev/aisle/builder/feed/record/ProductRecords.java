package dev.aisle.builder.feed.record;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.builder.file.TableRow;
import dev.aisle.builder.value.BadValueException;
import dev.aisle.builder.value.CurrencyMark;
import dev.aisle.builder.value.Decimals;
import dev.aisle.engine.input.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Collects what comes of one product: its records, and the rows that are bad or left out. A bad value in a variant
 * costs that variant and no other. For one thread.
 */
public final class ProductRecords {
    public static final int LARGEST_BYTES = 16 << 20;
    public static final String TOO_LARGE =
            "this product's variants are over 16 MiB together; split it into several products";

    private final Decimals decimals;
    private final List<FeedEntry.Outcome> outcomes = new ArrayList<>();
    private @Nullable ObjectNode newest;
    private long bytes;

    private ProductRecords(Decimals decimals) {
        this.decimals = decimals;
    }

    /**
     * Runs {@code reader} over the product that begins at {@code line}. If it throws a {@link BadValueException}, the
     * whole product is one bad row. {@code decimals} is how the feed writes its prices.
     */
    public static List<FeedEntry.Outcome> of(long line, Decimals decimals, Consumer<ProductRecords> reader) {
        var records = new ProductRecords(decimals);
        try {
            reader.accept(records);
        } catch (BadValueException e) {
            return List.of(FeedEntry.Bad.of(line, e));
        }
        return records.bytes > LARGEST_BYTES
                ? List.of(new FeedEntry.Bad(line, "product size", TOO_LARGE))
                : records.outcomes;
    }

    /** Starts an empty record. It is not part of the product until it is passed to {@link #add}. */
    public RecordBuilder newRecord(long line) {
        newest = Json.MAPPER.createObjectNode();
        return new RecordBuilder(line, newest, decimals, this);
    }

    /** Validates and adds a record, or a bad row if filling it throws. Returns whether the record was added. */
    public boolean add(long line, Supplier<RecordBuilder> variant) {
        if (bytes > LARGEST_BYTES) {
            return false;
        }
        try {
            outcomes.add(variant.get().build());
        } catch (BadValueException e) {
            outcomes.add(FeedEntry.Bad.of(line, e).named(productName()));
        }
        bytes += outcomes.getLast().size();
        return outcomes.getLast() instanceof FeedEntry.Valid;
    }

    /** The title of the record that was started last, which a variant's own row often lacks. */
    private RowName productName() {
        return newest == null
                ? RowName.NONE
                : new RowName("", "", RowName.of(newest).title());
    }

    /** The same for a variant that shares its line with others, so that only its SKU tells which one is bad. */
    public boolean add(long line, String sku, Supplier<RecordBuilder> variant) {
        boolean isAdded = add(line, variant);
        if (!isAdded && outcomes.getLast() instanceof FeedEntry.Bad bad) {
            outcomes.set(outcomes.size() - 1, bad.named(new RowName(sku, "", "")));
        }
        return isAdded;
    }

    /** Adds a warning, or a bad row, in the format's own words. */
    public void report(FeedEntry.Outcome outcome) {
        outcomes.add(outcome);
    }

    public void pricedIn(CurrencyMark mark) {
        report(new FeedEntry.PricedIn(mark));
    }

    /** Counts a sound row that is not for shoppers, under a reason such as "draft". */
    public void leaveOut(long line, String reason) {
        report(new FeedEntry.LeftOut(line, reason));
    }

    public void leaveOut(List<TableRow> rows, String reason) {
        rows.forEach(row -> leaveOut(row.line(), reason));
    }

    public void warn(long line, String text) {
        report(new FeedEntry.Warning(line, FeedEntry.kindOf(text), text));
    }
}
