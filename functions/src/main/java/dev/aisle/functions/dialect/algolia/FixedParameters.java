package dev.aisle.functions.dialect.algolia;

import dev.aisle.engine.analysis.WordLists;
import dev.aisle.engine.input.Input;

/** Checks the parameters that have no counterpart in the engine's request. */
final class FixedParameters {
    /** For each parameter, a kind of rule, and after a colon its argument. */
    private static final WordLists RULES = new WordLists(FixedParameters.class, "fixed-parameters.properties");

    private FixedParameters() {}

    static void check(Input in) {
        in.node().fieldNames().forEachRemaining(name -> {
            String[] rule = RULES.text(name).split(":", 2);
            if (rule[0].equals("ignored")) {
                in.get(name);
            } else if (rule[0].equals("only")) {
                ParameterValues.choice(in.get(name), rule[1].strip());
            } else if (rule[0].equals("unsupported") && ParameterValues.isGiven(in.get(name))) {
                in.get(name).fault("is not supported; " + rule[1].strip());
            }
        });
    }
}
