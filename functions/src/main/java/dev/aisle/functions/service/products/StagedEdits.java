package dev.aisle.functions.service.products;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.admin.edit.Edit;
import dev.aisle.engine.admin.edit.EditedCatalog;
import dev.aisle.engine.admin.edit.ProductSource;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.Variant;
import dev.aisle.functions.service.ErrorCode;
import dev.aisle.functions.service.ServiceException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.lucene.util.IOConsumer;

/**
 * Applies the edits of one item to a private overlay, and refuses those that the builder could not apply. For one
 * thread.
 */
final class StagedEdits {
    /** The most that the builder holds of one product. */
    private static final int MOST_PRODUCT_BYTES = 16 << 20;

    private final EditedCatalog records;
    private final WriteBudget budget;
    private final List<Edit> edits = new ArrayList<>();

    StagedEdits(ProductSource before, WriteBudget budget) {
        this.records = new EditedCatalog(before);
        this.budget = budget;
    }

    /** The records as the edits so far leave them. */
    ProductSource records() {
        return records;
    }

    void put(WriteItem item, Variant variant) throws IOException {
        var edit = new Edit.Put(variant);
        requireReadable(item, variant);
        budget.spendBytes(variant.json().length);
        add(edit);
    }

    /** Returns the record as it is afterwards. */
    Variant patch(WriteItem item, Variant before, ObjectNode fields) throws IOException {
        var edit = new Edit.Patch(before.id(), fields);
        byte[] logged = Json.MAPPER.writeValueAsBytes(edit.json());
        budget.spendBytes(logged.length + before.json().length);
        Variant after;
        try {
            after = edit.applyTo(before);
            Variant.checkIncoming(fields);
        } catch (InvalidInputException invalid) {
            throw item.refusal(invalid, ErrorCode.WRONG_VALUE);
        }
        requireReadable(item, after);
        requireReadable(item, logged, Edit::of);
        records.apply(new Edit.Put(after));
        edits.add(edit);
        return after;
    }

    void remove(String id) throws IOException {
        budget.spendBytes(id.length());
        add(new Edit.Remove(id));
    }

    /** Takes a step for each variant, and then refuses with the faults of them all. */
    static void forEach(List<WriteItem> variants, IOConsumer<WriteItem> step) throws IOException {
        var causes = new ArrayList<ServiceException.Rejection>();
        for (WriteItem variant : variants) {
            try {
                step.accept(variant);
            } catch (ServiceException refused) {
                Transaction.collect(refused, causes);
            }
        }
        if (!causes.isEmpty()) {
            throw new ServiceException(causes);
        }
    }

    /** Returns the edits, if they leave no product too large. */
    List<Edit> finish(WriteItem item) throws IOException {
        for (String key : records.touchedProducts()) {
            long bytes = records.product(key).stream()
                    .mapToLong(variant -> variant.json().length)
                    .sum();
            requireRoom(item, key, bytes);
        }
        return edits;
    }

    static void requireRoom(WriteItem item, String key, long bytes) {
        if (bytes > MOST_PRODUCT_BYTES) {
            throw item.refusal(
                    ErrorCode.NOT_STORABLE,
                    WriteItem.GROUP,
                    "the records of product " + Json.quote(key)
                            + " would be over the limit of 16 MiB together; split it into several products");
        }
    }

    static void requireReadable(WriteItem item, Variant variant) {
        requireReadable(item, variant.json(), Variant::parse);
    }

    /**
     * JSON can grow past a limit by being stored: a number gains digits, a path is split into its names, or a name is
     * measured in bytes. An entry that cannot be read would hold up every later one.
     */
    private static void requireReadable(WriteItem item, byte[] json, Consumer<JsonNode> reader) {
        try {
            reader.accept(Json.MAPPER.readTree(json));
        } catch (IOException | NumberFormatException | InvalidInputException unreadable) {
            throw item.refusal(
                    ErrorCode.NOT_STORABLE,
                    "record",
                    "could not be read back once stored; shorten its longest names, numbers and lists");
        }
    }

    private void add(Edit edit) throws IOException {
        records.apply(edit);
        edits.add(edit);
    }
}
