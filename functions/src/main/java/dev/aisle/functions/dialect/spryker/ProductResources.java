package dev.aisle.functions.dialect.spryker;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.Availability;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.record.Variant;
import dev.aisle.engine.reply.HitVariant;
import dev.aisle.engine.reply.ProductHit;
import dev.aisle.engine.reply.Projection;
import dev.aisle.functions.http.Response;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The resources of one hit: its product as an abstract product, and the variants as concrete ones. For one thread. */
final class ProductResources {
    private static final List<String> ATTRIBUTES = List.of("brand", "color", "size", "material");

    private final CatalogMetadata glossary;
    private final Shown hit;
    private final List<Shown> variants = new ArrayList<>();

    /** What is written for one resource. */
    record Resource(IncludedType relation, String id, Response.Body attributes, List<Resource> related) {}

    /** All that the caller may see of a variant. */
    private record Shown(String id, ProductSummary offer, ObjectNode record, ObjectNode attributes) {
        static Shown of(Variant variant, Projection projection) throws IOException {
            ObjectNode record = projection.tree(variant);
            ObjectNode attributes = record.objectNode();
            if (record.get("custom_attributes") instanceof ObjectNode custom) {
                attributes.setAll(custom);
            }
            record.forEachEntry((name, value) -> {
                if (ATTRIBUTES.contains(name)
                        || (StandardField.named(name) == null && !name.equals("custom_attributes"))) {
                    attributes.set(name, value);
                }
            });
            return new Shown(variant.id(), ProductSummary.of(variant, projection.hidden()), record, attributes);
        }

        boolean isAvailable() {
            return !record.path("availability").asText().equals(Availability.OUT_OF_STOCK.name());
        }
    }

    ProductResources(ProductHit hit, CatalogMetadata glossary) throws IOException {
        this.glossary = glossary;
        this.hit = Shown.of(hit.variant(), hit.projection());
        for (HitVariant variant : Objects.requireNonNullElse(hit.variants(), List.<HitVariant>of())) {
            variants.add(Shown.of(variant.variant(), variant.projection()));
        }
    }

    /** The abstract product, with those of the wanted relations that hang from it. */
    Resource resource(Set<IncludedType> wanted) {
        return resource(IncludedType.ABSTRACT_PRODUCTS, hit.offer.abstractSku(), hit, wanted);
    }

    private Resource resource(IncludedType relation, String id, Shown shown, Set<IncludedType> wanted) {
        var related = new ArrayList<Resource>();
        for (IncludedType child : wanted) {
            if (child.parent == relation && child == IncludedType.CONCRETE_PRODUCTS) {
                variants.forEach(variant -> related.add(resource(child, variant.id, variant, wanted)));
            } else if (child.parent == relation) {
                related.add(resource(child, id, shown, wanted));
            }
        }
        return new Resource(relation, id, json -> write(relation, shown, json), related);
    }

    private void write(IncludedType relation, Shown shown, JsonGenerator json) throws IOException {
        switch (relation) {
            case ABSTRACT_PRODUCTS -> writeMembers(abstractProduct(), json);
            case CONCRETE_PRODUCTS ->
                writeMembers(
                        product(shown.id, shown, shown.attributes).put("productAbstractSku", hit.offer.abstractSku()),
                        json);
            case ABSTRACT_PRODUCT_PRICES, CONCRETE_PRODUCT_PRICES -> shown.offer.writePrices(glossary, json);
            case ABSTRACT_PRODUCT_IMAGE_SETS, CONCRETE_PRODUCT_IMAGE_SETS -> {
                json.writeArrayFieldStart("imageSets");
                json.writeStartObject();
                json.writeStringField("name", "default");
                shown.offer.writeImages(json);
                json.writeEndObject();
                json.writeEndArray();
            }
            case ABSTRACT_PRODUCT_AVAILABILITIES ->
                writeAvailability(variants.stream().anyMatch(Shown::isAvailable), json);
            case CONCRETE_PRODUCT_AVAILABILITIES -> writeAvailability(shown.isAvailable(), json);
        }
    }

    /** What all variants share is an attribute, and what they differ in a super attribute. */
    private ObjectNode abstractProduct() {
        Map<String, Set<JsonNode>> differing = differing();
        ObjectNode product =
                product(hit.offer.abstractSku(), hit, hit.attributes.deepCopy().remove(differing.keySet()));
        ObjectNode choices = product.putObject("superAttributes");
        differing.forEach((name, values) -> choices.putArray(name).addAll(values));
        differing.keySet().forEach(product.putArray("superAttributesDefinition")::add);
        ObjectNode map = product.putObject("attributeMap").set("super_attributes", choices);
        variants.stream().map(Shown::id).forEach(map.putArray("product_concrete_ids")::add);
        return product;
    }

    private Map<String, Set<JsonNode>> differing() {
        var values = new LinkedHashMap<String, Set<JsonNode>>();
        for (Shown variant : variants) {
            variant.attributes.forEachEntry((name, value) ->
                    values.computeIfAbsent(name, _ -> new LinkedHashSet<>()).add(value));
        }
        values.entrySet()
                .removeIf(attribute -> attribute.getValue().size() == 1
                        && variants.stream().allMatch(variant -> variant.attributes.has(attribute.getKey())));
        return values;
    }

    private static ObjectNode product(String sku, Shown shown, ObjectNode attributes) {
        ObjectNode product = Json.MAPPER
                .createObjectNode()
                .put("sku", sku)
                .put("name", shown.offer.name())
                .put("description", shown.record.path("description").textValue())
                .put("url", shown.offer.url());
        product.set("averageRating", shown.record.get("rating"));
        ObjectNode names = product.putObject("attributeNames");
        shown.attributes.forEachEntry((name, _) -> names.put(name, label(name)));
        return product.set("attributes", attributes);
    }

    private static String label(String name) {
        return name.isEmpty()
                ? name
                : Character.toUpperCase(name.charAt(0)) + name.substring(1).replace('_', ' ');
    }

    private static void writeAvailability(boolean available, JsonGenerator json) throws IOException {
        json.writeBooleanField("availability", available);
        json.writeNullField("quantity");
    }

    private static void writeMembers(ObjectNode members, JsonGenerator json) throws IOException {
        for (Map.Entry<String, JsonNode> member : members.properties()) {
            json.writeFieldName(member.getKey());
            json.writeRawValue(member.getValue().toString());
        }
    }
}
