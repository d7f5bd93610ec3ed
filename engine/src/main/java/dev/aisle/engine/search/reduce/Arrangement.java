package dev.aisle.engine.search.reduce;

import dev.aisle.engine.search.execute.rank.Hit;
import dev.aisle.engine.search.execute.rank.Ordering;
import dev.aisle.engine.view.View;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.lucene.util.FixedBitSet;

/**
 * Makes the one list that all pages are slices of. Pins and boost positions are settled first, whatever the page. The
 * other hits flow around them in their order, spread out, with anchored products put in. For one list.
 */
public final class Arrangement {
    /** An anchored product that has been taken out of the flow. */
    private record Waiting(Placed placed, Promotions.Anchored rule) {}

    private final View view;
    private final Ordering ordering;
    /** The caller's set, until a rule takes something out of it. */
    private FixedBitSet left;

    private boolean ownsLeft;
    private final NavigableMap<Integer, Placed> fixed = new TreeMap<>();

    public Arrangement(View view, Ordering ordering, FixedBitSet variants) {
        this.view = view;
        this.ordering = ordering;
        this.left = variants;
    }

    /** The first {@code count} hits of a list that only boost positions change. */
    public List<Placed> first(int count, Boosts boosts) throws IOException {
        for (Boosts.Rule rule : boosts.rules()) {
            fillPositions(rule);
        }
        return merged(flow(count, new Spread(view, Map.of(), _ -> 0)), count);
    }

    /** The list's first {@code count} hits. */
    public List<Placed> first(int count, Promotions promotions, Boosts boosts, Spread spread) throws IOException {
        for (Promotions.Pin pin : promotions.pins()) {
            for (Hit hit : take(only(pin.docs()), 1)) {
                fix(pin.position(), new Placed(hit, "pinned", pin.campaign()));
            }
        }
        List<Waiting> anchored = takeAnchored(promotions.anchored());
        for (Boosts.Rule rule : boosts.rules()) {
            fillPositions(rule);
        }
        anchored.removeIf(this::fixBesideFixed);

        int length = count
                + fixed.size()
                + anchored.stream()
                        .mapToInt(waiting -> Math.abs(waiting.rule().offset()) + 1)
                        .sum();
        List<Placed> flow = flow(length, spread);
        anchored.forEach(waiting -> insert(waiting, flow));
        return merged(flow, count);
    }

    /** A product that anchors another is not moved itself, and one that is moved anchors none, so that no rule waits for another. */
    private List<Waiting> takeAnchored(List<Promotions.Anchored> rules) throws IOException {
        List<Waiting> taken = new ArrayList<>();
        if (rules.isEmpty()) {
            return taken;
        }
        FixedBitSet anchors = view.catalog().none();
        for (Promotions.Anchored rule : rules) {
            FixedBitSet promoted = only(rule.docs());
            FixedBitSet others = rule.anchors().clone();
            view.grouping().removeProducts(others, promoted);
            boolean hasAnchor = others.intersects(left)
                    || fixed.values().stream()
                            .anyMatch(placed -> others.get(placed.hit().doc()));
            if (hasAnchor && !promoted.intersects(anchors)) {
                take(promoted, 1).forEach(hit -> taken.add(new Waiting(new Placed(hit, "anchored", null), rule)));
                anchors.or(others);
            }
        }
        return taken;
    }

    private void fillPositions(Boosts.Rule rule) throws IOException {
        if (!rule.positions().isEmpty()) {
            List<Hit> hits = take(rule.variants().clone(), rule.positions().size());
            for (int i = 0; i < hits.size(); i++) {
                fix(rule.positions().get(i), new Placed(hits.get(i), "at a boost position", rule.name()));
            }
        }
    }

    private boolean fixBesideFixed(Waiting waiting) {
        for (Map.Entry<Integer, Placed> entry : fixed.entrySet()) {
            if (waiting.rule().anchors().get(entry.getValue().hit().doc())) {
                fix(Math.max(0, entry.getKey() + waiting.rule().offset()), waiting.placed());
                return true;
            }
        }
        return false;
    }

    /** The hits that are not fixed, as they fill the first {@code length} positions. */
    private List<Placed> flow(int length, Spread spread) throws IOException {
        Deque<Hit> waiting = new ArrayDeque<>(ordering.top(left, length + spread.reach()));
        List<Placed> flow = new ArrayList<>();
        for (int position = 0; position < length && !waiting.isEmpty(); position++) {
            Placed placed = fixed.get(position);
            if (placed == null) {
                placed = Placed.ranked(spread.choose(waiting, position));
                flow.add(placed);
            }
            spread.note(placed.hit().doc(), position);
        }
        return flow;
    }

    /** An anchor beyond the flow's end is too far down to reach the page. */
    private static void insert(Waiting waiting, List<Placed> flow) {
        for (int i = 0; i < flow.size(); i++) {
            if (flow.get(i).by() == null
                    && waiting.rule().anchors().get(flow.get(i).hit().doc())) {
                int offset = waiting.rule().offset();
                flow.add(Math.clamp(i + (offset < 0 ? offset + 1L : offset), 0, flow.size()), waiting.placed());
                return;
            }
        }
    }

    /** Where the flow ends before a fixed position, the fixed hits close up. */
    private List<Placed> merged(List<Placed> flow, int count) {
        List<Placed> list = new ArrayList<>();
        Iterator<Placed> flowing = flow.iterator();
        while (list.size() < count && (flowing.hasNext() || !fixed.isEmpty())) {
            boolean isFixed = !fixed.isEmpty() && (fixed.firstKey() <= list.size() || !flowing.hasNext());
            list.add(isFixed ? fixed.pollFirstEntry().getValue() : flowing.next());
        }
        return list;
    }

    /** A position that is taken gives way to the next free one. */
    private void fix(int position, Placed placed) {
        int free = position;
        while (fixed.containsKey(free)) {
            free++;
        }
        fixed.put(free, placed);
    }

    /** Takes the best products of a set, which it uses up, out of those that are left. */
    private List<Hit> take(FixedBitSet variants, int count) throws IOException {
        if (!ownsLeft) {
            left = left.clone();
            ownsLeft = true;
        }
        variants.and(left);
        List<Hit> hits = ordering.top(variants, count);
        hits.forEach(hit -> view.grouping().removeProduct(left, hit.doc()));
        return hits;
    }

    private FixedBitSet only(List<Integer> docs) {
        FixedBitSet variants = view.catalog().none();
        docs.forEach(variants::set);
        return variants;
    }
}
