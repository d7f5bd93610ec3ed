package dev.aisle.builder.feed.format.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.aisle.builder.feed.format.shopify.ShopifyJson;
import dev.aisle.builder.feed.mapping.ColumnSetting;
import dev.aisle.builder.feed.mapping.IdAssigner;
import dev.aisle.builder.feed.mapping.MappedRow;
import dev.aisle.builder.feed.mapping.MappedRowParser;
import dev.aisle.builder.feed.mapping.PersonalDataCheck;
import dev.aisle.builder.feed.record.FeedEntry;
import dev.aisle.builder.feed.record.FeedOptions;
import dev.aisle.builder.feed.record.FormatReader;
import dev.aisle.builder.value.BadValueException;
import dev.aisle.builder.value.Dates;
import dev.aisle.builder.value.Decimals;
import dev.aisle.builder.value.FieldParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A feed in JSON of any layout.
 *
 * <p>If one of its first objects is in Aisle's own shape, the feed is: its objects are parsed on every core and kept as
 * sent, and one without a {@code product_id} is bad. Otherwise they are parsed here, in order, because an object may
 * need an id that no earlier one has taken.
 */
public final class JsonFeed implements FormatReader {
    private static final int OBJECTS_SAMPLED = 20;

    private final JsonLayout opening;
    private final UnparsedObject.Source source;
    private final Deque<UnparsedObject> sampled = new ArrayDeque<>();
    private final ColumnSetting setting;
    private final JsonProducts drafts;
    private final MappedRowParser finisher;
    private final IdAssigner ids = new IdAssigner();
    private final FeedOptions options;
    private final boolean isInOwnShape;
    private volatile boolean isFromShopify;

    public JsonFeed(String feed, InputStream utf8, FeedOptions options) throws IOException {
        byte[] start = utf8.readNBytes(JsonLayout.BYTES);
        var content = new SequenceInputStream(new ByteArrayInputStream(start), utf8);
        opening = JsonLayout.of(start);
        source = opening.form() == JsonLayout.Form.LINES
                ? new JsonLines(feed, content)
                : new JsonDocument(feed, content, opening.wrapper());
        this.options = options;
        setting = new ColumnSetting(options);
        drafts = new JsonProducts(setting);
        finisher = new MappedRowParser(new FieldParser(Decimals.POINT, Dates.UNSETTLED, options.baseUrl()), Map.of());
        var wrapper = new PersonalDataCheck(opening.outerKeys(), setting);
        if (wrapper.isOfOrders()) {
            wrapper.refuse(feed); // The array holds the items of an order.
        }
        isInOwnShape = sampleShowsOwnShape(feed);
    }

    /** Throws if one of the first objects is an order or a customer. */
    private boolean sampleShowsOwnShape(String feed) throws IOException {
        for (int bytes = 0; sampled.size() < OBJECTS_SAMPLED && bytes < JsonLayout.BYTES; ) {
            UnparsedObject piece = source.next();
            if (piece == null) {
                break;
            }
            sampled.add(piece);
            bytes += piece.size();
            JsonNode object = readable(piece);
            PersonalDataCheck.of(JsonProducts.opened(object.deepCopy()), setting)
                    .refuse(feed);
            if (NativeRecords.isOne(object) && !isMapped(object)) {
                return true;
            }
        }
        return false;
    }

    private static JsonNode readable(UnparsedObject piece) {
        try {
            return piece.content().read();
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
        UnparsedObject piece = sampled.isEmpty() ? source.next() : sampled.remove();
        if (piece == null) {
            return null;
        }
        return isInOwnShape ? FeedEntry.later(piece.size(), () -> row(piece).parse()) : row(piece);
    }

    private FeedEntry row(UnparsedObject piece) {
        try {
            return row(piece, piece.content().read());
        } catch (BadValueException e) {
            return new FeedEntry.Bad(piece.line(), "object", String.valueOf(e.getMessage()));
        }
    }

    private FeedEntry row(UnparsedObject piece, JsonNode object) {
        if (isInOwnShape && !JsonProducts.hasVariants(object) && !isMapped(object)) {
            return FeedEntry.later(piece.size(), () -> NativeRecords.read(piece.line(), object));
        }
        JsonNode product = JsonProducts.opened(object);
        if (ShopifyJson.recognizes(product)) {
            isFromShopify = true;
            return FeedEntry.later(piece.size(), () -> ShopifyJson.records(piece.line(), product, options));
        }
        List<MappedRow> variants = drafts.of(piece.line(), product);
        variants.stream().filter(JsonProducts::isProduct).forEach((isInOwnShape ? new IdAssigner() : ids)::assign);
        return finisher.later(
                variants,
                piece.size() + variants.stream().mapToInt(MappedRow::size).sum());
    }

    @Override
    public String format() {
        if (isFromShopify) {
            return "Shopify products.json";
        }
        return switch (opening.form()) {
            case LINES -> "JSON Lines";
            case OBJECTS -> "JSON objects";
            case ARRAY -> "JSON array";
        };
    }

    @Override
    public Map<String, String> mapping() {
        return drafts.mapping();
    }

    /** The stream is the caller's to close. */
    @Override
    public void close() {}
}
