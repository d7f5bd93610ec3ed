package dev.aisle.engine.request.dsl;

import static dev.aisle.engine.input.ValueType.text;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.ValueType;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A regular expression for a whole value. RE2 matches in time linear in the value and in the compiled pattern, but puts
 * no bound on compiling, so that is checked first. Immutable.
 */
public final class ValuePattern {
    private static final int LONGEST = 512;
    private static final int MOST_STEPS = 1000;

    private static final Pattern REPEAT = Pattern.compile("\\{(\\d+)(?:,(\\d*))?\\}");
    private static final Pattern IGNORES_CASE = Pattern.compile("\\(\\?[msU]*i");
    private static final Pattern PAST_CYRILLIC = Pattern.compile("[^\\x00-\\x{52F}]|\\\\x\\{");
    private static final Pattern ESCAPE_CLASS_OR_BRACKET = Pattern.compile("\\\\.|\\[(?:\\\\.|[^\\]])*\\]|[()]");

    /** An empty text is no pattern. */
    static final ValueType<Optional<ValuePattern>> TYPE = text(LONGEST).readBy(ValuePattern::read);

    private final Pattern pattern;

    private ValuePattern(Pattern pattern) {
        this.pattern = pattern;
    }

    private static Optional<ValuePattern> read(Input in) {
        String text = in.text(LONGEST);
        return text.isEmpty()
                ? Optional.empty()
                : in.parsed(Optional.empty(), () -> Optional.of(compile(text, in.path())));
    }

    public boolean matches(String value) {
        return pattern.matches(value);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ValuePattern that && pattern.equals(that.pattern);
    }

    @Override
    public int hashCode() {
        return pattern.hashCode();
    }

    @Override
    public String toString() {
        return pattern.pattern();
    }

    private static ValuePattern compile(String text, String where) {
        FilterScanner source = new FilterScanner(text, where);
        checkRepeats(text, source);
        // With (?i), RE2/J loops forever on a few rare letters, whose case mappings never lead back to the letter.
        Matcher rare = PAST_CYRILLIC.matcher(text);
        if (IGNORES_CASE.matcher(text).find() && rare.find()) {
            throw source.fault(
                    "with (?i) a pattern may hold only Latin, Greek and Cyrillic text; list both cases instead",
                    rare.start());
        }
        try {
            return new ValuePattern(Pattern.compile(text, Pattern.DOTALL));
        } catch (PatternSyntaxException broken) {
            throw explain(broken, text, source);
        }
    }

    /**
     * Bounds the size of the compiled pattern, in which {@code x{50}} becomes 50 copies of {@code x}. A repeated group
     * is assumed to begin at the start of the pattern: that overestimates, but needs no matching of brackets.
     */
    private static void checkRepeats(String text, FilterScanner source) {
        double steps = 0;
        int end = 0;
        for (Matcher repeat = REPEAT.matcher(text); repeat.find(); end = repeat.end()) {
            String most = repeat.group(2) == null || repeat.group(2).isEmpty() ? repeat.group(1) : repeat.group(2);
            double copies = Math.max(1, Double.parseDouble(most));
            boolean ofGroup = text.startsWith(")", repeat.start() - 1) || text.startsWith("\\E", repeat.start() - 2);
            steps += repeat.start() - end;
            steps = ofGroup ? steps * copies : steps + copies;
            if (steps > MOST_STEPS) {
                throw source.fault(
                        "written out, the repeats are over " + MOST_STEPS
                                + " characters; use * or +, or smaller counts",
                        repeat.start());
            }
        }
    }

    /**
     * Finds where the error is. RE2/J quotes the faulty part, except for an unmatched bracket, which is looked for
     * here.
     */
    private static InvalidInputException explain(PatternSyntaxException broken, String text, FilterScanner source) {
        int part = broken.getPattern().isEmpty() ? text.length() - 1 : text.indexOf(broken.getPattern());
        if (part >= 0) {
            return source.fault(broken.getDescription() + "; a backslash makes a sign stand for itself", part);
        }
        Deque<Integer> open = new ArrayDeque<>();
        for (Matcher next = ESCAPE_CLASS_OR_BRACKET.matcher(text); next.find(); ) {
            if (next.group().equals("(")) {
                open.push(next.start());
            } else if (next.group().equals(")") && open.poll() == null) {
                return source.fault("this bracket closes nothing", next.start());
            }
        }
        return open.isEmpty()
                ? source.fault(broken.getDescription(), 0)
                : source.fault("this bracket is never closed", open.pop());
    }
}
