package dev.aisle.engine.search.execute.filter;

import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.codec.ValueKey;
import dev.aisle.engine.codec.ValueTerms;
import dev.aisle.engine.index.TermLookup;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.view.View;
import java.io.IOException;
import org.apache.lucene.util.FixedBitSet;

/** Finds the variants of one language. */
public final class Languages {
    private Languages() {}

    /** A region does not count: {@code pt-BR} is {@code pt}. A record that names no language has the index's. If the field is private, none is found. */
    public static FixedBitSet writtenIn(View view, String code) throws IOException {
        String field = StandardField.LANGUAGE.key();
        String primary = primary(code);
        FixedBitSet variants = view.catalog().none();
        if (!view.fields().isVisible(field)) {
            return variants;
        }
        TermLookup values = view.catalog().terms(Fields.VALUE);
        if (primary.equals(primary(view.settings().language()))) {
            values.find(ValueTerms.exists(field, ValueTerms.Type.TEXT)).addTo(variants);
            variants.flip(0, variants.length());
        }
        values.addRange(
                ValueTerms.term(field, new ValueKey.Text(primary)),
                ValueTerms.term(field, new ValueKey.Text(primary + 'a')),
                variants);
        return variants;
    }

    private static String primary(String code) {
        return ValueKey.fold(code).split("[-_]", 2)[0];
    }
}
