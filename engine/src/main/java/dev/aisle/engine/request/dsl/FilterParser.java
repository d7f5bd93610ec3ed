package dev.aisle.engine.request.dsl;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads Solr's standard syntax. Lucene's parsers would give queries to be taken apart again, recurse without a limit,
 * and read {@code a AND b OR c} as {@code a AND b}. For one use.
 *
 * <pre>
 * sequence     = alternatives+
 * alternatives = conjunction (OR conjunction)*
 * conjunction  = clause (AND clause)*
 * clause       = (NOT | "-" | "+")* [field ":"] ("(" sequence ")" | range | value)
 * </pre>
 */
final class FilterParser {
    private static final int MOST_LEVELS = 32;

    private final FilterScanner in;
    private final LeafParser leaves;
    private int clauses;
    private int level;

    FilterParser(String text, String where) {
        this.in = new FilterScanner(text, where);
        this.leaves = new LeafParser(in);
    }

    /** {@code field} is the default field, for clauses that name none. */
    Filter parse(@Nullable String field) {
        if (in.isAtEnd()) {
            return Filter.everything();
        }
        Filter filter = sequence(field);
        if (!in.isAtEnd()) {
            throw in.fault("this bracket was never opened", in.position());
        }
        return filter;
    }

    private Filter sequence(@Nullable String field) {
        List<Clause> sequence = new ArrayList<>();
        do {
            sequence.add(alternatives(field));
        } while (!in.isAtEnd() && !in.sees(")"));
        return Clause.sideBySide(sequence);
    }

    private Clause alternatives(@Nullable String field) {
        List<Clause> parts = new ArrayList<>();
        do {
            parts.add(conjunction(field));
        } while (in.takeWord("OR") || in.take("||"));
        return Clause.anyOf(parts);
    }

    private Clause conjunction(@Nullable String field) {
        List<Clause> parts = new ArrayList<>();
        do {
            parts.add(signed(field));
        } while (in.takeWord("AND") || in.take("&&"));
        return Clause.allOf(parts);
    }

    private Clause signed(@Nullable String field) {
        boolean signed = false;
        boolean negated = false;
        while (true) {
            if (in.takeWord("NOT") || in.take("-") || in.take("!")) {
                negated = !negated;
            } else if (!in.take("+")) {
                break;
            }
            signed = true;
        }
        Clause clause = clause(field);
        in.skipBoost();
        return signed
                ? new Clause(negated ? new Filter.Not(clause.filter()) : clause.filter(), Clause.Role.REQUIRED)
                : clause;
    }

    private Clause clause(@Nullable String field) {
        if (opensBracket()) {
            return bracketed(field);
        }
        FilterScanner.Term first = in.term(":", field == null ? "a clause such as brand:Fjell" : "a value");
        if (!in.take(":")) {
            Filter filter = value(field, first);
            return new Clause(filter, filter instanceof Filter.OnWords ? Clause.Role.WORDS : Clause.Role.OPTIONAL);
        }
        Filter filter = opensBracket() ? bracketed(first.text()).filter() : value(first.text(), in.term("", "a value"));
        return new Clause(filter, Clause.Role.OPTIONAL);
    }

    private boolean opensBracket() {
        return in.sees("(") || in.sees("[") || in.sees("{");
    }

    private Clause bracketed(@Nullable String field) {
        int start = in.position();
        if (!in.take("(")) {
            count(start);
            return new Clause(leaves.range(field), Clause.Role.OPTIONAL);
        }
        if (++level > MOST_LEVELS) {
            throw in.fault("brackets must be at most " + MOST_LEVELS + " levels deep", start);
        }
        Filter group = sequence(field);
        if (!in.take(")")) {
            throw in.fault("this bracket is never closed", start);
        }
        level--;
        boolean isWords = group.leaves()
                .anyMatch(leaf -> leaf instanceof Filter.OnWords && leaf.field().equals(field));
        return new Clause(group, isWords ? Clause.Role.WORDS : Clause.Role.OPTIONAL);
    }

    private Filter value(@Nullable String field, FilterScanner.Term term) {
        count(term.start());
        return leaves.value(field, term);
    }

    private void count(int position) {
        if (++clauses > Expression.MOST_CLAUSES) {
            throw in.fault(Expression.TOO_MANY_CLAUSES, position);
        }
    }
}
