package dev.aisle.builder.feed.format.woocommerce;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.aisle.builder.feed.mapping.ColumnSetting;
import dev.aisle.builder.feed.record.CostNames;
import dev.aisle.builder.feed.record.FeedEntry;
import dev.aisle.builder.feed.record.ProductRecords;
import dev.aisle.builder.feed.record.RecordBuilder;
import dev.aisle.builder.value.BadValueException;
import dev.aisle.builder.value.CurrencyMark;
import dev.aisle.builder.value.Dates;
import dev.aisle.builder.value.Decimals;
import dev.aisle.builder.value.FieldParser;
import dev.aisle.builder.value.Html;
import dev.aisle.builder.value.Identifiers;
import dev.aisle.builder.value.Stock;
import dev.aisle.engine.record.Availability;
import dev.aisle.engine.record.StandardField;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A product as WooCommerce's REST API gives it. It reads only the members that it names, so that downloads, purchase notes
 * and plugins' data stay out.
 *
 * <p>A source's feed adds what takes further requests: {@code variations} holds objects in place of ids, each category has
 * a {@link #PATH} of names, and {@code currency} is the shop's.
 */
public record WooCommerceRest(long line, JsonNode product, ColumnSetting setting) {
    /** The member that marks a product of a source's feed, and holds {@link #VERSION}. */
    public static final String MARK = "woocommerce_feed";

    public static final int VERSION = 1;
    public static final String PATH = "path";

    private static final FieldParser PARSER = new FieldParser(Decimals.POINT, Dates.WITHOUT_CONTEXT, null);

    /** A saved reply is left to the reader of any JSON if the {@code columns} setting maps one of its members. */
    public static boolean recognizes(JsonNode product, boolean isMapped) {
        return product.has(MARK)
                || (!isMapped
                        && Stream.of("catalog_visibility", "id", "name", "type").allMatch(product::hasNonNull)
                        && !product.has(StandardField.PRODUCT_ID.key())
                        && !product.has("variants")
                        && WooValues.kind(text(product, "type")) != WooValues.Kind.VARIATION);
    }

    /** Whether a custom field of this key may become part of a record. */
    public static boolean mayRead(String metaKey) {
        return WooValues.isOwnMeta(metaKey) || CostNames.isNamedBy(metaKey);
    }

    /** Why shoppers do not find a product or a variation, or null if they do. */
    public static @Nullable String whyHidden(JsonNode product) {
        String published = switch (text(product, "status")) {
            case "", "publish" -> "1";
            case "private", "trash" -> "0";
            default -> "-1";
        };
        String hidden = WooValues.whyHidden(published, text(product, "catalog_visibility"));
        return hidden == null && !text(product, "post_password").isEmpty() ? "password-protected" : hidden;
    }

    /** Makes the product's records. Called on any thread. */
    public List<FeedEntry.Outcome> read() {
        return ProductRecords.of(line, Decimals.POINT, this::read);
    }

    private void read(ProductRecords records) {
        if (product.path(MARK).asInt(VERSION) != VERSION) {
            throw new BadValueException("was written by another release of Aisle; pull the shop again");
        }
        List<JsonNode> variations =
                list(product, "variations").filter(JsonNode::isObject).toList();
        String hidden = whyHidden(product);
        if (hidden != null) {
            (variations.isEmpty() ? List.of(product) : variations).forEach(_ -> records.leaveOut(line, hidden));
            return;
        }
        RecordBuilder shared = product(!variations.isEmpty(), records.newRecord(line));
        if (variations.isEmpty()) {
            records.add(line, () -> offer(product, text(product, "sku"), shared));
        }
        for (JsonNode variation : variations) {
            String disabled = whyHidden(variation);
            if (disabled == null) {
                records.add(line, text(variation, "sku"), () -> variation(variation, shared.variant(line)));
            } else {
                records.leaveOut(line, disabled);
            }
        }
        CurrencyMark.ofMember(product).ifPresent(records::pricedIn);
    }

    private RecordBuilder product(boolean hasVariations, RecordBuilder record) {
        new WooProduct(
                        id(product),
                        Html.text(text(product, "name")),
                        RenderedText.ofParagraphs(text(product, "description")),
                        RenderedText.ofTypography(text(product, "short_description")),
                        list(product, "categories")
                                .map(term -> names(term.has(PATH) ? list(term, PATH) : Stream.of(term)))
                                .filter(path -> !path.isEmpty())
                                .distinct()
                                .toList(),
                        names(list(product, "tags")),
                        names(list(product, "brands")).stream().findFirst().orElse(""),
                        text(product, "permalink"),
                        list(product, "attributes")
                                .map(attribute -> property(attribute, hasVariations))
                                .toList())
                .fill(record);
        record.put(StandardField.COVER_IMAGE, text(product.path("images").path(0), "src"));
        putInheritable(product, record);
        record.warnIfBad(() -> {
            record.put(StandardField.RATING, positive("average_rating"));
            record.put(StandardField.POPULARITY, positive("total_sales"));
        });
        String created = text(product, "date_created_gmt");
        record.putOptional(
                StandardField.CREATED_AT,
                "date_created",
                created.isEmpty() ? text(product, "date_created") : created.replaceFirst("Z?$", "Z"),
                Dates.WITHOUT_CONTEXT::parse);
        return record;
    }

    /** A saved reply has only the ids of its variations, and shoppers still choose by their attributes. */
    private WooProduct.Property property(JsonNode attribute, boolean hasVariations) {
        boolean isChosen = attribute.path("variation").asBoolean()
                && (hasVariations || !product.path("variations").isEmpty());
        return new WooProduct.Property(
                name(attribute),
                names(list(attribute, "options")).stream().distinct().toList(),
                isChosen || attribute.path("visible").asBoolean(true));
    }

    private RecordBuilder variation(JsonNode variation, RecordBuilder record) {
        WooProduct.fillVariation(
                list(variation, "attributes")
                        .map(option -> Map.entry(name(option), Html.text(text(option, "option"))))
                        .toList(),
                RenderedText.ofTypography(text(variation, "description")),
                record);
        record.put(StandardField.URL, text(variation, "permalink"));
        record.put(StandardField.COVER_IMAGE, text(variation.path("image"), "src"));
        putInheritable(variation, record);
        // The API gives a variation that has no SKU its parent's.
        String sku = text(variation, "sku");
        return offer(variation, sku.equals(text(product, "sku")) ? "" : sku, record);
    }

    /** {@code price} is what the cart charges. WooCommerce changes it when a scheduled sale begins or ends. */
    private static RecordBuilder offer(JsonNode offer, String sku, RecordBuilder record) {
        BigDecimal regular = number(offer, "regular_price");
        BigDecimal paid = number(offer, "price");
        if (!offer.has("price") && offer.path("on_sale").asBoolean(true)) {
            paid = number(offer, "sale_price");
        }
        record.put(StandardField.PRODUCT_ID, id(offer));
        record.prices(paid == null ? regular : paid, regular);
        record.putOptional(StandardField.SKU, "sku", sku, Identifiers::clean);
        record.putOptional(
                StandardField.GTIN, "global_unique_id", text(offer, "global_unique_id"), Identifiers::barcode);
        return record;
    }

    private void putInheritable(JsonNode owner, RecordBuilder record) {
        record.availability(availability(owner));
        JsonNode cost = owner.at("/cost_of_goods_sold/values/0/defined_value");
        if (cost.asDouble() > 0) {
            record.attribute("Cost of goods", cost.asText());
        }
        list(owner, "meta_data")
                .filter(meta ->
                        mayRead(text(meta, "key")) && !text(meta, "value").isEmpty())
                .forEach(meta -> putMeta(text(meta, "key"), Html.text(text(meta, "value")), record));
    }

    /**
     * The API gives every custom field, licence keys and all, and WordPress shows none of them to shoppers. So one is read
     * only if it is a cost, which is private, or if the setting maps the column that the export has for it.
     */
    private void putMeta(String key, String value, RecordBuilder record) {
        String column = "Meta: " + key;
        String field = setting.fieldOf(column);
        if (field == null) {
            record.attribute(key, CostNames.isNamedBy(key) ? value : "");
        } else if (!field.equals(ColumnSetting.IGNORED)) {
            StandardField standard = StandardField.named(field);
            record.warnIfBad(() -> record.set(
                    field,
                    standard == null
                            ? TextNode.valueOf(value)
                            : BadValueException.inColumn(column, () -> PARSER.parse(standard, value))));
        }
    }

    /** The status already takes in the count, the parent's count and backorders. Version 2 has only {@code in_stock}. */
    private static @Nullable Availability availability(JsonNode owner) {
        String status = text(owner, "stock_status");
        if (status.equals("onbackorder")) {
            return Availability.PRE_ORDER;
        }
        Availability stated = Stock.parse(status.isEmpty() ? text(owner, "in_stock") : status);
        return stated != null
                ? stated
                : WooValues.availability("", text(owner, "stock_quantity"), text(owner, "backorders"));
    }

    private @Nullable BigDecimal positive(String name) {
        BigDecimal number = number(product, name);
        return number == null || number.signum() <= 0 ? null : number;
    }

    private static @Nullable BigDecimal number(JsonNode owner, String name) {
        String text = text(owner, name);
        return text.isEmpty() ? null : BadValueException.inColumn(name, () -> Decimals.POINT.parse(text));
    }

    private static String id(JsonNode owner) {
        String id = text(owner, "id");
        if (id.isEmpty()) {
            throw new BadValueException("has no id; save the API's reply with the ids of products and variations");
        }
        return id;
    }

    private static List<String> names(Stream<JsonNode> terms) {
        return terms.map(WooCommerceRest::name).filter(name -> !name.isEmpty()).toList();
    }

    /** The name of a term or an attribute, which may also be given as bare text. */
    private static String name(JsonNode term) {
        return Html.text(term.isObject() ? text(term, "name") : term.asText("")).strip();
    }

    /** PHP writes a list with a gap as an object, whose values serve as well. */
    private static Stream<JsonNode> list(JsonNode owner, String name) {
        return owner.path(name).valueStream();
    }

    private static String text(JsonNode owner, String name) {
        return owner.path(name).asText("").strip();
    }
}
