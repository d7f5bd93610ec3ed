package dev.aisle.functions.dialect.spryker;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Fault;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.reply.Facet;
import dev.aisle.engine.request.SearchRequest;
import dev.aisle.engine.request.dsl.FacetSpec;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The filters of a catalog search, and the facets that go with them. For one thread. */
final class FacetedNavigation {
    private static final int LONGEST_ID = 10;
    private static final String LEVELS = " > ";

    private final Storefront storefront;
    private final Map<String, FacetConfig> dimensions = new LinkedHashMap<>();
    private final Map<String, FilterParameter> choices = new HashMap<>();

    /** Takes every parameter that is left for a filter, and adds it to a native body. */
    FacetedNavigation(GlueParameters query, Storefront storefront, ObjectNode body) {
        this.storefront = storefront;
        for (FacetConfig standard : FacetConfig.STANDARD) {
            if (storefront.fields().isFilterable(standard.field())) {
                dimensions.put(standard.field(), standard);
            }
        }
        for (FilterParameter choice : FilterParameter.readAll(query.rest())) {
            FacetConfig dimension = FacetConfig.named(choice.parameter, choice.isRange(), storefront.fields());
            FilterParameter earlier = choices.put(dimension.field(), choice);
            if (earlier != null) {
                throw new InvalidInputException(
                        choice.parameter, "is the same filter as " + earlier.parameter + "; send one of them");
            }
            dimensions.putIfAbsent(dimension.field(), dimension);
            add(dimension, choice, body);
        }
    }

    /** Adds the facets of the context that the search is in, and returns it with all of them. */
    SearchRequest withFacets(SearchRequest search) throws IOException {
        for (FacetSpec facet : storefront.engine().contextFacets(search, storefront.caller())) {
            FacetConfig offered = FacetConfig.of(facet, storefront.fields());
            if (storefront.fields().isFilterable(offered.field())) { // A level of the categories is no field.
                dimensions.merge(offered.field(), offered, (known, _) -> known.shownAs(facet));
            }
        }
        return search.withFacets(
                dimensions.values().stream().map(FacetConfig::facet).toList());
    }

    FacetConfig dimensionOf(Facet facet) {
        return Objects.requireNonNull(dimensions.get(facet.key()));
    }

    @Nullable
    FilterParameter choiceOf(Facet facet) {
        return choices.get(facet.key());
    }

    /** A fault of the native body, under the name of the parameter that caused it. */
    Fault reworded(Fault fault) {
        for (Map.Entry<String, FilterParameter> choice : choices.entrySet()) {
            if ((fault.field() + ".").startsWith("filters." + choice.getKey() + ".")) {
                return new Fault(choice.getValue().parameter, fault.problem());
            }
        }
        return fault;
    }

    private void add(FacetConfig dimension, FilterParameter choice, ObjectNode body) {
        String name = choice.parameter;
        if (choice.isRange() != (dimension.facet().type() == FacetSpec.Type.RANGE)) {
            throw new InvalidInputException(
                    name,
                    choice.isRange()
                            ? "has no range; send " + name + "=… or " + name + "[]=…"
                            : "is a range; send " + name + "[min]=… or " + name + "[max]=…");
        }
        if (dimension.equals(FacetConfig.CATEGORY) && choice.values.stream().anyMatch(FacetedNavigation::isOneNode)) {
            pathOf(GlueParameters.only(name, choice.values)).forEach(body.putArray("category")::add);
            return;
        }
        ObjectNode filter = body.withObjectProperty("filters").putObject(dimension.field());
        if (choice.isRange()) {
            filter.put("from", choice.min).put("to", choice.max);
        } else {
            choice.values.forEach(filter.putArray("values")::add);
        }
    }

    private static boolean isOneNode(String category) {
        return GlueParameters.isDigits(category) || category.contains(LEVELS);
    }

    /** A number that no node has is taken as a path too, so that it cannot be told from a node that a token hides. */
    private List<String> pathOf(String category) {
        CategoryNodes.Node node = GlueParameters.isDigits(category) && category.length() <= LONGEST_ID
                ? storefront.glossary().categories().withId(Long.parseLong(category))
                : null;
        return node == null ? List.of(category.split(LEVELS, -1)) : node.path;
    }
}
