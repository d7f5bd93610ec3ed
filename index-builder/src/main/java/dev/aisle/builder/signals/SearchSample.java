package dev.aisle.builder.signals;

import dev.aisle.builder.spill.Sequence;
import dev.aisle.builder.spill.SortedGroups;
import dev.aisle.engine.events.Action;
import dev.aisle.engine.events.Interaction;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Searches after which something was chosen, one for each of a bounded number of people, split by time.
 *
 * @param training a third of those before {@code firstHeldBack}
 * @param heldBack all from then on: the whole days that hold the latest quarter of the sample
 * @param firstHeldBack in milliseconds
 */
record SearchSample(List<ClickedSearch> training, List<ClickedSearch> heldBack, long firstHeldBack) {
    private static final int MOST_PEOPLE = 16_000;
    private static final long DAY = Duration.ofDays(1).toMillis();

    /** The log is sorted by the digest of each person, so its first people are a random sample, and the rest stays unread. */
    static SearchSample draw(Sequence<byte[]> events, long since) throws IOException {
        List<ClickedSearch> drawn = new ArrayList<>();
        var people = new SortedGroups<>(events, LoggedEvent::personOf);
        for (Long person = people.nextKey(); person != null && drawn.size() < MOST_PEOPLE; person = people.nextKey()) {
            ClickedSearch search = oneOf(person, people, since);
            if (search != null) {
                drawn.add(search);
            }
        }
        long[] times = drawn.stream().mapToLong(search -> search.time).sorted().toArray();
        long split = times.length == 0 ? 0 : Math.floorDiv(times[times.length * 3 / 4], DAY) * DAY;
        List<ClickedSearch> earlier =
                drawn.stream().filter(search -> search.time < split).toList();
        return new SearchSample(
                List.copyOf(earlier.subList(0, earlier.size() / 3)),
                drawn.stream().filter(search -> search.time >= split).toList(),
                split);
    }

    /** Reservoir sampling among a person's searches that led to a choice. The same events give the same search. */
    private static @Nullable ClickedSearch oneOf(long person, Sequence<byte[]> events, long since) throws IOException {
        var random = new SplittableRandom(person);
        ClickedSearch open = null;
        ClickedSearch kept = null;
        int count = 0;
        for (byte[] row = events.next(); row != null; row = events.next()) {
            long time = LoggedEvent.timeOf(row);
            Interaction interaction =
                    time < since ? null : LoggedEvent.decode(row).interaction();
            if (interaction == null) {
                continue;
            }
            boolean belongs = open != null && open.mayHold(time, interaction);
            if (interaction.action() == Action.SEARCH
                    || (!belongs && !interaction.query().isEmpty())) {
                open = new ClickedSearch(person, time, interaction);
                belongs = true;
            }
            if (open != null && belongs && SearchOutcome.isLearnedFrom(open.query)) {
                boolean hadChoice = !open.chosen.isEmpty();
                open.add(interaction);
                if (!hadChoice && !open.chosen.isEmpty() && random.nextInt(++count) == 0) {
                    kept = open;
                }
            }
        }
        return kept;
    }
}
