package dev.aisle.functions.dialect.spryker;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.record.Variant;
import dev.aisle.engine.reply.HitVariant;
import dev.aisle.engine.reply.JsonFields;
import dev.aisle.engine.reply.ProductHit;
import dev.aisle.engine.reply.Projection;
import dev.aisle.engine.reply.Reply;
import dev.aisle.functions.dialect.VendorReplies;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The resources of one hit: its product as an abstract product, and the variants as concrete ones. For one thread. */
final class ProductResources {
    private static final Set<StandardField> ATTRIBUTES =
            EnumSet.of(StandardField.BRAND, StandardField.COLOR, StandardField.SIZE, StandardField.MATERIAL);

    private final CatalogMetadata metadata;
    private final VisibleVariant hit;
    private final List<VisibleVariant> variants = new ArrayList<>();

    /** What is written for one resource. */
    record Resource(IncludedType relation, String id, Reply attributes, List<Resource> related) {}

    /** All that the caller may see of a variant. */
    private record VisibleVariant(String id, ProductSummary summary, ObjectNode record, ObjectNode attributes) {
        static VisibleVariant of(Variant variant, Projection projection) throws IOException {
            ObjectNode record = projection.tree(variant);
            ObjectNode attributes = record.objectNode();
            if (record.get(StandardField.CUSTOM_ATTRIBUTES) instanceof ObjectNode custom) {
                attributes.setAll(custom);
            }
            record.forEachEntry((name, value) -> {
                StandardField standard = StandardField.named(name);
                if (standard == null ? !name.equals(StandardField.CUSTOM_ATTRIBUTES) : ATTRIBUTES.contains(standard)) {
                    attributes.set(name, value);
                }
            });
            return new VisibleVariant(
                    variant.id(), ProductSummary.of(variant, projection.hidden()), record, attributes);
        }
    }

    ProductResources(ProductHit hit, CatalogMetadata metadata) throws IOException {
        this.metadata = metadata;
        this.hit = VisibleVariant.of(hit.variant(), hit.projection());
        for (HitVariant variant : Objects.requireNonNullElse(hit.variants(), List.<HitVariant>of())) {
            variants.add(VisibleVariant.of(variant.variant(), variant.projection()));
        }
    }

    /** The abstract product, with its related resources of the wanted types. */
    Resource resource(Set<IncludedType> wanted) {
        return resource(IncludedType.ABSTRACT_PRODUCTS, hit.summary.abstractSku(), hit, wanted);
    }

    private Resource resource(IncludedType relation, String id, VisibleVariant shown, Set<IncludedType> wanted) {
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

    private void write(IncludedType relation, VisibleVariant shown, JsonGenerator json) throws IOException {
        switch (relation) {
            case ABSTRACT_PRODUCTS -> JsonFields.members(abstractProduct()).writeFields(json);
            case CONCRETE_PRODUCTS -> {
                ObjectNode product = product(shown.id, shown, shown.attributes);
                JsonFields.members(product.put("productAbstractSku", hit.summary.abstractSku()))
                        .writeFields(json);
            }
            case ABSTRACT_PRODUCT_PRICES, CONCRETE_PRODUCT_PRICES -> shown.summary.writePrices(metadata, json);
            case ABSTRACT_PRODUCT_IMAGE_SETS, CONCRETE_PRODUCT_IMAGE_SETS -> {
                json.writeArrayFieldStart("imageSets");
                json.writeStartObject();
                json.writeStringField("name", "default");
                shown.summary.writeImages(json);
                json.writeEndObject();
                json.writeEndArray();
            }
            case ABSTRACT_PRODUCT_AVAILABILITIES ->
                writeAvailability(
                        variants.stream().map(VisibleVariant::record).anyMatch(VendorReplies::isAvailable), json);
            case CONCRETE_PRODUCT_AVAILABILITIES -> writeAvailability(VendorReplies.isAvailable(shown.record), json);
        }
    }

    /** An attribute in which the variants differ, such as the size, is what Spryker calls a super attribute. */
    private ObjectNode abstractProduct() {
        Map<String, Set<JsonNode>> differing = differing();
        ObjectNode product = product(
                hit.summary.abstractSku(), hit, hit.attributes.deepCopy().remove(differing.keySet()));
        ObjectNode choices = product.putObject("superAttributes");
        differing.forEach((name, values) -> choices.putArray(name).addAll(values));
        differing.keySet().forEach(product.putArray("superAttributesDefinition")::add);
        ObjectNode map = product.putObject("attributeMap").set("super_attributes", choices);
        variants.stream().map(VisibleVariant::id).forEach(map.putArray("product_concrete_ids")::add);
        return product;
    }

    private Map<String, Set<JsonNode>> differing() {
        var values = new LinkedHashMap<String, Set<JsonNode>>();
        for (VisibleVariant variant : variants) {
            variant.attributes.forEachEntry((name, value) ->
                    values.computeIfAbsent(name, _ -> new LinkedHashSet<>()).add(value));
        }
        values.entrySet()
                .removeIf(attribute -> attribute.getValue().size() == 1
                        && variants.stream().allMatch(variant -> variant.attributes.has(attribute.getKey())));
        return values;
    }

    private static ObjectNode product(String sku, VisibleVariant shown, ObjectNode attributes) {
        String description = shown.record.path(StandardField.DESCRIPTION.key()).textValue();
        ObjectNode product = attributes.objectNode().put("sku", sku).put("name", shown.summary.name());
        product.put("description", description).put("url", shown.summary.url());
        product.set("averageRating", shown.record.get(StandardField.RATING.key()));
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
}
