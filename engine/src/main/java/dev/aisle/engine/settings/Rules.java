package dev.aisle.engine.settings;

import static dev.aisle.engine.input.ValueType.list;
import static dev.aisle.engine.input.ValueType.map;
import static dev.aisle.engine.input.ValueType.wrapper;

import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.Property;
import dev.aisle.engine.request.dsl.Expression;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The settings that shape a result page: named filters, the facets of each kind of page, and campaigns. */
public record Rules(Map<String, Expression> scopes, List<Context> contexts, List<Campaign> campaigns) {
    private static final Property<Expression> FQ = Property.of("fq", Expression.LENIENT, "The scope's condition.");
    private static final Property<Map<String, Expression>> SCOPES =
            Property.of("scopes", map(1000, wrapper(FQ).nonNull()), "Named filters.");

    static final Property<List<Context>> CONTEXTS =
            Property.of("contexts", list(1000, Context.TYPE), "The facets of each kind of page.");
    static final Property<List<Campaign>> CAMPAIGNS =
            Property.of("campaigns", list(5000, Campaign.TYPE), "Merchandising rules.");

    /** Those of the campaigns and of the contexts. */
    public Stream<RuleCondition> conditions() {
        return Stream.concat(
                campaigns.stream().map(Campaign::when), contexts.stream().map(Context::when));
    }

    static Rules read(Input in) {
        return new Rules(in.get(SCOPES), in.get(CONTEXTS), in.get(CAMPAIGNS));
    }
}
