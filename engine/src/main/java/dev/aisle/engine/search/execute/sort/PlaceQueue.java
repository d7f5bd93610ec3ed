package dev.aisle.engine.search.execute.sort;

/** Variants by their place, lowest first. Making it is linear, and only what is taken gets sorted. For one thread. */
final class PlaceQueue {
    private final int[] docs;
    private final double[] places;
    private int size;

    /** Takes over the arrays, of which the first {@code size} entries count. */
    PlaceQueue(int[] docs, double[] places, int size) {
        this.docs = docs;
        this.places = places;
        this.size = size;
        for (int node = size / 2 - 1; node >= 0; node--) {
            sink(node, docs[node], places[node]);
        }
    }

    boolean isEmpty() {
        return size == 0;
    }

    double nextPlace() {
        return places[0];
    }

    int take() {
        int doc = docs[0];
        size--;
        sink(0, docs[size], places[size]);
        return doc;
    }

    private void sink(int from, int doc, double place) {
        int node = from;
        for (int child = 2 * node + 1; child < size; child = 2 * node + 1) {
            child += child + 1 < size && places[child + 1] < places[child] ? 1 : 0;
            if (places[child] >= place) {
                break;
            }
            docs[node] = docs[child];
            places[node] = places[child];
            node = child;
        }
        docs[node] = doc;
        places[node] = place;
    }
}
