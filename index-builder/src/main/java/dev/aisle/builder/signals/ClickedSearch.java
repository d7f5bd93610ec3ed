package dev.aisle.builder.signals;

import dev.aisle.engine.events.Action;
import dev.aisle.engine.events.Interaction;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One person's search, with the products that they saw and those that they chose. For one thread. */
final class ClickedSearch {
    private static final long SESSION = Duration.ofMinutes(30).toMillis();

    // These bound the heap that a sample takes.
    private static final int MOST_SHOWN = 24;
    private static final int MOST_CHOSEN = 3;
    private static final int LONGEST_ID = 100;

    final long person;
    final long time;
    final String query;

    /** The position of each id, from 1. Empty if the page was not logged. */
    final Map<String, Integer> shown = new LinkedHashMap<>();

    /** The position of each id, or 0 if it was not logged. */
    final Map<String, Integer> chosen = new LinkedHashMap<>();

    private final long searchId;

    ClickedSearch(long person, long time, Interaction first) {
        this.person = person;
        this.time = time;
        this.query = first.query();
        this.searchId = first.searchId();
    }

    /** Whether a later interaction of the person may belong to this search. */
    boolean mayHold(long when, Interaction interaction) {
        if (searchId != 0 && searchId == interaction.searchId()) {
            return true;
        }
        return when - time <= SESSION
                && (interaction.query().equals(query)
                        || (interaction.query().isEmpty() && (searchId == 0 || interaction.searchId() == 0)));
    }

    void add(Interaction interaction) {
        Action action = interaction.action();
        List<String> ids = interaction.productIds();
        if (action == Action.SEARCH || action == Action.IMPRESSION) {
            for (int i = 0; i < ids.size(); i++) {
                put(shown, MOST_SHOWN, ids.get(i), Math.max(1, interaction.position()) + i);
            }
        } else if (action.choice() > 0 && action != Action.CHECKOUT && !ids.isEmpty()) {
            put(chosen, MOST_CHOSEN, ids.getFirst(), interaction.position());
        }
    }

    private static void put(Map<String, Integer> positions, int most, String id, int position) {
        if (positions.size() < most && id.length() <= LONGEST_ID) {
            positions.putIfAbsent(id, position);
        }
    }
}
