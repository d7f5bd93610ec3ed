package dev.aisle.functions.dialect.spryker;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.reply.Facet;
import dev.aisle.engine.reply.JsonFields;
import dev.aisle.engine.reply.Reply;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the engine's facets as Spryker's three lists. */
record FacetWriter(List<Facet> facets, FacetedNavigation navigation, CatalogMetadata metadata) implements Reply {
    /** A category that has hits, with its node. */
    record Branch(CategoryNodes.Node node, Facet.Value category, List<Branch> children) implements Reply {
        static List<Branch> below(CategoryNodes.Node parent, List<Facet.Node> listed) {
            var branches = new ArrayList<Branch>(listed.size());
            for (Facet.Node child : listed) {
                CategoryNodes.Node node = parent.child(child.category().value().asText());
                if (node != null && child.category().count() > 0) {
                    branches.add(new Branch(node, child.category(), below(node, child.children())));
                }
            }
            return branches;
        }

        Stream<Branch> withDescendants() {
            return Stream.concat(Stream.of(this), children.stream().flatMap(Branch::withDescendants));
        }

        @Override
        public void writeFields(JsonGenerator json) throws IOException {
            json.writeNumberField("nodeId", node.id());
            json.writeStringField("name", category.value().asText());
            json.writeNumberField("docCount", category.count());
            JsonFields.objects(json, "children", children);
        }
    }

    /** The top of the tree among these facets, which is empty if the caller may not have one. */
    static List<Branch> tree(List<Facet> facets, CategoryNodes nodes) {
        for (Facet facet : facets) {
            if (facet instanceof Facet.Tree tree) {
                return Branch.below(nodes.root(), tree.values());
            }
        }
        return List.of();
    }

    @Override
    public void writeFields(JsonGenerator json) throws IOException {
        List<Branch> tree = tree(facets, metadata.categories());
        writeValueFacets(tree, json);
        writeRangeFacets(json);
        JsonFields.objects(json, "categoryTreeFilter", tree);
    }

    private void writeValueFacets(List<Branch> tree, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("valueFacets");
        for (Facet facet : facets) {
            if (facet instanceof Facet.Range) {
                continue;
            }
            FacetConfig config = navigation.configOf(facet);
            begin(config.parameter(), facet, json);
            json.writeArrayFieldStart("values");
            if (facet instanceof Facet.Terms terms) {
                for (Facet.Value value : config.listsCommonestSizes() ? terms.asSizes() : terms.values()) {
                    json.writeStartObject();
                    json.writeStringField("value", value.value().asText());
                    json.writeNumberField("doc_count", value.count());
                    json.writeEndObject();
                }
            } else {
                writeNodeCounts(tree, json);
            }
            json.writeEndArray();
            writeActiveValue(navigation.filterOf(facet), json);
            end(config.parameter(), config.multiValued(), json);
        }
        json.writeEndArray();
    }

    /** Where the request sets no bound, {@code activeMin} and {@code activeMax} are the extremes of the hits. */
    private void writeRangeFacets(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("rangeFacets");
        for (Facet facet : facets) {
            if (facet instanceof Facet.Range range) {
                String parameter = navigation.configOf(facet).parameter();
                boolean isPrice = range.key().equals(FacetConfig.PRICE.field());
                begin(isPrice ? metadata.priceFacetName() : parameter, facet, json);
                writeBound("min", range.min(), isPrice, json);
                writeBound("max", range.max(), isPrice, json);
                writeBound("activeMin", range.from() == null ? range.min() : range.from(), isPrice, json);
                writeBound("activeMax", range.to() == null ? range.max() : range.to(), isPrice, json);
                end(parameter, false, json);
            }
        }
        json.writeEndArray();
    }

    private static void writeNodeCounts(List<Branch> branches, JsonGenerator json) throws IOException {
        for (Branch branch : branches) {
            json.writeStartObject();
            json.writeNumberField("value", branch.node().id());
            json.writeNumberField("doc_count", branch.category().count());
            json.writeEndObject();
            writeNodeCounts(branch.children(), json);
        }
    }

    /** As it was sent: a list if it had brackets, and else a string. */
    private static void writeActiveValue(@Nullable FilterParameter filter, JsonGenerator json) throws IOException {
        if (filter != null && filter.isList) {
            JsonFields.strings(json, "activeValue", filter.values);
        } else {
            json.writeStringField("activeValue", filter == null ? null : filter.values.getFirst());
        }
    }

    private static void writeBound(String name, @Nullable JsonNode bound, boolean isPrice, JsonGenerator json)
            throws IOException {
        if (bound == null || isPrice) {
            json.writeNumberField(name, bound == null ? 0 : ProductSummary.cents(bound.doubleValue()));
        } else {
            JsonFields.scalar(json, name, bound);
        }
    }

    private static void begin(String name, Facet facet, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", name);
        json.writeStringField("localizedName", facet.name());
        json.writeNullField("docCount");
    }

    private static void end(String parameter, boolean multiValued, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("config");
        json.writeStringField("parameterName", parameter);
        json.writeBooleanField("isMultiValued", multiValued);
        json.writeEndObject();
        json.writeEndObject();
    }
}
