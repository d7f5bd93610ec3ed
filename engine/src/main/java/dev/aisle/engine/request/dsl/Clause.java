package dev.aisle.engine.request.dsl;

import java.util.ArrayList;
import java.util.List;

/** A part of a filter, and what it means beside others when no operator joins them. */
record Clause(Filter filter, Role role) {
    enum Role {
        /** It has a sign, or is joined by {@code AND}. */
        REQUIRED,
        /** One such clause must hold, unless another is required. */
        OPTIONAL,
        /** Words to search for. As in a search box, they and all beside them must hold. */
        WORDS
    }

    static Clause allOf(List<Clause> parts) {
        if (parts.size() == 1) {
            return parts.getFirst();
        }
        return new Clause(new Filter.All(filters(parts)), hasWords(parts) ? Role.WORDS : Role.REQUIRED);
    }

    static Clause anyOf(List<Clause> parts) {
        return parts.size() == 1
                ? parts.getFirst()
                : new Clause(Filter.anyOf(filters(parts)), hasWords(parts) ? Role.WORDS : Role.OPTIONAL);
    }

    /**
     * Joins clauses that have no operator between them. As in Solr, {@code a b} is {@code a OR b}, {@code a b -c} is
     * {@code (a OR b) AND NOT c}, and {@code +a b} is {@code a}.
     */
    static Filter sideBySide(List<Clause> sequence) {
        if (hasWords(sequence)) {
            return Filter.allOf(joinWords(sequence));
        }
        List<Filter> required = new ArrayList<>();
        List<Filter> optional = new ArrayList<>();
        sequence.forEach(clause -> (clause.role() == Role.REQUIRED ? required : optional).add(clause.filter()));
        if (!optional.isEmpty() && required.stream().allMatch(Filter.Not.class::isInstance)) {
            required.addFirst(Filter.anyOf(optional));
        }
        return Filter.allOf(required);
    }

    /** Neighbouring words are matched as one text, so that {@code 32 gb} finds {@code 32GB}. */
    private static List<Filter> joinWords(List<Clause> sequence) {
        List<Filter> parts = new ArrayList<>();
        for (Clause clause : sequence) {
            if (!parts.isEmpty()
                    && parts.getLast() instanceof Filter.Words before
                    && clause.filter() instanceof Filter.Words words
                    && before.field().equals(words.field())
                    && !before.phrase()
                    && !words.phrase()) {
                parts.set(parts.size() - 1, new Filter.Words(words.field(), before.text() + ' ' + words.text(), false));
            } else {
                parts.add(clause.filter());
            }
        }
        return parts;
    }

    private static boolean hasWords(List<Clause> clauses) {
        return clauses.stream().anyMatch(clause -> clause.role() == Role.WORDS);
    }

    private static List<Filter> filters(List<Clause> clauses) {
        return clauses.stream().map(Clause::filter).toList();
    }
}
