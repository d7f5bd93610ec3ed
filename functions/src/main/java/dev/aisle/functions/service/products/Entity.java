package dev.aisle.functions.service.products;

import dev.aisle.engine.admin.edit.ProductSource;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.Variant;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What an id stands for: a record, or else a product that has no record of that id.
 *
 * @param record null for a product, which shows what its variants have in common
 * @param variants the records of the product that are of interest
 */
public record Entity(String id, @Nullable Variant record, List<Variant> variants) {
    static Entity of(Variant record) {
        return new Entity(record.id(), record, List.of());
    }

    static Entity ofProduct(List<Variant> variants) {
        return new Entity(variants.getFirst().productKey(), null, variants);
    }

    /** Looks an id up, without the other variants of a record. */
    static Optional<Entity> find(String id, ProductSource records) throws IOException {
        Variant record = records.variant(id);
        if (record != null) {
            return Optional.of(of(record));
        }
        List<Variant> variants = records.product(id);
        return variants.isEmpty() ? Optional.empty() : Optional.of(ofProduct(variants));
    }

    static String absence(String id) {
        return "no record or product has the id " + Json.quote(id)
                + "; check it, or create the record with POST or PUT";
    }

    /** With all the records of its product. One that is in no group and alone has none. */
    Entity withVariants(ProductSource records) throws IOException {
        if (record == null) {
            return this;
        }
        List<Variant> all = records.product(record.productKey());
        return new Entity(id, record, all.size() > 1 || record.tree().has(WriteItem.GROUP) ? all : List.of());
    }
}
