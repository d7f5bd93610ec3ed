package dev.aisle.engine.analysis;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Suffix-stripping rules for stemmers, applied in order, each to the result of the one before. Immutable. */
final class SuffixRules implements UnaryOperator<String> {
    static final SuffixRules RULES = new SuffixRules(List.of());

    /** No suffix is longer, so a match need not start earlier. A lookbehind still sees the whole word. */
    private static final int LONGEST = 6;

    private record Rule(Pattern ending, String replacement) {}

    private final List<Rule> rules;

    private SuffixRules(List<Rule> rules) {
        this.rules = rules;
    }

    SuffixRules drop(String ending) {
        return change(ending, "");
    }

    SuffixRules change(String ending, String replacement) {
        Rule rule = new Rule(Pattern.compile("(?:" + ending + ")$"), replacement);
        return new SuffixRules(Stream.concat(rules.stream(), Stream.of(rule)).toList());
    }

    @Override
    public String apply(String word) {
        String stem = word;
        for (Rule rule : rules) {
            Matcher matcher =
                    rule.ending().matcher(stem).useTransparentBounds(true).useAnchoringBounds(false);
            if (matcher.region(Math.max(0, stem.length() - LONGEST), stem.length())
                    .find()) {
                StringBuilder changed = new StringBuilder();
                matcher.appendReplacement(changed, rule.replacement());
                stem = changed.toString();
            }
        }
        return stem;
    }
}
