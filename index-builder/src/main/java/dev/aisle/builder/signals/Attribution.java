package dev.aisle.builder.signals;

import dev.aisle.builder.spill.ExternalSorter;
import dev.aisle.engine.events.Action;
import dev.aisle.engine.events.Interaction;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Last-touch attribution: credits one person's interactions, given in order, to their searches. For one thread. */
final class Attribution {
    /** An interaction this soon after a search is credited to it. */
    private static final long SESSION_WINDOW = Duration.ofMinutes(30).toMillis();

    /** A purchase is credited to the search after which the product was chosen, up to this much later. */
    private static final long PURCHASE_WINDOW = Duration.ofDays(7).toMillis();

    private static final int MOST_OPEN = 50;

    private final int person;
    private final ExternalSorter<byte[]> finished;

    /** The searches that can still be credited, the latest first. */
    private final Deque<SearchOutcome> open = new ArrayDeque<>();

    Attribution(int person, ExternalSorter<byte[]> finished) {
        this.person = person;
        this.finished = finished;
    }

    void add(long time, Interaction interaction, List<Integer> products) throws IOException {
        Action action = interaction.action();
        if (action == Action.SEARCH) {
            searched(time, interaction);
        } else if (action == Action.IMPRESSION) {
            latest(time, interaction.query())
                    .filter(search -> search.shown.isEmpty())
                    .ifPresent(search -> search.shown = interaction.productIds());
        } else if (action.choice() > 0
                && (action != Action.CHECKOUT || !attributePurchase(time, products, interaction.revenue()))) {
            SearchOutcome search = latest(time, interaction.query()).orElse(null);
            if (search == null && !interaction.query().isEmpty()) {
                search = begin(time, interaction.query());
            }
            if (search != null && (!search.empty || !interaction.query().isEmpty())) {
                attributeChoice(search, interaction, products);
            }
        }
    }

    void finish() throws IOException {
        while (!open.isEmpty()) {
            finished.add(open.removeLast().encode());
        }
    }

    private void searched(long time, Interaction interaction) throws IOException {
        String query = interaction.query();
        latest(time, "").filter(before -> !before.query.equals(query)).ifPresent(before -> before.next = query);
        SearchOutcome search = begin(time, query);
        search.searched = true;
        search.empty = interaction.total() == 0;
        search.shown = interaction.productIds();
    }

    private SearchOutcome begin(long time, String query) throws IOException {
        if (open.size() == MOST_OPEN) {
            finished.add(open.removeLast().encode());
        }
        open.addFirst(new SearchOutcome(query, person, time));
        return open.getFirst();
    }

    /** The session's last search for a query, or for any query if that is empty. */
    private Optional<SearchOutcome> latest(long time, String query) {
        for (SearchOutcome search : open) {
            if (time - search.time <= SESSION_WINDOW && (query.isEmpty() || query.equals(search.query))) {
                return Optional.of(search);
            }
        }
        return Optional.empty();
    }

    private static void attributeChoice(SearchOutcome search, Interaction interaction, List<Integer> products) {
        Action action = interaction.action();
        boolean isClick = action == Action.CLICK || action == Action.PRODUCT_DETAIL_PAGE_VIEW;
        if (isClick && search.position == 0) {
            List<String> ids = interaction.productIds();
            search.position = interaction.position() > 0 || ids.isEmpty()
                    ? interaction.position()
                    : search.shown.indexOf(ids.getFirst()) + 1;
        }
        search.clicked |= action != Action.CHECKOUT;
        search.converted |= !isClick;
        search.revenue += interaction.revenue();
        products.forEach(product -> search.choose(product, action.choice()));
    }

    /** Credits each product of a basket to the search after which it was chosen, and says whether there was any. Those products share the revenue. */
    private boolean attributePurchase(long time, List<Integer> products, double revenue) {
        List<SearchOutcome> credited = new ArrayList<>();
        for (int product : products) {
            for (SearchOutcome search : open) {
                if (time - search.time <= PURCHASE_WINDOW && search.chosen.containsKey(product)) {
                    search.converted = true;
                    search.choose(product, Action.CHECKOUT.choice());
                    credited.add(search);
                    break;
                }
            }
        }
        credited.forEach(search -> search.revenue += revenue / credited.size());
        return !credited.isEmpty();
    }
}
