package dev.aisle.engine.index.signals;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.util.NumericUtils;

/** Products, by their numbers in the signals file, each with a weight up to 1, the highest first. Immutable. */
public final class Affinities {
    public static final Affinities NONE = new Affinities(new int[0], new float[0]);

    private final int[] products;
    private final float[] weights;

    private Affinities(int[] products, float[] weights) {
        this.products = products;
        this.weights = weights;
    }

    /** The entries with the highest weights, each weight mapped by {@code scale}, which must be increasing. */
    public static Affinities top(Map<Integer, Float> weights, int most, DoubleUnaryOperator scale) {
        long[] order = new long[weights.size()];
        int count = 0;
        for (Map.Entry<Integer, Float> entry : weights.entrySet()) {
            order[count++] = sortable(entry.getKey(), entry.getValue());
        }
        return top(order, count, most, scale);
    }

    /** Packs a product and its weight into a long, so that higher weights sort first. */
    static long sortable(int product, float weight) {
        return (long) ~NumericUtils.floatToSortableInt(weight) << Integer.SIZE | product;
    }

    /** The same from the first {@code count} {@link #sortable} entries of {@code order}, which it sorts. */
    static Affinities top(long[] order, int count, int most, DoubleUnaryOperator scale) {
        Arrays.sort(order, 0, count);
        var top = new Affinities(new int[Math.min(count, most)], new float[Math.min(count, most)]);
        for (int i = 0; i < top.size(); i++) {
            top.products[i] = (int) order[i];
            top.weights[i] =
                    (float) scale.applyAsDouble(NumericUtils.sortableIntToFloat(~(int) (order[i] >> Integer.SIZE)));
        }
        return top;
    }

    public static Affinities read(DataInput in) throws IOException {
        int count = in.readVInt();
        var read = new Affinities(new int[count], new float[count]);
        for (int i = 0; i < count; i++) {
            read.products[i] = in.readVInt();
            float root = Byte.toUnsignedInt(in.readByte()) / 255f;
            read.weights[i] = root * root;
        }
        return read;
    }

    /** Writes up to {@code most}. A weight's square root is quantized to one byte, and never to 0. */
    public void write(DataOutput out, int most) throws IOException {
        int count = Math.min(most, size());
        out.writeVInt(count);
        for (int i = 0; i < count; i++) {
            out.writeVInt(products[i]);
            out.writeByte((byte) Math.clamp(Math.round(Math.sqrt(weights[i]) * 255), 1, 255));
        }
    }

    public int size() {
        return products.length;
    }

    public int product(int i) {
        return products[i];
    }

    public float weight(int i) {
        return weights[i];
    }
}
