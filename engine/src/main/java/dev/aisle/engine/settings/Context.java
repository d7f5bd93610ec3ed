package dev.aisle.engine.settings;

import dev.aisle.engine.input.Input;
import dev.aisle.engine.request.dsl.FacetSpec;
import java.util.List;

/** The facets of one kind of page. The fallback serves every request that no other context is for. */
public record Context(String name, RuleCondition when, boolean fallback, List<FacetSpec> facets) {
    private static final int MOST = 1000;

    static List<Context> readAll(Input list) {
        return list.list(
                MOST,
                entry -> entry.object(in -> new Context(
                        in.get("name").string(""),
                        RuleCondition.read(in.get("when")),
                        in.get("fallback").bool(false),
                        FacetSpec.readAll(in.get("facets")))));
    }
}
