package dev.aisle.functions.dialect.algolia;

import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.request.dsl.Filter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * A recursive-descent parser of the {@code filters} parameter. As at Algolia, a filter is an AND of ORs: OR binds
 * tighter, and neither an AND inside an OR nor a negated group is allowed. Each rule returns its OR groups.
 *
 * <pre>
 * all       = any (AND any)*
 * any       = part (OR part)*
 * part      = "(" all ")" | [NOT] condition
 * condition = tag | name ":" value | name ":" number TO number | name operator number
 * </pre>
 */
final class AlgoliaFilterParser {
    private static final int MOST_LEVELS = 32;
    private static final List<String> OPERATORS = List.of("<=", ">=", "!=", "<", ">", "=");
    private static final Set<String> KEYWORDS = Set.of("AND", "OR", "NOT", "TO");

    private final String text;
    private final ConditionFactory conditions;
    private int at;
    private int level;

    private AlgoliaFilterParser(String text, String parameter) {
        this.text = text;
        this.conditions = new ConditionFactory(parameter);
    }

    /** A blank text is met by every variant. */
    static Filter parse(Input in) {
        var parser = new AlgoliaFilterParser(in.string(""), in.path());
        if (parser.isAtEnd()) {
            return Filter.everything();
        }
        List<List<Filter>> groups = parser.all();
        if (!parser.isAtEnd()) {
            throw parser.fault("expected AND or OR; quote a value that holds spaces or signs");
        }
        return ConditionFactory.allOf(groups);
    }

    private List<List<Filter>> all() {
        List<List<Filter>> groups = new ArrayList<>();
        do {
            groups.addAll(any());
        } while (takeWord("AND"));
        return groups;
    }

    private List<List<Filter>> any() {
        List<List<Filter>> first = part();
        if (!takeWord("OR")) {
            return first;
        }
        List<Filter> alternatives = new ArrayList<>(onlyGroup(first));
        do {
            alternatives.addAll(onlyGroup(part()));
        } while (takeWord("OR"));
        return List.of(alternatives);
    }

    private List<Filter> onlyGroup(List<List<Filter>> groups) {
        if (groups.size() > 1) {
            throw fault("(X AND Y) OR Z is not allowed; write (X OR Z) AND (Y OR Z)");
        }
        return groups.getFirst();
    }

    private List<List<Filter>> part() {
        boolean negated = takeWord("NOT");
        if (!take("(")) {
            Filter condition = condition();
            return List.of(List.of(negated ? ConditionFactory.not(condition) : condition));
        }
        if (++level > MOST_LEVELS) {
            throw fault("brackets must be at most " + MOST_LEVELS + " levels deep");
        }
        List<List<Filter>> groups = all();
        if (!take(")")) {
            throw fault("expected AND, OR or a closing bracket");
        }
        level--;
        if (negated && (groups.size() > 1 || groups.getFirst().size() > 1)) {
            throw fault("a group cannot be negated; put NOT before each of its conditions");
        }
        return negated ? List.of(List.of(ConditionFactory.not(groups.getFirst().getFirst()))) : groups;
    }

    private Filter condition() {
        String name = term("a condition such as brand:Fjell");
        if (take(":")) {
            String value = term("a value");
            if (takeWord("TO")) {
                return conditions.between(name, value, term("a number"));
            }
            refuseScore();
            return conditions.equal(name, value);
        }
        refuseScore();
        for (String operator : OPERATORS) {
            if (take(operator)) {
                return conditions.compare(name, operator, term("a number"));
            }
        }
        return conditions.equal(AlgoliaAttributes.TAGS, name);
    }

    private void refuseScore() {
        if (!isAtEnd() && text.startsWith("<score=", at)) {
            throw fault("a score is not supported here; rank with optionalFilters");
        }
    }

    private String term(String expected) {
        if (!isAtEnd() && (text.charAt(at) == '"' || text.charAt(at) == '\'')) {
            return quoted(text.charAt(at));
        }
        int start = at;
        while (!endsTerm(at)) {
            at++;
        }
        String term = text.substring(start, at);
        if (term.isEmpty() || KEYWORDS.contains(term)) {
            at = start;
            throw fault("expected " + expected);
        }
        return term;
    }

    private String quoted(char quote) {
        var term = new StringBuilder();
        for (int next = at + 1; next < text.length(); next++) {
            char c = text.charAt(next);
            if (c == quote) {
                at = next + 1;
                return term.toString();
            }
            boolean escapes = c == '\\' && next + 1 < text.length() && "\"'\\".indexOf(text.charAt(next + 1)) >= 0;
            term.append(escapes ? text.charAt(++next) : c);
        }
        throw fault("this quote is never closed");
    }

    private boolean endsTerm(int index) {
        return index == text.length()
                || Character.isWhitespace(text.charAt(index))
                || "():<>=\"".indexOf(text.charAt(index)) >= 0
                || text.startsWith("!=", index);
    }

    /** Skips any spaces, and says whether the text ends there. */
    private boolean isAtEnd() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at == text.length();
    }

    private boolean take(String sign) {
        boolean found = !isAtEnd() && text.startsWith(sign, at);
        at += found ? sign.length() : 0;
        return found;
    }

    private boolean takeWord(String word) {
        return !isAtEnd() && text.startsWith(word, at) && endsTerm(at + word.length()) && take(word);
    }

    private InvalidInputException fault(String problem) {
        String place = isAtEnd() ? "at the end" : "at character " + (text.codePointCount(0, at) + 1);
        return conditions.fault(place + ": " + problem);
    }
}
