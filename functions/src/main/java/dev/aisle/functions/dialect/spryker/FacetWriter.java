package dev.aisle.functions.dialect.spryker;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.reply.Facet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the engine's facets as Spryker's three lists. */
record FacetWriter(List<Facet> facets, FacetedNavigation refinements, Storefront storefront) {
    /** A category that has hits, with its node. */
    record Branch(CategoryNodes.Node node, Facet.Value category, List<Branch> children) {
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

    void writeValueFacets(List<Branch> tree, JsonGenerator json) throws IOException {
        json.writeStartArray();
        for (Facet facet : facets) {
            if (facet instanceof Facet.Range) {
                continue;
            }
            FacetConfig dimension = refinements.dimensionOf(facet);
            begin(dimension.parameter(), facet, json);
            json.writeArrayFieldStart("values");
            if (facet instanceof Facet.Terms terms) {
                for (Facet.Value value : terms.values()) {
                    json.writeStartObject();
                    json.writeStringField("value", value.value().asText());
                    json.writeNumberField("doc_count", value.count());
                    json.writeEndObject();
                }
            } else {
                writeNodeCounts(tree, json);
            }
            json.writeEndArray();
            writeActiveValue(refinements.choiceOf(facet), json);
            end(dimension.parameter(), dimension.multiValued(), json);
        }
        json.writeEndArray();
    }

    /** An end that was not chosen is that of the hits. */
    void writeRangeFacets(JsonGenerator json) throws IOException {
        json.writeStartArray();
        for (Facet facet : facets) {
            if (facet instanceof Facet.Range range) {
                String parameter = refinements.dimensionOf(facet).parameter();
                boolean isPrice = range.key().equals(FacetConfig.PRICE.field());
                begin(isPrice ? storefront.priceFacetName() : parameter, facet, json);
                writeBound("min", range.min(), isPrice, json);
                writeBound("max", range.max(), isPrice, json);
                writeBound("activeMin", range.from() == null ? range.min() : range.from(), isPrice, json);
                writeBound("activeMax", range.to() == null ? range.max() : range.to(), isPrice, json);
                end(parameter, false, json);
            }
        }
        json.writeEndArray();
    }

    static void writeTree(List<Branch> branches, JsonGenerator json) throws IOException {
        json.writeStartArray();
        for (Branch branch : branches) {
            json.writeStartObject();
            json.writeNumberField("nodeId", branch.node().id);
            json.writeStringField("name", branch.category().value().asText());
            json.writeNumberField("docCount", branch.category().count());
            json.writeFieldName("children");
            writeTree(branch.children(), json);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeNodeCounts(List<Branch> branches, JsonGenerator json) throws IOException {
        for (Branch branch : branches) {
            json.writeStartObject();
            json.writeNumberField("value", branch.node().id);
            json.writeNumberField("doc_count", branch.category().count());
            json.writeEndObject();
            writeNodeCounts(branch.children(), json);
        }
    }

    /** As it was sent: a list if it had brackets, and else a string. */
    private static void writeActiveValue(@Nullable FilterParameter choice, JsonGenerator json) throws IOException {
        json.writeFieldName("activeValue");
        if (choice == null) {
            json.writeNull();
        } else if (choice.isList) {
            json.writeArray(choice.values.toArray(String[]::new), 0, choice.values.size());
        } else {
            json.writeString(choice.values.getFirst());
        }
    }

    private static void writeBound(String name, @Nullable JsonNode bound, boolean isPrice, JsonGenerator json)
            throws IOException {
        json.writeFieldName(name);
        if (bound == null) {
            json.writeNumber(0);
        } else if (isPrice) {
            json.writeNumber(ProductSummary.cents(bound.doubleValue()));
        } else if (bound.isNumber()) {
            json.writeNumber(bound.asText());
        } else {
            json.writeString(bound.asText());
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
