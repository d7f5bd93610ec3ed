package dev.aisle.engine.search.reduce;

import dev.aisle.engine.index.ColumnReader;
import dev.aisle.engine.search.execute.rank.Hit;
import dev.aisle.engine.view.View;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/**
 * Keeps hits with the same value apart. Each place takes the best of the next few hits that is far enough from its like,
 * or the best of all if none is. For one list.
 */
public final class Spread {
    /** How far down the list a hit can be fetched from. It is fixed, so that no page depends on the page's size. */
    static final int REACH = 500;

    private record Field(
            ColumnReader column, int distance, Map<Integer, Integer> lastPositions, Map<Integer, int[]> valuesOfDocs) {}

    private final List<Field> fields = new ArrayList<>();
    private final IntUnaryOperator standing;

    /** Throws the faults of the fields. A hit is never fetched ahead of one with another {@code standing}. */
    public Spread(View view, Map<String, Integer> distances, IntUnaryOperator standing) {
        this.standing = standing;
        distances.forEach((name, distance) -> {
            String field = view.fields().resolve(name);
            view.fields().requireVisible(field, "diversification");
            fields.add(new Field(view.reader().column(field), distance, new HashMap<>(), new HashMap<>()));
        });
    }

    int reach() {
        return fields.isEmpty() ? 0 : REACH;
    }

    /** Removes and returns the hit for a position. */
    Hit choose(Deque<Hit> waiting, int position) throws IOException {
        Iterator<Hit> hits = waiting.iterator();
        int first = standing.applyAsInt(waiting.getFirst().doc());
        for (int looked = 0; looked < reach() && hits.hasNext(); looked++) {
            Hit hit = hits.next();
            if (fits(hit.doc(), position) && standing.applyAsInt(hit.doc()) == first) {
                hits.remove();
                return hit;
            }
        }
        return waiting.removeFirst();
    }

    void note(int doc, int position) throws IOException {
        for (Field field : fields) {
            for (int value : values(field, doc)) {
                field.lastPositions().put(value, position);
            }
        }
    }

    private boolean fits(int doc, int position) throws IOException {
        for (Field field : fields) {
            for (int value : values(field, doc)) {
                Integer last = field.lastPositions().get(value);
                if (last != null && position - last <= field.distance()) {
                    return false;
                }
            }
        }
        return true;
    }

    private static int[] values(Field field, int doc) throws IOException {
        int[] values = field.valuesOfDocs().get(doc);
        if (values == null) {
            values = new int[field.column().read(doc)];
            Arrays.setAll(values, field.column()::value);
            field.valuesOfDocs().put(doc, values);
        }
        return values;
    }
}
