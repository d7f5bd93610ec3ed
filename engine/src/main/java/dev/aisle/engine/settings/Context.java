package dev.aisle.engine.settings;

import static dev.aisle.engine.input.ValueType.BOOLEAN;
import static dev.aisle.engine.input.ValueType.STRING;
import static dev.aisle.engine.input.ValueType.object;

import dev.aisle.engine.input.Property;
import dev.aisle.engine.input.ValueType;
import dev.aisle.engine.request.dsl.FacetSpec;
import java.util.List;

/**
 * The facets of one kind of page. The fallback serves every request that no other context is for.
 *
 * @param autoFacets whether the facets that suit the hits follow those that it lists
 */
public record Context(String name, RuleCondition when, boolean fallback, List<FacetSpec> facets, boolean autoFacets) {
    private static final Property<String> NAME = Property.of("name", STRING, "For people to know it by.");
    private static final Property<Boolean> FALLBACK = Property.of(
            "fallback", BOOLEAN, false, "Whether it serves the requests that no other is for. Exactly one does.");
    private static final Property<List<FacetSpec>> FACETS =
            Property.of("facets", FacetSpec.LIST, "For a search that names none.");
    private static final Property<Boolean> AUTO_FACETS = Property.of(
            "auto_facets", BOOLEAN, false, "Whether the facets that suit the hits follow those that it lists.");

    static final ValueType<Context> TYPE = object(in -> new Context(
                    in.get(NAME), in.get(RuleCondition.WHEN), in.get(FALLBACK), in.get(FACETS), in.get(AUTO_FACETS)))
            .named("Context", "The facets of one kind of page.");

    public Context withFacets(List<FacetSpec> other) {
        return new Context(name, when, fallback, other, autoFacets);
    }
}
