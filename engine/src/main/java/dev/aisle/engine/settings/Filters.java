package dev.aisle.engine.settings;

import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.request.dsl.Expression;
import dev.aisle.engine.request.dsl.Filter;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads the filters of one document. One that does not parse leaves the document well-formed: it is noted as a problem,
 * and matches nothing. For one thread.
 */
final class Filters {
    private final List<Problem> problems = new ArrayList<>();

    Expression read(Input in) {
        try {
            return Expression.parse(in.string(""), in.path());
        } catch (InvalidInputException unparsable) {
            unparsable.faults().forEach(fault -> problems.add(new Problem(Problem.Rule.INVALID_FQ, fault)));
            return new Expression(in.path(), new Filter.Any(List.of()));
        }
    }

    List<Problem> problems() {
        return List.copyOf(problems);
    }
}
