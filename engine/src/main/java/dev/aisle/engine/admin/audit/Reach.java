package dev.aisle.engine.admin.audit;

import dev.aisle.engine.codec.ValueKey;
import dev.aisle.engine.search.plan.RuleWords;
import dev.aisle.engine.settings.RuleCondition;
import java.util.List;

/**
 * The requests that a rule's condition takes in, for comparing rules with each other.
 *
 * @param samples the shortest queries that meet it
 * @param category in lower case
 */
record Reach(RuleCondition when, List<RuleWords.Phrase> samples, List<String> category, RuleWords words) {
    static Reach of(RuleCondition when, RuleWords words) {
        return new Reach(
                when,
                queriesOf(when).stream().map(words::read).toList(),
                when.category().stream().map(ValueKey::fold).toList(),
                words);
    }

    /** The shortest queries that meet a condition. For one without words, that is the empty query. */
    static List<String> queriesOf(RuleCondition when) {
        return !when.hasWords() ? List.of("") : when.queries().isEmpty() ? when.contained() : when.queries();
    }

    /** Whether it holds for each of the other's samples. */
    boolean covers(Reach other) {
        return coversPlace(other) && other.samples.stream().allMatch(this::meets);
    }

    /**
     * Whether one of the two holds for a request that the other was written for. A rule for a category and one for a word
     * meet only when a shopper combines both, as nearly any two would.
     */
    boolean overlaps(Reach other) {
        return touches(other) || other.touches(this);
    }

    private boolean touches(Reach other) {
        return coversPlace(other) && other.samples.stream().anyMatch(this::meets);
    }

    private boolean meets(RuleWords.Phrase query) {
        return words.meets(when, List.of(query), RuleWords.Typing.DONE);
    }

    private boolean coversPlace(Reach other) {
        return (when.scope() == null || when.scope().equals(other.when.scope()))
                && category.size() <= other.category.size()
                && category.equals(other.category.subList(0, category.size()));
    }
}
