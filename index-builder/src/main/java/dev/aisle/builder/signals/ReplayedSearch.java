package dev.aisle.builder.signals;

import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.search.execute.rank.Hit;
import dev.aisle.engine.search.execute.rerank.RerankWindow;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A logged search, laid over the window that its query has now. Hits are numbered as in that window. */
final class ReplayedSearch {
    final RerankWindow window;
    final BitSet chosen = new BitSet();

    private final int[] logged;
    private final boolean knowsPage;

    private ReplayedSearch(RerankWindow window, boolean knowsPage) {
        this.window = window;
        this.knowsPage = knowsPage;
        logged = new int[window.hits().size()];
    }

    /** Null if the window holds nothing that was chosen. */
    static @Nullable ReplayedSearch of(ClickedSearch search, RerankWindow window, Catalog catalog) throws IOException {
        var replayed = new ReplayedSearch(window, !search.shown.isEmpty());
        for (Map.Entry<String, Integer> shown : search.shown.entrySet()) {
            int hit = replayed.find(shown.getKey(), catalog);
            if (hit >= 0) {
                replayed.logged[hit] = shown.getValue();
            }
        }
        for (Map.Entry<String, Integer> choice : search.chosen.entrySet()) {
            int hit = replayed.find(choice.getKey(), catalog);
            if (hit >= 0 && !replayed.knowsPage) {
                replayed.logged[hit] = choice.getValue();
            }
            if (hit >= 0 && replayed.position(hit) > 0) {
                replayed.chosen.set(hit);
            }
        }
        return replayed.chosen.isEmpty() ? null : replayed;
    }

    /** Where a hit stood, or 0 if it was not shown. If the page was not logged, it is taken to have been the window. */
    int position(int hit) {
        return knowsPage ? logged[hit] : hit + 1;
    }

    /** The position of a chosen hit, or 0 if the log does not say. */
    int loggedPosition(int hit) {
        return logged[hit];
    }

    /** The last position that is known to have been shown, or the highest int if the page was not logged. */
    int depth() {
        return knowsPage ? Arrays.stream(logged).max().orElse(0) : Integer.MAX_VALUE;
    }

    private int find(String id, Catalog catalog) throws IOException {
        int doc = catalog.find(id);
        int first = doc < 0 ? catalog.firstWithKey(id) : catalog.grouping().first(doc);
        List<Hit> hits = window.hits();
        int last = first < 0 ? -1 : catalog.grouping().last(first);
        for (int hit = 0; hit < hits.size(); hit++) {
            if (hits.get(hit).doc() >= first && hits.get(hit).doc() <= last) {
                return hit;
            }
        }
        return -1;
    }
}
