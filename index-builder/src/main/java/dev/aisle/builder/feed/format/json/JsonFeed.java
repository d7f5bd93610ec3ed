package dev.aisle.builder.feed.format.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.aisle.builder.feed.format.shopify.ShopifyBulk;
import dev.aisle.builder.feed.format.shopify.ShopifyJson;
import dev.aisle.builder.feed.format.woocommerce.WooCommerceRest;
import dev.aisle.builder.feed.mapping.ColumnGuesser;
import dev.aisle.builder.feed.mapping.ColumnSetting;
import dev.aisle.builder.feed.mapping.IdAssigner;
import dev.aisle.builder.feed.mapping.MappedRow;
import dev.aisle.builder.feed.mapping.MappedRowParser;
import dev.aisle.builder.feed.mapping.MappingCache;
import dev.aisle.builder.feed.mapping.PersonalDataCheck;
import dev.aisle.builder.feed.record.FeedEntry;
import dev.aisle.builder.feed.record.FeedOptions;
import dev.aisle.builder.feed.record.FormatReader;
import dev.aisle.builder.feed.record.RowName;
import dev.aisle.builder.value.BadValueException;
import dev.aisle.engine.record.StandardField;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A feed in JSON of any layout.
 *
 * <p>If one of its first objects is a native record, the feed counts as native: its objects are parsed on every core
 * and kept as sent, and one without a {@code product_id} is bad. Otherwise they are mapped on the reading thread, in
 * order, because an object may need an id that no earlier one has taken.
 */
public final class JsonFeed implements FormatReader {
    private static final int OBJECTS_SAMPLED = 20;

    private final JsonObjects source;

    private final Deque<UnparsedObject> sampled = new ArrayDeque<>();
    private final ColumnSetting setting;
    private final JsonProducts products;
    private final MappingCache namings;
    private final MappedRowParser parser;
    private final IdAssigner ids;
    private final FeedOptions options;
    private final boolean isNative;
    private @Nullable JsonPlatform platform;
    private volatile boolean isShopify;
    private volatile boolean isWooCommerce;

    private JsonFeed(String feed, InputStream utf8, FeedOptions options) throws IOException {
        source = new JsonObjects(feed, utf8, null);

        this.options = options;
        setting = new ColumnSetting(options);
        products = new JsonProducts(setting);
        namings = new MappingCache(setting, ColumnGuesser::column);
        parser = new MappedRowParser(options);
        ids = new IdAssigner(options);
        var wrapper = new PersonalDataCheck(source.layout().outerKeys(), setting);
        if (wrapper.isOfOrders()) {
            wrapper.refuse(feed); // The array holds the items of an order.
        }
        isNative = sampleIsNative(feed);
    }

    /** Whether one of the first objects is a native record. Throws if one is an order or a customer. */
    private boolean sampleIsNative(String feed) throws IOException {
        for (int bytes = 0; sampled.size() < OBJECTS_SAMPLED && bytes < JsonLayout.BYTES; ) {
            UnparsedObject unparsed = source.next();
            if (unparsed == null) {
                break;
            }
            sampled.add(unparsed);
            bytes += unparsed.size();
            JsonNode object = readable(unparsed);
            platform = NativeRecords.isOne(object) ? null : JsonPlatform.of(object);
            if (platform != null) {
                break;
            }
            PersonalDataCheck.of(JsonProducts.unwrapped(object.deepCopy()), setting)
                    .refuse(feed);
            if (NativeRecords.isOne(object) && !isMapped(object)) {
                return true;
            }
        }
        return false;
    }

    /** Opens a file with this reader, or by a platform's page, or as Shopify's bulk results, whose lines are not products. */
    public static FormatReader open(String feed, InputStream utf8, FeedOptions options) throws IOException {
        var json = new JsonFeed(feed, utf8, options);
        if (json.platform != null) {
            return new JsonPlatformReader(json.platform, json::nextObject, options);
        }
        boolean isBulk = !json.isNative
                && json.source.layout().form() == JsonLayout.Form.LINES
                && !json.sampled.isEmpty()
                && ShopifyBulk.recognizes(readable(json.sampled.element()));
        return isBulk ? new BulkLines(json::nextObject, new ShopifyBulk(options)) : json;
    }

    private @Nullable UnparsedObject nextObject() throws IOException {
        return sampled.isEmpty() ? source.next() : sampled.remove();
    }

    private static JsonNode readable(UnparsedObject unparsed) {
        try {
            return unparsed.content().get();
        } catch (BadValueException _) {
            return MissingNode.getInstance(); // Reported when its turn comes.
        }
    }

    private boolean isMapped(JsonNode object) {
        return !setting.isEmpty()
                && object.propertyStream().anyMatch(member -> setting.fieldOf(member.getKey()) != null);
    }

    @Override
    public @Nullable FeedEntry next() throws IOException {
        UnparsedObject unparsed = nextObject();
        if (unparsed == null) {
            return null;
        }
        FeedEntry entry = isNative
                ? FeedEntry.deferred(unparsed.size(), () -> entry(unparsed).parse())
                : entry(unparsed);
        return entry.asItem(unparsed.item(), () -> nameOf(JsonProducts.unwrapped(readable(unparsed))));
    }

    private RowName nameOf(JsonNode object) {
        List<String> keys = object.propertyStream().map(Map.Entry::getKey).toList();
        return namings.of(keys)
                .row(0, position -> object.path(keys.get(position)))
                .name();
    }

    private FeedEntry entry(UnparsedObject unparsed) {
        try {
            return entry(unparsed, unparsed.content().get());
        } catch (BadValueException e) {
            return new FeedEntry.Bad(unparsed.line(), "object", e.getMessage());
        }
    }

    private FeedEntry entry(UnparsedObject unparsed, JsonNode object) {
        if (isNative && !JsonProducts.hasVariants(object) && !isMapped(object)) {
            return FeedEntry.deferred(unparsed.size(), () -> NativeRecords.read(unparsed.line(), object, options));
        }
        JsonNode product = JsonProducts.unwrapped(object);
        if (ShopifyJson.recognizes(product)) {
            isShopify = true;
            return FeedEntry.deferred(unparsed.size(), () -> ShopifyJson.read(unparsed.line(), product, options));
        }
        if (WooCommerceRest.recognizes(product, isMapped(product))) {
            isWooCommerce = true;
            return FeedEntry.deferred(unparsed.size(), new WooCommerceRest(unparsed.line(), product, setting)::read);
        }
        List<MappedRow> variants = products.of(unparsed.line(), product);
        variants.stream().filter(JsonProducts::isProduct).forEach((isNative ? new IdAssigner(options) : ids)::assign);
        return parser.entry(
                variants,
                unparsed.size() + variants.stream().mapToInt(MappedRow::size).sum());
    }

    @Override
    public String format() {
        if (isShopify) {
            return "Shopify products.json";
        }
        if (isWooCommerce) {
            return "WooCommerce REST API";
        }
        return switch (source.layout().form()) {
            case LINES -> "JSON Lines";
            case OBJECTS -> "JSON objects";
            case ARRAY -> "JSON array";
        };
    }

    @Override
    public Map<String, String> columnUses() {
        return products.uses();
    }

    @Override
    public Set<StandardField> statedFields() {
        return isShopify ? PRICES : isWooCommerce ? PRICES_AND_STOCK : Set.of();
    }

    @Override
    public boolean isOwnShape() {
        return isNative;
    }
}
