package dev.aisle.engine.index;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.record.Product;
import java.io.IOException;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Walks a catalog's live products in the byte order of their keys. For one thread. */
public final class ProductCursor {
    private final Catalog catalog;
    private final TermsEnum keys;
    private final NumberReader fingerprints;
    private final Records records;
    private @Nullable PostingsEnum postings;
    private String key = "";
    private int first;

    ProductCursor(Catalog catalog) throws IOException {
        this.catalog = catalog;
        Terms terms = catalog.segments().isEmpty()
                ? null
                : MultiTerms.getTerms(catalog.segments().getFirst().parent.reader(), Fields.PRODUCT);
        this.keys = terms == null ? TermsEnum.EMPTY : terms.iterator();
        this.fingerprints = catalog.numbers(Fields.FINGERPRINT);
        this.records = catalog.records();
    }

    /** Moves to the next product, and says whether there is one. */
    public boolean next() throws IOException {
        for (BytesRef term = keys.next(); term != null; term = keys.next()) {
            PostingsEnum variants = keys.postings(postings, PostingsEnum.NONE);
            postings = variants;
            while (variants.nextDoc() != NO_MORE_DOCS) {
                if (catalog.isLive(variants.docID())) {
                    key = term.utf8ToString();
                    first = variants.docID();
                    return true;
                }
            }
        }
        return false;
    }

    public String key() {
        return key;
    }

    /** The same as {@code product().fingerprint()}, without reading the records. */
    public long fingerprint() throws IOException {
        return fingerprints.get(first);
    }

    /** How many variants the product has, without reading them. */
    public int variants() {
        return catalog.grouping().last(first) - first + 1;
    }

    public Product product() throws IOException {
        return new Product(key, records.ofProduct(first, catalog.grouping()));
    }
}
