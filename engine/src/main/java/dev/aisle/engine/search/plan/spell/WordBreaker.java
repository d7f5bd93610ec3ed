package dev.aisle.engine.search.plan.spell;

import dev.aisle.engine.index.IndexStatistics;
import dev.aisle.engine.index.lexicon.Vocabulary;
import dev.aisle.engine.index.lexicon.Word;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Puts missing spaces back into one typed word, whose parts may have typos too, by beam search. For one use. */
final class WordBreaker {
    private static final int SHORTEST_TYPED = 5;
    private static final int LONGEST_TYPED = 48;
    private static final int SHORTEST_PART = 3;
    private static final int SHORTEST_MISTYPED_PART = 4;
    private static final int BEAM_WIDTH = 3;
    private static final float MOST_COST = 4;
    private static final float SPACE = 0.7f;

    /** Words that spell a prefix of what was typed. {@code frequency} is that of the rarest. */
    private record Split(String text, float cost, int frequency) {
        double badness() {
            return cost - 0.05 * Math.log(frequency);
        }
    }

    private final IndexStatistics index;
    private final String typed;
    private final boolean begun;
    private final boolean withTypos;
    private final List<List<Split>> splitsUpTo = new ArrayList<>();

    WordBreaker(IndexStatistics index, String typed, boolean begun, boolean withTypos) {
        this.index = index;
        this.typed = typed;
        this.begun = begun;
        this.withTypos = withTypos && typed.length() > SHORTEST_PART + SHORTEST_MISTYPED_PART;
        Stream.generate(ArrayList<Split>::new).limit(typed.length() + 1L).forEach(splitsUpTo::add);
    }

    List<SpellCandidate> split(int word) {
        if (typed.length() < SHORTEST_TYPED || typed.length() > LONGEST_TYPED) {
            return List.of();
        }
        splitsUpTo.getFirst().add(new Split("", -SPACE, Integer.MAX_VALUE));
        for (int start = 0; start < typed.length(); start++) {
            if (!splitsUpTo.get(start).isEmpty()) {
                addExact(start);
                if (withTypos && typed.length() - start >= SHORTEST_MISTYPED_PART) {
                    addMistyped(start);
                }
            }
        }
        return splitsUpTo.getLast().stream()
                .filter(split -> split.text().contains(" "))
                .map(split -> new SpellCandidate(word, word + 1, split.text(), split.cost(), split.frequency()))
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
        ErrorModel errors = new ErrorModel(rest);
        for (Word word : index.vocabulary().fuzzyFirstWordCandidates(rest)) {
            int length = word.text().length();
            if (length >= SHORTEST_MISTYPED_PART) {
                errors.cost(word.text(), 1);
                for (int used = length - 1; used <= Math.min(rest.length(), length + 1); used++) {
                    if (errors.costOfFirst(used) <= 1) {
                        extend(start, start + used, word.text(), errors.costOfFirst(used), word.frequency());
                    }
                }
            }
        }
    }

    private void extend(int start, int end, String part, float cost, int frequency) {
        List<Split> beam = splitsUpTo.get(end);
        for (Split before : splitsUpTo.get(start)) {
            String text = start == 0 ? part : before.text() + ' ' + part;
            float total = before.cost() + SPACE + cost;
            if (total <= MOST_COST
                    && beam.stream().noneMatch(known -> known.text().equals(text) && known.cost() <= total)) {
                beam.add(new Split(text, total, Math.min(before.frequency(), frequency)));
            }
        }
        beam.sort(Comparator.comparingDouble(Split::badness));
        beam.subList(Math.min(BEAM_WIDTH, beam.size()), beam.size()).clear();
    }
}
