package dev.aisle.functions.products;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.Inheritance;
import dev.aisle.engine.record.Variant;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;

/** POST and PUT: an item is a whole record, or a whole product. */
enum PutOperation implements Operation {
    CREATE(ProductError.REQUIRED, ProductError.WRONG_VALUE),
    REPLACE(ProductError.NO_ID, ProductError.UNUSABLE_ID);

    private final ProductError missingId;
    private final ProductError badId;

    PutOperation(ProductError missingId, ProductError badId) {
        this.missingId = missingId;
        this.badId = badId;
    }

    @Override
    public Entity apply(WriteItem item, StagedEdits trial) throws IOException {
        ObjectNode fields = item.fields();
        List<WriteItem> variants = item.variants();
        return variants.isEmpty() ? storeRecord(item, fields, trial) : storeProduct(item, fields, variants, trial);
    }

    private Entity storeRecord(WriteItem item, ObjectNode fields, StagedEdits trial) throws IOException {
        item.requireId(missingId);
        Variant record = parse(item, fields);
        if (this == CREATE) {
            requireNew(item, record.id(), trial);
            if (item.id(WriteItem.GROUP) == null) {
                requireNewProduct(item, record.id(), trial);
            }
        } else if (item.nests() && record.productKey().equals(record.id())) {
            removeProduct(record.id(), trial);
        }
        trial.put(item, record);
        return Entity.of(record);
    }

    private Entity storeProduct(WriteItem item, ObjectNode fields, List<WriteItem> variants, StagedEdits trial)
            throws IOException {
        String group = item.id(WriteItem.GROUP);
        String key = group == null ? item.requireId(missingId) : group;
        Variant product = parse(item, fields.put(WriteItem.ID, key));
        StagedEdits.requireReadable(item, product);
        StagedEdits.requireRoom(item, key, (long) product.json().length * variants.size());
        if (this == CREATE) {
            requireNewProduct(item, key, trial);
        }
        removeProduct(key, trial);
        ObjectNode shared = product.tree();
        var stored = new LinkedHashMap<String, Variant>();
        StagedEdits.forEach(variants, variant -> {
            ObjectNode own = variant.fields();
            variant.requireVariantOf(key);
            String id = variant.requireId(missingId);
            if (stored.containsKey(id)) {
                throw variant.refusal(
                        ProductError.DUPLICATE,
                        WriteItem.ID,
                        Json.quote(id) + " is listed twice; give each variant its own");
            }
            if (this == CREATE) {
                requireNew(variant, id, trial);
            }
            Variant record = parse(variant, Inheritance.variant(own, shared).put(WriteItem.GROUP, key));
            trial.put(variant, record);
            stored.put(id, record);
        });
        return Entity.ofProduct(List.copyOf(stored.values()));
    }

    private Variant parse(WriteItem item, ObjectNode fields) {
        try {
            return Variant.parseIncoming(fields);
        } catch (InvalidInputException invalid) {
            throw RecordFaults.refusal(item, invalid, badId);
        }
    }

    /** Even the records that are put back go, so that the variants stand in the order in which they were sent. */
    private static void removeProduct(String key, StagedEdits trial) throws IOException {
        for (Variant old : trial.records().product(key)) {
            trial.remove(old.id());
        }
    }

    private static void requireNew(WriteItem item, String id, StagedEdits trial) throws IOException {
        if (trial.records().variant(id) != null) {
            throw item.refusal(
                    ProductError.DUPLICATE,
                    WriteItem.ID,
                    Json.quote(id) + " exists already; change it with PUT or PATCH");
        }
    }

    private static void requireNewProduct(WriteItem item, String key, StagedEdits trial) throws IOException {
        if (!trial.records().product(key).isEmpty()) {
            throw item.refusal(
                    ProductError.DUPLICATE,
                    WriteItem.ID,
                    "the product " + Json.quote(key)
                            + " exists already; replace it with PUT, or add a variant as a record"
                            + " with that product_group_id");
        }
    }
}
