package dev.aisle.functions.dialect.algolia;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.analysis.SizeOrder;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.reply.CampaignContent;
import dev.aisle.engine.reply.Facet;
import dev.aisle.engine.reply.JsonFields;
import dev.aisle.engine.reply.Reply;
import dev.aisle.engine.request.dsl.CategoryLevels;
import dev.aisle.engine.request.dsl.FacetSpec;
import dev.aisle.engine.request.dsl.Filter;
import dev.aisle.engine.settings.Banner;
import dev.aisle.engine.settings.Context;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a result tells InstantSearch to show: the facets of its dynamic widgets, the order of their values, banners and a redirect.
 *
 * @param context the one of the settings that the query falls in, or null
 */
record RenderingContent(
        AlgoliaQuery query,
        List<Facet.Terms> facets,
        @Nullable Context context,
        CampaignContent campaigns) implements Reply {
    @Override
    public void writeFields(JsonGenerator json) throws IOException {
        ObjectNode content = Json.MAPPER.createObjectNode();
        List<String> order = facetOrder();
        if (order != null) {
            order.forEach(content.withArray("/facetOrdering/facets/order")::add);
        }
        facets.forEach(facet -> addValueOrder(facet, content));
        if (campaigns.redirect() != null) {
            content.putObject("redirect").put("url", campaigns.redirect());
        }
        campaigns.banners().forEach(banner -> addBanner(banner, content));
        JsonFields.members(content).writeFields(json);
    }

    /**
     * A context with a condition gives its own facets, and else {@code *} gives all. Null if neither does. A widget that is left
     * out drops its refinement, so what the shopper has refined stays listed.
     */
    private @Nullable List<String> facetOrder() {
        boolean isEveryField = query.facets().specs().stream().anyMatch(FacetSpec::isEveryField);
        Stream<String> counted = facets.stream()
                .filter(facet -> CategoryLevels.of(facet.key()).orElse(0) == 0)
                .map(query.facets()::attributeOf);
        if (context == null || context.fallback() || context.facets().isEmpty()) {
            return isEveryField ? counted.toList() : null;
        }
        Stream<String> listed =
                context.facets().stream().filter(facet -> !facet.isEveryField()).map(this::widgetOf);
        boolean addsOthers = context.autoFacets() || context.facets().stream().anyMatch(FacetSpec::isEveryField);
        Stream<String> refined = query.refinements().leaves().map(this::widgetOf);
        return Stream.of(listed, addsOthers ? counted : Stream.<String>empty(), refined)
                .flatMap(Function.identity())
                .distinct()
                .toList();
    }

    /** The category tree is one widget, named by its top level. */
    private String widgetOf(FacetSpec facet) {
        return facet.type() == FacetSpec.Type.TREE
                        || CategoryLevels.of(facet.field()).isPresent()
                ? CategoryLevels.name(0)
                : query.facets().attributeOf(facet.field());
    }

    private String widgetOf(Filter.OnField condition) {
        return condition instanceof Filter.InCategory
                ? CategoryLevels.name(0)
                : query.facets().attributeOf(condition.field());
    }

    /** The order that the context gives a facet's values, or else sizes from small to large. */
    private void addValueOrder(Facet.Terms facet, ObjectNode content) {
        List<JsonNode> first = (context == null ? List.<FacetSpec>of() : context.facets())
                .stream()
                        .filter(spec -> spec.field().equals(facet.key()))
                        .flatMap(spec -> spec.order().first().stream())
                        .toList();
        if (first.isEmpty() && SizeOrder.isSizeField(facet.key())) {
            first = facet.asSizes().stream().map(Facet.Value::value).toList();
        }
        if (!first.isEmpty() && !facet.values().isEmpty()) {
            ObjectNode ordering = content.withObject("/facetOrdering/values")
                    .putObject(query.facets().attributeOf(facet));
            first.stream().map(JsonNode::asText).forEach(ordering.putArray("order")::add);
            ordering.put("sortRemainingBy", "count");
        }
    }

    /** Algolia's banner is a picture with a link. It has no place for text alone. */
    private static void addBanner(Banner banner, ObjectNode content) {
        if (banner.image() == null) {
            return;
        }
        ObjectNode written = content.withArray("/widgets/banners").addObject();
        ObjectNode image = written.putObject("image");
        image.putArray("urls").addObject().put("url", banner.image());
        if (banner.title() != null) {
            image.put("title", banner.title());
        }
        if (banner.url() != null) {
            written.putObject("link").put("url", banner.url());
        }
    }
}
