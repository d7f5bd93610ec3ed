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
import org.jspecify.annotations.Nullable;

/**
 * Credits one person's interactions, given in order, to their searches: to the one whose id they name, and else to the
 * last. For one thread.
 */
final class Attribution {
    /** An interaction this soon after a search is credited to it. */
    private static final long SESSION_WINDOW = Duration.ofMinutes(30).toMillis();

    /** A purchase is credited to the search after which the product was chosen, up to this much later. */
    private static final long PURCHASE_WINDOW = Duration.ofDays(7).toMillis();

    private static final int MOST_OPEN = 50;

    private final int person;
    private final ExternalSorter<byte[]> finished;
    private final ChoiceAggregator choices;

    /** The searches that can still be credited, the latest first. */
    private final Deque<SearchOutcome> open = new ArrayDeque<>();

    private long firstTime = Long.MAX_VALUE;
    private long lastTime;

    Attribution(int person, ExternalSorter<byte[]> finished, ChoiceAggregator choices) {
        this.person = person;
        this.finished = finished;
        this.choices = choices;
    }

    void add(long time, Interaction interaction, List<Integer> products) throws IOException {
        Action action = interaction.action();
        firstTime = Math.min(firstTime, time);
        lastTime = time;
        if (action == Action.SEARCH) {
            searched(time, interaction);
        } else if (action == Action.IMPRESSION) {
            SearchOutcome search = origin(time, interaction);
            if (search != null) {
                search.show(interaction.productIds(), interaction.position());
            }
        } else if (action.choice() > 0
                && (action != Action.CHECKOUT || !attributePurchase(time, products, interaction.revenue()))) {
            SearchOutcome search = origin(time, interaction);
            if (search != null && (!search.empty || !interaction.query().isEmpty())) {
                attributeChoice(search, interaction, products);
            }
        }
    }

    void finish() throws IOException {
        while (!open.isEmpty()) {
            endOldest();
        }
        choices.endPerson(lastTime - firstTime);
    }

    private void searched(long time, Interaction interaction) throws IOException {
        String query = interaction.query();
        latest(time, "").filter(before -> !before.query.equals(query)).ifPresent(before -> before.next = query);
        // Calls may overtake each other, so an impression or a click may have begun this search already.
        SearchOutcome search =
                named(time, interaction).filter(begun -> !begun.searched).orElse(null);
        search = search == null ? begin(time, query) : search;
        search.identify(interaction.searchId());
        search.searched = true;
        search.empty = interaction.total() == 0;
        search.show(interaction.productIds(), interaction.position());
    }

    /** The search that an impression or a choice came from. One that names a query begins it, if it was not reported. */
    private @Nullable SearchOutcome origin(long time, Interaction interaction) throws IOException {
        String query = interaction.query();
        SearchOutcome search = named(time, interaction).orElse(null);
        // An unknown id with no query is that of a list that was no search, such as one of recommendations.
        if (search == null && (interaction.searchId() == 0 || !query.isEmpty() || !hasIds())) {
            search = latest(time, query).orElse(null);
        }
        if (search == null && !query.isEmpty()) {
            search = begin(time, query);
        }
        if (search != null && !query.isEmpty()) {
            search.identify(interaction.searchId());
        }
        return search;
    }

    private boolean hasIds() {
        return !open.isEmpty() && !open.getFirst().ids.isEmpty();
    }

    private Optional<SearchOutcome> named(long time, Interaction interaction) {
        if (interaction.searchId() == 0) {
            return Optional.empty();
        }
        return open.stream()
                .filter(search -> search.ids.contains(interaction.searchId())
                        && time - search.time <= PURCHASE_WINDOW
                        && (interaction.query().isEmpty() || interaction.query().equals(search.query)))
                .findFirst();
    }

    private void endOldest() throws IOException {
        SearchOutcome search = open.removeLast();
        finished.add(search.encode());
        choices.add(search);
    }

    private SearchOutcome begin(long time, String query) throws IOException {
        if (open.size() == MOST_OPEN) {
            endOldest();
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
        List<String> ids = interaction.productIds();
        int place = interaction.position() > 0 || ids.isEmpty()
                ? interaction.position()
                : search.shown.getOrDefault(ids.getFirst(), 0);
        if (isClick && search.position == 0) {
            search.position = place;
        }
        search.clicked |= action != Action.CHECKOUT;
        search.converted |= !isClick;
        search.revenue += interaction.revenue();
        products.forEach(product -> search.choose(product, action.choice()));
        if (place > 0 && ids.size() == 1 && products.size() == 1 && search.chosen.containsKey(products.getFirst())) {
            search.chosenAt.putIfAbsent(products.getFirst(), place);
        }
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
