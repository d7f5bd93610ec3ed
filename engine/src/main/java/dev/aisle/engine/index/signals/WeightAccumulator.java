package dev.aisle.engine.index.signals;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Sums weights by product, in a hash table of primitives. A request adds thousands, so nothing is boxed, and adding
 * does not branch on whether the product is new, which a CPU could not predict. For one thread until it is filled.
 */
public final class WeightAccumulator {
    /** Linear probing with Fibonacci hashing. A slot holds its product plus one, or 0 if it is free. */
    private int[] slots;

    private float[] weights;
    private int[] products;
    private int size;

    /** It grows past {@code expected} products if it must. */
    public WeightAccumulator(int expected) {
        slots = new int[Integer.highestOneBit(expected | 1) * 4];
        weights = new float[slots.length];
        products = new int[slots.length / 2];
    }

    public void add(int product, float weight) {
        int slot = slotOf(product);
        weights[slot] += weight;
        products[size] = product;
        size += (slots[slot] - 1) >>> (Integer.SIZE - 1);
        slots[slot] = product + 1;
        if (size == products.length) {
            grow();
        }
    }

    /** 0 for a product that was never added. */
    public float of(int product) {
        return weights[slotOf(product)];
    }

    public int size() {
        return size;
    }

    /** A new array, in the order in which they were first added. */
    public int[] products() {
        return Arrays.copyOf(products, size);
    }

    /** The wanted products with the highest weights. */
    public Affinities top(int most, IntPredicate wanted) {
        long[] order = new long[size];
        int count = 0;
        for (int i = 0; i < size; i++) {
            if (wanted.test(products[i])) {
                order[count++] = Affinities.sortable(products[i], of(products[i]));
            }
        }
        return Affinities.top(order, count, most, weight -> weight);
    }

    private int slotOf(int product) {
        int mask = slots.length - 1;
        int slot = (product * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(mask);
        // One branch for two cases: the result is 0 both at a free slot and at the product's own.
        while ((long) slots[slot] * (slots[slot] - product - 1) != 0) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        var larger = new WeightAccumulator(2 * size);
        for (int i = 0; i < size; i++) {
            larger.add(products[i], of(products[i]));
        }
        slots = larger.slots;
        weights = larger.weights;
        products = larger.products;
    }
}
