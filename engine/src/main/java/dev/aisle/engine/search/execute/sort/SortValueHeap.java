package dev.aisle.engine.search.execute.sort;

/**
 * A binary min-heap of variants by their sort value, for a partial heapsort: building it takes linear time, and only
 * what is taken gets sorted. For one thread.
 */
final class SortValueHeap {
    private final int[] docs;
    private final double[] values;
    private int size;

    /** Takes over the arrays, of which the first {@code size} entries count. */
    SortValueHeap(int[] docs, double[] values, int size) {
        this.docs = docs;
        this.values = values;
        this.size = size;
        for (int node = size / 2 - 1; node >= 0; node--) {
            sink(node, docs[node], values[node]);
        }
    }

    boolean isEmpty() {
        return size == 0;
    }

    double nextValue() {
        return values[0];
    }

    int take() {
        int doc = docs[0];
        size--;
        sink(0, docs[size], values[size]);
        return doc;
    }

    private void sink(int from, int doc, double value) {
        int node = from;
        for (int child = 2 * node + 1; child < size; child = 2 * node + 1) {
            child += child + 1 < size && values[child + 1] < values[child] ? 1 : 0;
            if (values[child] >= value) {
                break;
            }
            docs[node] = docs[child];
            values[node] = values[child];
            node = child;
        }
        docs[node] = doc;
        values[node] = value;
    }
}
