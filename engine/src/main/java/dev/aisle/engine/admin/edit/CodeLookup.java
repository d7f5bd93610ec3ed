package dev.aisle.engine.admin.edit;

import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.codec.Ids;
import dev.aisle.engine.codec.ValueKey;
import dev.aisle.engine.codec.ValueTerms;
import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.TermLookup;
import dev.aisle.engine.record.StandardField;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;

/** Finds a catalog's variants by the codes that shops know them by. An empty code finds none. For one thread. */
public final class CodeLookup {
    private static final Pattern DIGITS = Pattern.compile("\\d{1,14}");
    private static final List<Integer> BARCODE_LENGTHS = List.of(8, 12, 13, 14);

    private final FixedBitSet live;
    private final TermLookup ids;
    private final TermLookup products;
    private final TermLookup values;

    public CodeLookup(Catalog catalog) throws IOException {
        live = catalog.all();
        ids = catalog.terms(Fields.ID);
        products = catalog.terms(Fields.PRODUCT);
        values = catalog.terms(Fields.VALUE);
    }

    public int[] withId(String id) throws IOException {
        return find(ids, Ids.term(id));
    }

    public int[] ofProduct(String key) throws IOException {
        return find(products, new BytesRef(key));
    }

    /** SKUs compare as in a filter, without case. */
    public int[] withSku(String sku) throws IOException {
        return withValue(StandardField.SKU, sku);
    }

    /** Failing the barcode as it is written, it tries other numbers of leading zeros, which spreadsheets drop. */
    public int[] withBarcode(String barcode) throws IOException {
        int[] found = withValue(StandardField.GTIN, barcode);
        if (found.length == 0 && DIGITS.matcher(barcode).matches()) {
            String digits = Long.toString(Long.parseLong(barcode));
            for (int length : BARCODE_LENGTHS) {
                if (found.length == 0 && length >= digits.length()) {
                    found = withValue(StandardField.GTIN, "0".repeat(length - digits.length()) + digits);
                }
            }
        }
        return found;
    }

    private int[] withValue(StandardField field, String code) throws IOException {
        return code.isEmpty() ? new int[0] : find(values, ValueTerms.term(field.key(), ValueKey.of(code)));
    }

    private int[] find(TermLookup terms, BytesRef term) throws IOException {
        return IntStream.of(terms.find(term).docs()).filter(live::get).toArray();
    }
}
