package dev.aisle.builder.feed.format.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.builder.feed.mapping.ColumnGuesser;
import dev.aisle.builder.feed.mapping.ColumnRole;
import dev.aisle.builder.feed.mapping.ColumnSetting;
import dev.aisle.builder.feed.mapping.HiddenAttributes;
import dev.aisle.builder.feed.mapping.IdAssigner;
import dev.aisle.builder.feed.mapping.MappedColumn;
import dev.aisle.builder.feed.mapping.MappedRow;
import dev.aisle.builder.feed.mapping.MappingCache;
import dev.aisle.builder.feed.record.AttributeNames;
import dev.aisle.builder.feed.record.CostNames;
import dev.aisle.builder.value.BadValueException;
import dev.aisle.engine.record.StandardField;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Maps the variants of a product object that is nested, or whose keys are not Aisle's. Thread-safe. */
final class JsonProducts {
    private static final List<String> VARIANT_KEYS = List.of("variants", "variations", "skus", "children");
    private static final List<String> ENVELOPES = List.of("_source", "node", "product", "fields");
    private static final String PRODUCT_ID = StandardField.PRODUCT_ID.key();

    private static final int MOST_BYTES_A_PRODUCT = 16 << 20;
    private static final int BYTES_A_RECORD = 200;

    private final ColumnSetting setting;
    private final MappingCache mappings;
    private final Set<String> secretsMet = new ConcurrentSkipListSet<>();

    JsonProducts(ColumnSetting setting) {
        this.setting = setting;
        mappings = new MappingCache(setting, JsonProducts::column);
    }

    /** An unknown key stays a top-level field, unless its name marks it as private or is that of a standard field. */
    private static MappedColumn column(String key) {
        MappedColumn column = ColumnGuesser.column(key);
        boolean stays =
                StandardField.named(key) == null && !CostNames.isNamedBy(key) && !HiddenAttributes.isNamedBy(key);
        return stays ? new MappedColumn(key, column.role(), column.rank(), key) : column;
    }

    /** Whether an array under this key is part of one product, and so not a catalog. */
    static boolean isKeyOfProduct(String key) {
        return VARIANT_KEYS.contains(key) || ColumnGuesser.column(key).role() != ColumnRole.ATTRIBUTE;
    }

    /** Whether the row looks enough like a product to get an id. A name is not enough: any object may have one. */
    static boolean isProduct(MappedRow row) {
        return row.hasPrice()
                || Stream.of(
                                ColumnRole.ID,
                                ColumnRole.SKU,
                                ColumnRole.GTIN,
                                ColumnRole.GROUP,
                                ColumnRole.BRAND,
                                ColumnRole.IMAGE,
                                ColumnRole.CATEGORY,
                                ColumnRole.CATEGORIES)
                        .anyMatch(row::has);
    }

    static boolean hasVariants(JsonNode product) {
        return variantsKey(product) != null;
    }

    private static @Nullable String variantsKey(JsonNode product) {
        // In an object with a product_id, only "variants" holds variants. The other keys are attributes.
        for (String key : product.has(PRODUCT_ID) ? VARIANT_KEYS.subList(0, 1) : VARIANT_KEYS) {
            if (list(product.path(key)).path(0).isObject()) {
                return key;
            }
        }
        return null;
    }

    /** GraphQL wraps a list in a connection. */
    private static JsonNode list(JsonNode value) {
        return value.isObject() ? value.path(value.has("edges") ? "edges" : "nodes") : value;
    }

    /** The product inside a search hit, a GraphQL edge or such, or else the object itself. */
    static JsonNode unwrapped(JsonNode object) {
        for (String key : ENVELOPES) {
            if (object.path(key) instanceof ObjectNode inner && (object.size() == 1 || isEnvelope(object, key))) {
                JsonNode id = object.path(object.has("_id") ? "_id" : "id");
                if (id.isValueNode()) {
                    inner.putIfAbsent("id", id);
                }
                return inner;
            }
        }
        return object;
    }

    private static boolean isEnvelope(JsonNode object, String key) {
        return key.equals("_source")
                || object.has("cursor")
                || (key.equals("fields") && object.size() <= 3 && !object.has("name") && !object.has("title"));
    }

    /**
     * The variants, with all that they inherit. They may still lack ids. Throws a {@link BadValueException} if they are
     * too large.
     */
    List<MappedRow> of(long line, JsonNode product) {
        String variantsKey = variantsKey(product);
        MappedRow parent = row(
                line,
                product,
                key -> key.equals(variantsKey)
                        || (VARIANT_KEYS.contains(key)
                                && product.path(key).isArray()
                                && product.path(key).isEmpty()));
        if (variantsKey == null) {
            return List.of(parent);
        }
        requireRoom(product, variantsKey, list(product.path(variantsKey)).size());
        String group = IdAssigner.ofProduct(parent);
        List<MappedRow> variants = new ArrayList<>();
        for (JsonNode element : list(product.path(variantsKey))) {
            JsonNode variant = unwrapped(element);
            MappedRow row = row(line, variant, key -> isParentsId(key, variant, parent));
            row.inherit(parent);
            if (!group.isEmpty()) {
                row.set(ColumnRole.GROUP, group);
            }
            variants.add(row);
        }
        return variants;
    }

    /** Limits the total size of the variants. Each copies what it inherits, so a small object can expand enormously. */
    static void requireRoom(JsonNode product, String variantsKey, int variants) {
        long inherited = product.propertyStream()
                .filter(member -> !member.getKey().equals(variantsKey))
                .mapToLong(member ->
                        member.getKey().length() + member.getValue().toString().length())
                .sum();
        if ((inherited + BYTES_A_RECORD) * variants > MOST_BYTES_A_PRODUCT) {
            throw new BadValueException(
                    "the variants, with what they inherit, are over the limit of 16 MiB; split the product");
        }
    }

    private static boolean isParentsId(String key, JsonNode variant, MappedRow parent) {
        return (key.equals(PRODUCT_ID) || key.equals("productId"))
                && variant.path(key).asText().equals(parent.text(ColumnRole.ID));
    }

    private MappedRow row(long line, JsonNode object, Predicate<String> isConsumed) {
        JsonNode attributes = object.path(AttributeNames.PARENT);
        List<String> keys = object.propertyStream()
                .map(Map.Entry::getKey)
                .filter(key -> !isWithheld(object, key))
                .filter(key -> !isConsumed.test(key) && !(key.equals(AttributeNames.PARENT) && attributes.isObject()))
                .toList();
        MappedRow row = mappings.of(keys).row(line, position -> object.path(keys.get(position)));
        if (WooCommerceJson.isHidden(object)) {
            row.set(ColumnRole.HIDDEN, "yes");
        }
        if (setting.isEmpty()
                || keys.stream().map(setting::fieldOf).noneMatch(StandardField.CATEGORIES.key()::equals)) {
            AlgoliaRecords.addCategories(object, row);
        }
        AlgoliaRecords.addDiscount(object, row);
        for (Map.Entry<String, JsonNode> attribute : attributes.properties()) {
            String name = attribute.getKey();
            String field = CostNames.isNamedBy(name) ? AttributeNames.of(name) : AttributeNames.PREFIX + name;
            row.add(new MappedColumn(name, ColumnRole.ATTRIBUTE, 0, field), attribute.getValue());
        }
        return row;
    }

    private boolean isWithheld(JsonNode object, String key) {
        boolean isWithheld = WooCommerceJson.isSecret(object, key) && setting.fieldOf(key) == null;
        if (isWithheld) {
            secretsMet.add(key);
        }
        return isWithheld;
    }

    Map<String, String> uses() {
        Map<String, String> uses = mappings.uses();
        secretsMet.forEach(key -> uses.putIfAbsent(key, ColumnSetting.IGNORED));
        return uses;
    }
}
