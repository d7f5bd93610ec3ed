package dev.aisle.engine.admin.history;

import dev.aisle.engine.admin.edit.ProductSource;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.record.Variant;
import dev.aisle.engine.record.privacy.PrivateFields;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.util.IOSupplier;

/** What sentences call the product that an id names. */
public interface ProductNames {
    /** For a reader who may not see titles. */
    ProductNames IDS = id -> "the product " + Prose.quoted(id);

    String of(String id) throws IOException;

    /** Titles, and the id of a product that has none or is unknown. It asks for the records only when it needs them. */
    static ProductNames titles(IOSupplier<ProductSource> records) {
        return id -> {
            ProductSource source = records.get();
            Variant variant = source.variant(id);
            List<Variant> found = variant == null ? source.product(id) : List.of(variant);
            return found.isEmpty() ? IDS.of(id) : titleOf(found.getFirst(), id);
        };
    }

    /** A record's title, or else the product is named by this id. */
    static String titleOf(Variant record, String id) throws IOException {
        String title = record.tree().path(StandardField.TITLE.key()).asText("");
        return title.isBlank() ? IDS.of(id) : Prose.shortened(title, 80);
    }

    static boolean areHiddenBy(PrivateFields hidden) {
        return hidden.covers(StandardField.TITLE.key());
    }
}
