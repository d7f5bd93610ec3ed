package dev.aisle.engine.semantic;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.index.ReaderUtil;

/** The vectors of all of a catalog's segments, by the catalog's numbers for the variants. Thread-safe. */
public final class Vectors {
    private final String model;
    private final List<VectorFile> files;
    private final int[] starts;

    /** Takes one file for each segment, in their order. They stay the caller's to close. */
    public Vectors(String model, List<VectorFile> files) {
        this.model = model;
        this.files = List.copyOf(files);
        starts = new int[files.size()];
        for (int i = 1; i < starts.length; i++) {
            starts[i] = starts[i - 1] + files.get(i - 1).variants();
        }
    }

    /** The name of the model that made them. */
    public String model() {
        return model;
    }

    /** Embeds the text. The embedder must be of the model that made these vectors. */
    public VectorSimilarity similarityTo(String text, Embedder embedder) throws IOException {
        return new VectorSimilarity(this, QuantizedVector.of(embedder.embed(text)));
    }

    /** Compares with a variant's product, which needs no embedder. */
    public VectorSimilarity similarityTo(int doc) {
        return new VectorSimilarity(this, of(doc));
    }

    List<VectorFile> files() {
        return files;
    }

    QuantizedVector of(int doc) {
        int segment = ReaderUtil.subIndex(doc, starts);
        VectorFile file = files.get(segment);
        return file.vector(file.productOf(doc - starts[segment]));
    }

    /** The first variant after a variant's product. */
    int endOfProduct(int doc) {
        int segment = ReaderUtil.subIndex(doc, starts);
        VectorFile file = files.get(segment);
        int variant = doc - starts[segment];
        int product = file.productOf(variant);
        while (variant < file.variants() && file.productOf(variant) == product) {
            variant++;
        }
        return starts[segment] + variant;
    }
}
