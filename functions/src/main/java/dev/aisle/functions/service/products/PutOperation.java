package dev.aisle.functions.service.products;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.Inheritance;
import dev.aisle.engine.record.Variant;
import dev.aisle.functions.service.ErrorCode;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;

/** Creates or replaces: an item is a whole record, or a whole product. */
enum PutOperation {
    CREATE(ErrorCode.REQUIRED, ErrorCode.WRONG_VALUE),
    REPLACE(ErrorCode.NO_ID, ErrorCode.UNUSABLE_ID);

    private final ErrorCode missingId;
    private final ErrorCode badId;

    PutOperation(ErrorCode missingId, ErrorCode badId) {
        this.missingId = missingId;
        this.badId = badId;
    }

    Entity apply(WriteItem item, StagedEdits staged) throws IOException {
        ObjectNode fields = item.fields();
        List<WriteItem> variants = item.variants();
        return variants.isEmpty() ? storeRecord(item, fields, staged) : storeProduct(item, fields, variants, staged);
    }

    private Entity storeRecord(WriteItem item, ObjectNode fields, StagedEdits staged) throws IOException {
        item.requireId(missingId);
        Variant record = parse(item, fields);
        if (this == CREATE) {
            requireNew(item, record.id(), staged);
            if (item.id(WriteItem.GROUP) == null) {
                requireNewProduct(item, record.id(), staged);
            }
        } else if (item.nests() && record.productKey().equals(record.id())) {
            removeProduct(record.id(), staged);
        }
        staged.put(item, record);
        return Entity.of(record);
    }

    private Entity storeProduct(WriteItem item, ObjectNode fields, List<WriteItem> variants, StagedEdits staged)
            throws IOException {
        String group = item.id(WriteItem.GROUP);
        String key = group == null ? item.requireId(missingId) : group;
        Variant product = parse(item, fields.put(WriteItem.ID, key));
        StagedEdits.requireReadable(item, product);
        StagedEdits.requireRoom(item, key, (long) product.json().length * variants.size());
        if (this == CREATE) {
            requireNewProduct(item, key, staged);
        }
        removeProduct(key, staged);
        ObjectNode shared = product.tree();
        var stored = new LinkedHashMap<String, Variant>();
        StagedEdits.forEach(variants, variant -> {
            ObjectNode own = variant.fields();
            variant.requireVariantOf(key);
            String id = variant.requireId(missingId);
            if (stored.containsKey(id)) {
                throw variant.refusal(
                        ErrorCode.DUPLICATE,
                        WriteItem.ID,
                        Json.quote(id) + " is listed twice; give each variant its own");
            }
            if (this == CREATE) {
                requireNew(variant, id, staged);
            }
            Variant record = parse(variant, Inheritance.variant(own, shared).put(WriteItem.GROUP, key));
            staged.put(variant, record);
            stored.put(id, record);
        });
        return Entity.ofProduct(List.copyOf(stored.values()));
    }

    private Variant parse(WriteItem item, ObjectNode fields) {
        try {
            return Variant.parseIncoming(fields);
        } catch (InvalidInputException invalid) {
            throw item.refusal(invalid, badId);
        }
    }

    /** Removes even the records that will be put back, so that the variants end up in the order that they were sent. */
    private static void removeProduct(String key, StagedEdits staged) throws IOException {
        for (Variant old : staged.records().product(key)) {
            staged.remove(old.id());
        }
    }

    private static void requireNew(WriteItem item, String id, StagedEdits staged) throws IOException {
        if (staged.records().variant(id) != null) {
            throw item.refusal(
                    ErrorCode.DUPLICATE, WriteItem.ID, Json.quote(id) + " exists already; change it with PUT or PATCH");
        }
    }

    private static void requireNewProduct(WriteItem item, String key, StagedEdits staged) throws IOException {
        if (!staged.records().product(key).isEmpty()) {
            throw item.refusal(
                    ErrorCode.DUPLICATE,
                    WriteItem.ID,
                    "the product " + Json.quote(key)
                            + " exists already; replace it with PUT, or add a variant as a record"
                            + " with that product_group_id");
        }
    }
}
