package dev.aisle.engine.semantic;

import static dev.aisle.engine.semantic.Embedder.DIMENSIONS;

import org.apache.lucene.util.VectorUtil;

/** An embedding, scalar-quantized to a byte a dimension. That changes a cosine by less than 0.005. Immutable. */
final class QuantizedVector {
    /** The longs that hold one bit for each dimension. */
    static final int WORDS = DIMENSIONS / Long.SIZE;

    private final byte[] values;
    private final float scale;

    /** Takes over the values. {@code scale} brings them to length 1. */
    QuantizedVector(byte[] values, float scale) {
        this.values = values;
        this.scale = scale;
    }

    static QuantizedVector of(float[] exact) {
        float largest = Float.MIN_NORMAL;
        for (float value : exact) {
            largest = Math.max(largest, Math.abs(value));
        }
        byte[] values = new byte[DIMENSIONS];
        for (int i = 0; i < DIMENSIONS; i++) {
            values[i] = (byte) Math.round(exact[i] / largest * Byte.MAX_VALUE);
        }
        int squared = VectorUtil.dotProduct(values, values);
        return new QuantizedVector(values, squared == 0 ? 0 : (float) (1 / Math.sqrt(squared)));
    }

    /** Not a copy: do not change it. */
    byte[] values() {
        return values;
    }

    float scale() {
        return scale;
    }

    float cosine(QuantizedVector other) {
        return Math.min(1, VectorUtil.dotProduct(values, other.values) * scale * other.scale);
    }

    /** The binary quantization: a bit for each dimension that is positive. */
    long[] signs() {
        long[] bits = new long[WORDS];
        for (int i = 0; i < DIMENSIONS; i++) {
            bits[i / Long.SIZE] |= values[i] > 0 ? 1L << i : 0;
        }
        return bits;
    }

    /** A bit for each dimension whose magnitude is above average, and which so weighs more in a cosine. */
    long[] strongest() {
        double typical = 0.8 / (scale * Math.sqrt(DIMENSIONS));
        long[] bits = new long[WORDS];
        for (int i = 0; i < DIMENSIONS; i++) {
            bits[i / Long.SIZE] |= Math.abs(values[i]) > typical ? 1L << i : 0;
        }
        return bits;
    }
}
