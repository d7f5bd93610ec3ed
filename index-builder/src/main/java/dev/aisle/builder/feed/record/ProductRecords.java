package dev.aisle.builder.feed.record;

import static java.util.Objects.requireNonNull;

import dev.aisle.builder.file.TableRow;
import dev.aisle.builder.value.BadValueException;
import dev.aisle.engine.input.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Collects what comes of one product's rows. A bad value costs its own variant and no other. */
public final class ProductRecords {
    public static final int LARGEST_BYTES = 16 << 20;
    public static final String TOO_LARGE =
            "this product's variants are over 16 MiB together; split it into several products";

    private final List<FeedEntry.Outcome> outcomes = new ArrayList<>();
    private long bytes;

    private ProductRecords() {}

    /** The outcomes of the product that begins at {@code line}. A bad value outside any variant spoils them all. */
    public static List<FeedEntry.Outcome> of(long line, Consumer<ProductRecords> product) {
        var records = new ProductRecords();
        try {
            product.accept(records);
        } catch (BadValueException e) {
            return List.of(bad(line, e));
        }
        return records.bytes > LARGEST_BYTES
                ? List.of(new FeedEntry.Bad(line, "product size", TOO_LARGE))
                : records.outcomes;
    }

    /** Starts a record. */
    public RecordBuilder draft(long line) {
        return new RecordBuilder(line, Json.MAPPER.createObjectNode(), this);
    }

    public void add(long line, Supplier<RecordBuilder> variant) {
        if (bytes > LARGEST_BYTES) {
            return;
        }
        try {
            FeedEntry.Outcome outcome = FeedEntry.validate(line, variant.get().fields());
            bytes += outcome.size();
            outcomes.add(outcome);
        } catch (BadValueException e) {
            outcomes.add(bad(line, e));
        }
    }

    public void leaveOut(long line, String reason) {
        outcomes.add(new FeedEntry.LeftOut(line, reason));
    }

    public void leaveOut(List<TableRow> rows, String reason) {
        rows.forEach(row -> leaveOut(row.line(), reason));
    }

    public void note(long line, String text) {
        outcomes.add(new FeedEntry.Note(line, kind(text), text));
    }

    public static FeedEntry.Bad bad(long line, BadValueException e) {
        String cause = requireNonNull(e.getMessage());
        return new FeedEntry.Bad(line, kind(cause), cause);
    }

    /** What stands before the quoted value, which is mostly the column. */
    private static String kind(String text) {
        int quote = text.indexOf('"');
        return quote < 0 ? text : text.substring(0, quote).strip();
    }
}
