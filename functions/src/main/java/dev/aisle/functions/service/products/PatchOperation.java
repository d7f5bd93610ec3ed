package dev.aisle.functions.service.products;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.Inheritance;
import dev.aisle.engine.record.Variant;
import dev.aisle.functions.service.ErrorCode;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Merges an item's fields into the record that it names, or into every record of the product that it names. */
final class PatchOperation {
    private PatchOperation() {}

    static Entity apply(WriteItem item, StagedEdits staged) throws IOException {
        ObjectNode fields = item.fields().without(WriteItem.ID);
        List<WriteItem> variants = item.variants();
        String group = variants.isEmpty() || item.id(WriteItem.ID) != null ? null : item.id(WriteItem.GROUP);
        String id = group == null ? item.requireId(ErrorCode.NO_ID) : group;
        Entity target = Entity.find(id, staged.records())
                .orElseThrow(() -> item.refusal(ErrorCode.NO_SUCH_RECORD, WriteItem.ID, Entity.absence(id)));
        if (target.record() != null) {
            Variant record = staged.patch(item, target.record(), fields);
            var patched = new LinkedHashMap<String, Variant>();
            patchVariants(variants, record.productKey(), staged, patched);
            return new Entity(id, patched.getOrDefault(id, record), List.copyOf(patched.values()));
        }
        return patchProduct(item, fields, target, staged);
    }

    private static Entity patchProduct(WriteItem item, ObjectNode fields, Entity product, StagedEdits staged)
            throws IOException {
        for (String code : Inheritance.CODES) {
            if (fields.hasNonNull(code)) {
                throw item.refusal(
                        ErrorCode.IMMUTABLE, code, "belongs to a variant, not to its product; patch the variant");
            }
        }
        if (product.id().equals(item.id(WriteItem.GROUP))) {
            fields.remove(WriteItem.GROUP);
        } else if (fields.has(WriteItem.GROUP) && item.id(WriteItem.GROUP) == null) {
            throw item.refusal(
                    ErrorCode.IMMUTABLE,
                    WriteItem.GROUP,
                    "cannot be taken from a product; take it from each variant instead");
        }
        var patched = new LinkedHashMap<String, Variant>();
        if (!fields.isEmpty() || item.variants().isEmpty()) {
            if (product.variants().size() > WriteBatch.MOST_RECORDS) {
                throw WriteBatch.tooManyRecords();
            }
            for (Variant variant : product.variants()) {
                patched.put(variant.id(), staged.patch(item, variant, fields));
            }
        }
        patchVariants(item.variants(), requireNonNullElse(item.id(WriteItem.GROUP), product.id()), staged, patched);
        return Entity.ofProduct(List.copyOf(patched.values()));
    }

    private static void patchVariants(
            List<WriteItem> variants, String key, StagedEdits staged, Map<String, Variant> patched) throws IOException {
        StagedEdits.forEach(variants, variant -> {
            ObjectNode fields = variant.fields().remove(List.of(WriteItem.ID, WriteItem.GROUP));
            variant.requireVariantOf(key);
            String id = variant.requireId(ErrorCode.NO_ID);
            Variant before = staged.records().variant(id);
            if (before == null || !before.productKey().equals(key)) {
                throw variant.refusal(
                        ErrorCode.NO_SUCH_RECORD,
                        WriteItem.ID,
                        "the product " + Json.quote(key) + " has no variant " + Json.quote(id)
                                + "; add it with POST or PUT");
            }
            patched.put(id, staged.patch(variant, before, fields));
        });
    }
}
