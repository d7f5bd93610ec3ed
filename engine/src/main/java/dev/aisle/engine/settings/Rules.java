package dev.aisle.engine.settings;

import dev.aisle.engine.input.Input;
import dev.aisle.engine.request.dsl.Expression;
import java.util.List;
import java.util.Map;

/** The settings that shape a result page: named filters, the facets of each kind of page, and campaigns. */
public record Rules(Map<String, Expression> scopes, List<Context> contexts, List<Campaign> campaigns) {
    private static final int MOST_SCOPES = 1000;

    static Rules read(Input in, Filters filters) {
        Map<String, Expression> scopes = in.get("scopes")
                .map(MOST_SCOPES, entry -> entry.required().object(scope -> filters.read(scope.get("fq"))));
        return new Rules(scopes, Context.readAll(in.get("contexts")), Campaign.readAll(in.get("campaigns"), filters));
    }
}
