package dev.aisle.functions.dialect.spryker;

import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.RequestBuilder;
import dev.aisle.engine.reply.Facet;
import dev.aisle.engine.reply.SearchReply;
import dev.aisle.engine.request.Filtering;
import dev.aisle.engine.request.SearchRequest;
import dev.aisle.engine.request.dsl.CategoryLevels;
import dev.aisle.engine.request.dsl.FacetSpec;
import dev.aisle.engine.request.dsl.FieldFilter;
import dev.aisle.engine.settings.Context;
import dev.aisle.engine.view.FieldAccess;
import dev.aisle.functions.dialect.QueryParameters;
import dev.aisle.functions.http.ApiException;
import dev.aisle.functions.http.Refusal;
import dev.aisle.functions.search.AuthorizedIndex;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The filters of a catalog search, and the facets that go with them. Its maps are keyed by field. For one thread. */
final class FacetedNavigation {
    private static final int LONGEST_ID = 10;

    private final AuthorizedIndex index;
    private final FieldAccess fields;
    private final CategoryNodes nodes;
    private final Map<String, FacetConfig> configs = new LinkedHashMap<>();
    private final Map<String, FilterParameter> parameters = new HashMap<>();
    private final Map<String, FieldFilter> filters = new LinkedHashMap<>();
    private List<String> category = List.of();

    /** Reads every parameter that has not been taken as a filter. */
    FacetedNavigation(QueryParameters query, AuthorizedIndex index, CategoryNodes nodes) throws IOException {
        this.index = index;
        this.fields = index.fields();
        this.nodes = nodes;
        FacetConfig.STANDARD.stream()
                .filter(standard -> fields.isFilterable(standard.field()))
                .forEach(standard -> configs.put(standard.field(), standard));
        for (FilterParameter parameter : FilterParameter.readAll(query.rest())) {
            FacetConfig config = FacetConfig.named(parameter.name, parameter.isRange(), fields);
            FilterParameter earlier = parameters.put(config.field(), parameter);
            if (earlier != null) {
                throw new InvalidInputException(
                        parameter.name, "is the same filter as " + earlier.name + "; send one of them");
            }
            configs.putIfAbsent(config.field(), config);
            add(config, parameter);
        }
    }

    /** Runs a request with these filters, and with their facets and those of the settings' context that it falls in. */
    SearchReply search(RequestBuilder request) throws IOException {
        try {
            SearchRequest search = request.set(Filtering.FILTERS, filters)
                    .set(Filtering.CATEGORY, category)
                    .build(SearchRequest.TYPE);
            for (FacetSpec facet : index.engine()
                    .contextOf(search, index.caller())
                    .map(Context::facets)
                    .orElse(List.of())) {
                FacetConfig offered = FacetConfig.of(facet, fields);
                if (fields.isFilterable(offered.field())) { // Skips categories.lvl0 and the like, which are no fields.
                    configs.merge(offered.field(), offered, (known, _) -> known.shownAs(facet));
                }
            }
            return index.search(search.withFacets(
                    configs.values().stream().map(FacetConfig::facet).toList()));
        } catch (InvalidInputException invalid) {
            throw new ApiException(Refusal.of(invalid).orElseThrow().renamed(this::parameterOf));
        }
    }

    FacetConfig configOf(Facet facet) {
        return Objects.requireNonNull(configs.get(facet.key()));
    }

    @Nullable
    FilterParameter filterOf(Facet facet) {
        return parameters.get(facet.key());
    }

    /** The parameter behind a fault's path, such as {@code price} for {@code filters.sale_price}. */
    private String parameterOf(String path) {
        for (Map.Entry<String, FilterParameter> parameter : parameters.entrySet()) {
            if ((path + '.').startsWith(Filtering.FILTERS.name() + '.' + parameter.getKey() + '.')) {
                return parameter.getValue().name;
            }
        }
        return path;
    }

    private void add(FacetConfig config, FilterParameter parameter) {
        String name = parameter.name;
        if (parameter.isRange() != (config.facet().type() == FacetSpec.Type.RANGE)) {
            throw new InvalidInputException(
                    name,
                    parameter.isRange()
                            ? "has no range; send " + name + "=… or " + name + "[]=…"
                            : "is a range; send " + name + "[min]=… or " + name + "[max]=…");
        }
        if (config.equals(FacetConfig.CATEGORY) && parameter.values.stream().anyMatch(FacetedNavigation::isOneNode)) {
            category = pathOf(QueryParameters.only(name, parameter.values));
        } else {
            filters.put(config.field(), parameter.toFilter(config.field()));
        }
    }

    /** A node's id or a whole path names one node. A bare name matches a category of that name at any level. */
    private static boolean isOneNode(String category) {
        return QueryParameters.isDigits(category) || category.contains(CategoryLevels.SEPARATOR);
    }

    /** An unknown id is read as a path, so it finds nothing, just like the id of a node that a token hides. */
    private List<String> pathOf(String category) {
        boolean isId = QueryParameters.isDigits(category) && category.length() <= LONGEST_ID;
        CategoryNodes.Node node = isId ? nodes.withId(Long.parseLong(category)) : null;
        return node == null ? List.of(category.split(CategoryLevels.SEPARATOR, -1)) : node.path();
    }
}
