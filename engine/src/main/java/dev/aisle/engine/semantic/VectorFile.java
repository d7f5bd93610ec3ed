package dev.aisle.engine.semantic;

import static dev.aisle.engine.codec.SidecarFile.INT;
import static dev.aisle.engine.codec.SidecarFile.LONG;
import static dev.aisle.engine.semantic.Embedder.DIMENSIONS;

import dev.aisle.engine.codec.SidecarFile;
import java.io.Closeable;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.file.Path;

/**
 * One segment's vectors, memory-mapped. After the header come: the numbers of variants and of products; each variant's
 * product; each product's vector, as its scale and its values; each product's signs; and the hash of each product's
 * text. Thread-safe until closed.
 */
public final class VectorFile implements Closeable {
    static final String FORMAT = "AisleVectors";
    static final int VERSION = 1;

    private static final long VECTOR_BYTES = Float.BYTES + DIMENSIONS;

    private final SidecarFile file;
    private final int variants;
    private final int products;
    private final MemorySegment owners;
    private final MemorySegment vectors;
    private final MemorySegment signs;
    private final MemorySegment hashes;

    private VectorFile(SidecarFile file) {
        this.file = file;
        MemorySegment body = file.body();
        variants = body.getAtIndex(INT, 0);
        products = body.getAtIndex(INT, 1);
        owners = body.asSlice(2L * Integer.BYTES);
        vectors = owners.asSlice((long) variants * Integer.BYTES);
        signs = vectors.asSlice(products * VECTOR_BYTES);
        hashes = signs.asSlice((long) products * QuantizedVector.WORDS * Long.BYTES);
    }

    public static VectorFile open(Path file, byte[] segmentId) throws IOException {
        return new VectorFile(SidecarFile.open(file, FORMAT, VERSION, segmentId));
    }

    @Override
    public void close() {
        file.close();
    }

    int variants() {
        return variants;
    }

    int products() {
        return products;
    }

    int productOf(int variant) {
        return owners.getAtIndex(INT, variant);
    }

    QuantizedVector vector(int product) {
        long start = product * VECTOR_BYTES;
        byte[] values = new byte[DIMENSIONS];
        MemorySegment.copy(vectors, ValueLayout.JAVA_BYTE, start + Float.BYTES, values, 0, DIMENSIONS);
        return new QuantizedVector(values, Float.intBitsToFloat(vectors.get(INT, start)));
    }

    /** One of the {@link QuantizedVector#WORDS} words of a product's signs. */
    long signs(int product, int word) {
        return signs.getAtIndex(LONG, (long) product * QuantizedVector.WORDS + word);
    }

    long hash(int product) {
        return hashes.getAtIndex(LONG, product);
    }
}
