package dev.aisle.functions.dialect.shopify;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.analysis.PlainText;
import dev.aisle.engine.record.FieldPatterns;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.reply.Completion;
import dev.aisle.engine.reply.Markup;
import dev.aisle.engine.reply.ProductHit;
import dev.aisle.engine.reply.Projection;
import dev.aisle.engine.reply.Reply;
import java.io.IOException;
import java.util.BitSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the resources other than products, and the parts that all share. */
final class ResourceJson {
    /** The fields that resources are made from. A record's other attributes, which may be large, are not parsed. */
    static final FieldPatterns SHOWN = new FieldPatterns(Stream.concat(
                    StandardField.keys().stream(),
                    Stream.of("author", ShopLinks.OWN_PRODUCT_ID, ShopLinks.OWN_VARIANT_ID))
            .toList());

    private ResourceJson() {}

    static Reply query(Completion query, ShopLinks links) {
        return json -> {
            json.writeStringField("text", query.text());
            json.writeStringField("styled_text", Markup.inverted(query.markup(), "span"));
            json.writeStringField("url", links.toSearch(query.text()));
        };
    }

    static Reply collection(Completion category, ShopLinks links) {
        return json -> {
            String handle = ShopLinks.slug(category.text());
            json.writeNumberField("id", ShopLinks.number(category.text()));
            json.writeStringField("title", category.text());
            json.writeStringField("handle", handle);
            json.writeStringField("url", links.to("collections", handle));
            json.writeStringField("body", "");
            json.writeNullField("published_at");
            writeFeaturedImage(null, category.text(), json);
        };
    }

    /** A page or an article. */
    static Reply document(ResourceType type, ProductHit hit, ShopLinks links) {
        return json -> {
            JsonNode record = new Projection(SHOWN, hit.projection().hidden()).tree(hit.variant());
            writeHeading(record, json);
            json.writeStringField("url", links.of(record, type == ResourceType.PAGE ? "pages" : "blogs/news"));
            json.writeStringField("author", record.path("author").textValue());
            json.writeStringField(
                    "published_at", record.path(StandardField.CREATED_AT.key()).textValue());
            if (type == ResourceType.ARTICLE) {
                json.writeStringField("summary_html", "");
                writeTags(record, json);
                writeImages(record, json);
            }
        };
    }

    static void writeHeading(JsonNode record, JsonGenerator json) throws IOException {
        json.writeNumberField(
                "id", ShopLinks.number(ShopLinks.ownId(record, ShopLinks.OWN_PRODUCT_ID, ShopLinks.productId(record))));
        json.writeStringField("title", record.path(StandardField.TITLE.key()).asText(""));
        json.writeStringField("handle", ShopLinks.handle(record));
        json.writeStringField(
                "body", html(record.path(StandardField.DESCRIPTION.key()).asText("")));
    }

    static void writeTags(JsonNode record, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("tags");
        for (JsonNode tag : record.path(StandardField.TAGS.key())) {
            json.writeString(tag.asText());
        }
        json.writeEndArray();
    }

    static void writeImages(JsonNode record, JsonGenerator json) throws IOException {
        String url = record.path(StandardField.COVER_IMAGE.key()).textValue();
        json.writeStringField("image", url);
        writeFeaturedImage(url, record.path(StandardField.TITLE.key()).asText(""), json);
    }

    /** Themes read this object's members without a null check, so it is always there. Records have no image sizes. */
    private static void writeFeaturedImage(@Nullable String url, String title, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("featured_image");
        json.writeStringField("url", url);
        json.writeStringField("alt", url == null ? null : title);
        json.writeNullField("width");
        json.writeNullField("height");
        json.writeNullField("aspect_ratio");
        json.writeEndObject();
    }

    /** A theme puts {@code body} into the page as it is, and a description is not known to be safe HTML. */
    private static String html(String description) {
        return description.indexOf('<') < 0 ? description : Markup.of(PlainText.ofProse(description), new BitSet(), "");
    }
}
