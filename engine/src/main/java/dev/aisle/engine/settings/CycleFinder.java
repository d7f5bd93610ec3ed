package dev.aisle.engine.settings;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds cycles in a directed graph with labelled edges, by depth-first search. It keeps its own stack, since a chain
 * may be as long as a dictionary. For one thread.
 */
final class CycleFinder<N, L> {
    private final Map<N, Node<L>> nodes = new LinkedHashMap<>();

    private record Edge<L>(Node<L> target, L label) {}

    private static final class Node<L> {
        static final int UNSEEN = -1;
        static final int DONE = -2;

        final List<Edge<L>> edges = new ArrayList<>(1);
        int followed;

        /** Its index in the stack while it is on the current path, and else {@link #UNSEEN} or {@link #DONE}. */
        int place = UNSEEN;

        L lastLabel() {
            return edges.get(followed - 1).label();
        }
    }

    void add(N from, N to, L label) {
        node(from).edges.add(new Edge<>(node(to), label));
    }

    /**
     * The edge labels of some disjoint cycles: at least one, if the graph has any. It follows each edge once, and may
     * be called only once.
     */
    List<List<L>> cycles() {
        List<List<L>> cycles = new ArrayList<>();
        List<Node<L>> path = new ArrayList<>();
        for (Node<L> start : nodes.values()) {
            enter(start, path);
            while (!path.isEmpty()) {
                Node<L> last = path.getLast();
                if (last.followed == last.edges.size()) {
                    path.removeLast().place = Node.DONE;
                    continue;
                }
                Node<L> next = last.edges.get(last.followed++).target();
                if (next.place >= 0) {
                    cycles.add(cutOff(path.subList(next.place, path.size())));
                } else {
                    enter(next, path);
                }
            }
        }
        return cycles;
    }

    private void enter(Node<L> node, List<Node<L>> path) {
        if (node.place == Node.UNSEEN) {
            node.place = path.size();
            path.add(node);
        }
    }

    private List<L> cutOff(List<Node<L>> cycle) {
        List<L> labels = cycle.stream().map(Node::lastLabel).toList();
        cycle.forEach(node -> node.place = Node.DONE);
        cycle.clear();
        return labels;
    }

    private Node<L> node(N name) {
        return nodes.computeIfAbsent(name, _ -> new Node<>());
    }
}
