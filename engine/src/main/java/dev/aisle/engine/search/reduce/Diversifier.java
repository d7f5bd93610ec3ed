package dev.aisle.engine.search.reduce;

import dev.aisle.engine.codec.ValueKey;
import dev.aisle.engine.search.execute.ShardHit;
import dev.aisle.engine.search.execute.TopHits;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/**
 * Keeps hits with the same value apart, greedily. Each position takes the best hit of the window that is far enough from
 * the last hit with each of its values, or the best of all if none is. For one list.
 */
final class Diversifier {
    private record Field(int distance, Map<ValueKey, Integer> lastPositions) {}

    private final List<Field> fields = new ArrayList<>();

    /** {@code distances} says for each of a hit's lists of values how many other hits should stand in between. */
    Diversifier(Collection<Integer> distances) {
        distances.forEach(distance -> fields.add(new Field(distance, new HashMap<>())));
    }

    /** Removes and returns the hit for a position. It is never of a later band than the best hit. */
    ShardHit choose(Deque<ShardHit> waiting, int position) {
        int band = waiting.getFirst().band();
        Iterator<ShardHit> hits = waiting.iterator();
        for (int looked = 0; looked < TopHits.DIVERSITY_WINDOW && hits.hasNext(); looked++) {
            ShardHit hit = hits.next();
            if (hit.band() == band && fits(hit, position)) {
                hits.remove();
                return hit;
            }
        }
        return waiting.removeFirst();
    }

    void note(ShardHit hit, int position) {
        for (int i = 0; i < fields.size(); i++) {
            for (ValueKey value : hit.values().get(i)) {
                fields.get(i).lastPositions().put(value, position);
            }
        }
    }

    private boolean fits(ShardHit hit, int position) {
        for (int i = 0; i < fields.size(); i++) {
            for (ValueKey value : hit.values().get(i)) {
                Integer last = fields.get(i).lastPositions().get(value);
                if (last != null && position - last <= fields.get(i).distance()) {
                    return false;
                }
            }
        }
        return true;
    }
}
