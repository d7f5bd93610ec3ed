package dev.aisle.engine.admin.edit;

import dev.aisle.engine.record.Variant;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A copy-on-write overlay: the records of a source as they are after some edits. It holds only the products that were
 * touched and never changes its source, so a second overlay on top can try edits out. For one thread.
 */
public final class EditedCatalog implements ProductSource {
    private final ProductSource source;

    /** The touched products, each as its variants by id. */
    private final Map<String, Map<String, Variant>> products = new HashMap<>();

    /** The touched records, empty where one was removed. */
    private final Map<String, Optional<Variant>> variants = new HashMap<>();

    public EditedCatalog(ProductSource source) {
        this.source = source;
    }

    /**
     * Applies an edit. One that patches or removes a record that is not there does nothing.
     *
     * @throws InvalidInputException if a patch would make its record invalid, which then stays as it was
     */
    public void apply(Edit edit) throws IOException {
        for (Edit step : stepsOf(edit)) {
            applyToRecord(step);
        }
    }

    /** What an edit comes to now, as edits of one record each. */
    public List<Edit> stepsOf(Edit edit) throws IOException {
        if (!(edit instanceof Edit.Prune(String key, List<String> kept))) {
            return List.of(edit);
        }
        Set<String> keptIds = Set.copyOf(kept);
        return product(key).stream()
                .map(Variant::id)
                .filter(id -> !keptIds.contains(id))
                .<Edit>map(Edit.Remove::new)
                .toList();
    }

    private void applyToRecord(Edit edit) throws IOException {
        Variant before = variant(edit.id());
        Variant after = switch (edit) {
            case Edit.Put(Variant variant) -> variant;
            case Edit.Patch patch -> before == null ? null : patch.applyTo(before);
            case Edit.Remove _ -> null;
            case Edit.Prune _ -> throw new IllegalArgumentException("a prune names no record");
        };
        if (Objects.equals(before, after)) {
            return;
        }
        if (before != null && (after == null || !after.productKey().equals(before.productKey()))) {
            touch(before.productKey()).remove(edit.id());
        }
        if (after != null) {
            touch(after.productKey()).put(edit.id(), after);
        }
        variants.put(edit.id(), Optional.ofNullable(after));
    }

    @Override
    public @Nullable Variant variant(String id) throws IOException {
        Optional<Variant> edited = variants.get(id);
        return edited == null ? source.variant(id) : edited.orElse(null);
    }

    @Override
    public List<Variant> product(String key) throws IOException {
        Map<String, Variant> edited = products.get(key);
        return edited == null ? source.product(key) : List.copyOf(edited.values());
    }

    /** The keys of the products that the edits changed, added or removed. */
    public Set<String> touchedProducts() {
        return Collections.unmodifiableSet(products.keySet());
    }

    /** The ids of the records that the edits changed, added or removed. */
    public Set<String> touchedVariants() {
        return Collections.unmodifiableSet(variants.keySet());
    }

    private Map<String, Variant> touch(String key) throws IOException {
        Map<String, Variant> product = products.get(key);
        if (product == null) {
            product = new LinkedHashMap<>();
            for (Variant variant : source.product(key)) {
                product.put(variant.id(), variant);
            }
            products.put(key, product);
        }
        return product;
    }
}
