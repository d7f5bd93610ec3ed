package dev.aisle.engine.search.plan.spell;

import dev.aisle.engine.index.IndexStatistics;
import dev.aisle.engine.index.lexicon.Vocabulary;
import dev.aisle.engine.index.lexicon.Word;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Puts lost spaces back into one typed word, whose parts may be mistyped too. For one use. */
final class Segmenter {
    private static final int SHORTEST_TYPED = 5;
    private static final int LONGEST_TYPED = 48;
    private static final int SHORTEST_PART = 3;
    private static final int SHORTEST_MISTYPED_PART = 4;
    private static final int KEPT = 3;
    private static final float MOST_COST = 4;
    private static final float SPACE = 0.7f;

    /** Words that spell the beginning of what was typed. {@code frequency} is that of the rarest. */
    private record Reading(String text, float cost, int frequency) {
        double badness() {
            return cost - 0.05 * Math.log(frequency);
        }
    }

    private final IndexStatistics index;
    private final String typed;
    private final boolean begun;
    private final boolean withTypos;
    private final List<List<Reading>> readingsUpTo = new ArrayList<>();

    Segmenter(IndexStatistics index, String typed, boolean begun, boolean withTypos) {
        this.index = index;
        this.typed = typed;
        this.begun = begun;
        this.withTypos = withTypos && typed.length() > SHORTEST_PART + SHORTEST_MISTYPED_PART;
        Stream.generate(ArrayList<Reading>::new).limit(typed.length() + 1L).forEach(readingsUpTo::add);
    }

    List<Guess> split(int word) {
        if (typed.length() < SHORTEST_TYPED || typed.length() > LONGEST_TYPED) {
            return List.of();
        }
        readingsUpTo.getFirst().add(new Reading("", -SPACE, Integer.MAX_VALUE));
        for (int start = 0; start < typed.length(); start++) {
            if (!readingsUpTo.get(start).isEmpty()) {
                addExact(start);
                if (withTypos && typed.length() - start >= SHORTEST_MISTYPED_PART) {
                    addMistyped(start);
                }
            }
        }
        return readingsUpTo.getLast().stream()
                .filter(reading -> reading.text().contains(" "))
                .map(reading -> new Guess(word, word + 1, reading.text(), reading.cost(), reading.frequency()))
                .toList();
    }

    private void addExact(int start) {
        Vocabulary vocabulary = index.vocabulary();
        for (int end = start + 2; end <= typed.length(); end++) {
            String part = typed.substring(start, end);
            Word word = vocabulary.find(part);
            if (word != null
                    && word.frequency() > 0
                    && (part.length() >= SHORTEST_PART || index.language().isStopWord(part))) {
                extend(start, end, part, 0, word.frequency());
            }
        }
        if (begun && start > 0) {
            String rest = typed.substring(start);
            if (rest.length() < SHORTEST_PART
                    || !vocabulary.startingWith(rest, true).isEmpty()) {
                extend(start, typed.length(), rest, rest.length() < SHORTEST_PART ? 0.4f : 0.1f, 1);
            }
        }
    }

    private void addMistyped(int start) {
        String rest = typed.substring(start);
        ErrorModel typos = new ErrorModel(rest);
        for (Word word : index.vocabulary().fuzzyFirstWordCandidates(rest)) {
            int length = word.text().length();
            if (length >= SHORTEST_MISTYPED_PART) {
                typos.cost(word.text(), 1);
                for (int used = length - 1; used <= Math.min(rest.length(), length + 1); used++) {
                    if (typos.costOfFirst(used) <= 1) {
                        extend(start, start + used, word.text(), typos.costOfFirst(used), word.frequency());
                    }
                }
            }
        }
    }

    private void extend(int start, int end, String part, float cost, int frequency) {
        List<Reading> readings = readingsUpTo.get(end);
        for (Reading before : readingsUpTo.get(start)) {
            String text = start == 0 ? part : before.text() + ' ' + part;
            float total = before.cost() + SPACE + cost;
            if (total <= MOST_COST
                    && readings.stream().noneMatch(known -> known.text().equals(text) && known.cost() <= total)) {
                readings.add(new Reading(text, total, Math.min(before.frequency(), frequency)));
            }
        }
        readings.sort(Comparator.comparingDouble(Reading::badness));
        readings.subList(Math.min(KEPT, readings.size()), readings.size()).clear();
    }
}
