package dev.aisle.builder.signals;

import dev.aisle.builder.spill.ExternalSorter;
import dev.aisle.builder.spill.SortedGroups;
import dev.aisle.engine.events.Action;
import dev.aisle.engine.events.Interaction;
import dev.aisle.engine.index.signals.Retyping;
import dev.aisle.engine.index.signals.SignalsWriter;
import dev.aisle.engine.search.profile.BehaviouralSignals;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.OutputStreamDataOutput;
import org.jspecify.annotations.Nullable;

/**
 * Mines query substitutions: a search that led to no choice, and soon after it one with some other words that did. Each
 * person counts once for each. For one thread.
 */
final class RetypingAggregator implements Closeable {
    private static final long RETYPED_WITHIN = Duration.ofMinutes(2).toMillis();
    private static final long CHOSEN_WITHIN = Duration.ofMinutes(10).toMillis();
    private static final int MOST_WORDS = 3;
    private static final int LONGEST_PHRASE = 60;
    private static final int MOST_OF_A_PERSON = 50;
    private static final int MOST_KEPT = 500;

    /** People who give up on a word go on to all sorts of things. A synonym is where this share of them go. */
    private static final double LEAST_SHARE = 0.3;

    private record Search(String query, long time, boolean foundNothing) {}

    private record Pair(String typed, String retyped) {}

    private record Vote(Pair pair, boolean foundNothing) {}

    private final ExternalSorter<byte[]> votes;
    private final Map<Pair, Boolean> ofPerson = new HashMap<>();

    /** The person's last two searches, as long as they have led to no choice. */
    private @Nullable Search earlier;

    private @Nullable Search latest;

    RetypingAggregator(Path scratch) throws IOException {
        votes = ExternalSorter.ofBytes(scratch.resolve("sort-retypings"));
    }

    /** Takes one person's interactions, in order. */
    void add(long time, Interaction interaction) {
        String query = interaction.query();
        if (interaction.action() == Action.SEARCH) {
            if (latest == null || !latest.query().equals(query)) earlier = latest;
            latest = new Search(query, time, interaction.total() == 0);
        } else if (interaction.action().choice() > 0) {
            if (earlier != null
                    && latest != null
                    && isChoiceAfter(latest, time, query)
                    && latest.time() - earlier.time() <= RETYPED_WITHIN) {
                Pair pair = difference(earlier.query(), latest.query());
                if (pair != null && ofPerson.size() < MOST_OF_A_PERSON) {
                    ofPerson.merge(pair, earlier.foundNothing(), Boolean::logicalOr);
                }
            }
            earlier = null;
            latest = null;
        }
    }

    void endPerson() throws IOException {
        for (var vote : ofPerson.entrySet()) {
            var bytes = new ByteArrayOutputStream();
            var out = new OutputStreamDataOutput(bytes);
            out.writeString(vote.getKey().typed());
            out.writeString(vote.getKey().retyped());
            out.writeVInt(vote.getValue() ? 1 : 0);
            votes.add(bytes.toByteArray());
        }
        ofPerson.clear();
        earlier = null;
        latest = null;
    }

    /** Keeps those of the most people, and none of so few that it could identify them. */
    void write(SignalsWriter out) throws IOException {
        NavigableSet<Retyping> top = new TreeSet<>(Comparator.comparingInt(Retyping::people)
                .reversed()
                .thenComparing(Retyping::typed)
                .thenComparing(Retyping::retyped));
        var byTyped = new SortedGroups<>(
                votes.sorted().map(RetypingAggregator::decode),
                vote -> vote.pair().typed());
        while (byTyped.nextKey() != null) {
            var byPair = new SortedGroups<>(byTyped, Vote::pair);
            var common = new ArrayList<Retyping>();
            int all = 0;
            for (Pair pair = byPair.nextKey(); pair != null; pair = byPair.nextKey()) {
                int people = 0;
                int foundNothing = 0;
                for (Vote vote = byPair.next(); vote != null; vote = byPair.next()) {
                    people++;
                    foundNothing += vote.foundNothing() ? 1 : 0;
                }
                all += people;
                if (people >= BehaviouralSignals.FEWEST_PEOPLE) {
                    common.add(new Retyping(pair.typed(), pair.retyped(), people, foundNothing));
                }
            }
            for (Retyping retyping : common) {
                if (retyping.people() >= LEAST_SHARE * all && top.add(retyping) && top.size() > MOST_KEPT) {
                    top.pollLast();
                }
            }
        }
        Retyping.write(List.copyOf(top), out);
    }

    @Override
    public void close() throws IOException {
        votes.close();
    }

    private static boolean isChoiceAfter(Search search, long time, String query) {
        return !search.foundNothing()
                && time - search.time() <= CHOSEN_WITHIN
                && (query.isEmpty() || query.equals(search.query()));
    }

    /** What differs once the shared first and last words are gone. Null if words were only added, dropped or finished. */
    private static @Nullable Pair difference(String first, String second) {
        List<String> typed = new ArrayList<>(List.of(first.split(" ", -1)));
        List<String> retyped = new ArrayList<>(List.of(second.split(" ", -1)));
        while (!typed.isEmpty() && !retyped.isEmpty() && typed.getFirst().equals(retyped.getFirst())) {
            typed.removeFirst();
            retyped.removeFirst();
        }
        while (!typed.isEmpty() && !retyped.isEmpty() && typed.getLast().equals(retyped.getLast())) {
            typed.removeLast();
            retyped.removeLast();
        }
        var pair = new Pair(String.join(" ", typed), String.join(" ", retyped));
        boolean isSubstitution = isPhrase(typed)
                && isPhrase(retyped)
                && typed.stream().noneMatch(retyped::contains)
                && !pair.retyped().startsWith(pair.typed())
                && !pair.typed().startsWith(pair.retyped());
        return isSubstitution ? pair : null;
    }

    /** Another number is another size or model, not another name. */
    private static boolean isPhrase(List<String> words) {
        String text = String.join(" ", words);
        return words.size() <= MOST_WORDS
                && text.length() <= LONGEST_PHRASE
                && text.codePoints().anyMatch(Character::isLetter);
    }

    private static Vote decode(byte[] row) throws IOException {
        var in = new ByteArrayDataInput(row);
        return new Vote(new Pair(in.readString(), in.readString()), in.readVInt() == 1);
    }
}
