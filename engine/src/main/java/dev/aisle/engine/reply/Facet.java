package dev.aisle.engine.reply;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.analysis.SizeOrder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The counts of one field. */
public sealed interface Facet extends Reply {
    /** The field, as it was asked for. */
    String key();

    /** What to show for the field. */
    String name();

    /** One value, and how many products selecting it would give. */
    record Value(JsonNode value, int count, boolean selected) implements Reply {
        @Override
        public void writeFields(JsonGenerator json) throws IOException {
            JsonFields.scalar(json, "value", value);
            json.writeNumberField("count", count);
            json.writeBooleanField("selected", selected);
        }
    }

    /** The products with a value from {@code from} up to but without {@code to}. */
    record Bucket(@Nullable JsonNode from, @Nullable JsonNode to, int count) implements Reply {
        @Override
        public void writeFields(JsonGenerator json) throws IOException {
            JsonFields.scalar(json, "from", from);
            JsonFields.scalar(json, "to", to);
            json.writeNumberField("count", count);
        }
    }

    /** A category, and its commonest subcategories. */
    record Node(Value category, List<Node> children) implements Reply {
        @Override
        public void writeFields(JsonGenerator json) throws IOException {
            category.writeFields(json);
            JsonFields.objects(json, "children", children);
        }
    }

    /** Statistics of a field's numeric values, each weighted by its count. */
    record Stats(JsonNode min, JsonNode max, double avg, double sum) implements Reply {
        @Override
        public void writeFields(JsonGenerator json) throws IOException {
            JsonFields.scalar(json, "min", min);
            JsonFields.scalar(json, "max", max);
            json.writeNumberField("avg", avg);
            json.writeNumberField("sum", sum);
        }
    }

    /**
     * A field's commonest or first values.
     *
     * @param more whether the facet's size left values out
     * @param stats null unless asked for, and some match has a number
     */
    record Terms(
            String key,
            String name,
            List<Value> values,
            boolean more,
            @Nullable Stats stats) implements Facet {
        /** The same values from small to large, for a dialect that lists the commonest sizes. */
        public List<Value> asSizes() {
            List<Map.Entry<SizeOrder, Value>> sizes = new ArrayList<>(values.size());
            values.forEach(
                    value -> sizes.add(Map.entry(SizeOrder.of(value.value().asText()), value)));
            sizes.sort(Map.Entry.comparingByKey());
            List<Value> ordered = new ArrayList<>(values.size());
            sizes.forEach(size -> ordered.add(size.getValue()));
            return ordered;
        }

        @Override
        public void writeFields(JsonGenerator json) throws IOException {
            writeHeading(this, "term", json);
            JsonFields.objects(json, "values", values);
            writeMore(more, json);
            JsonFields.object(json, "stats", stats);
        }
    }

    /** The least and greatest value, if any match has one; the selected bounds; and the buckets that were asked for. */
    record Range(
            String key,
            String name,
            @Nullable JsonNode min,
            @Nullable JsonNode max,
            @Nullable JsonNode from,
            @Nullable JsonNode to,
            List<Bucket> ranges)
            implements Facet {
        @Override
        public void writeFields(JsonGenerator json) throws IOException {
            writeHeading(this, "range", json);
            JsonFields.scalar(json, "min", min);
            JsonFields.scalar(json, "max", max);
            JsonFields.scalar(json, "from", from);
            JsonFields.scalar(json, "to", to);
            JsonFields.objects(json, "ranges", ranges.isEmpty() ? null : ranges);
        }
    }

    /** The commonest top-level categories. {@code more} says that some level was cut short. */
    record Tree(String key, String name, List<Node> values, boolean more) implements Facet {
        @Override
        public void writeFields(JsonGenerator json) throws IOException {
            writeHeading(this, "tree", json);
            JsonFields.objects(json, "values", values);
            writeMore(more, json);
        }
    }

    private static void writeHeading(Facet facet, String type, JsonGenerator json) throws IOException {
        json.writeStringField("key", facet.key());
        json.writeStringField("name", facet.name());
        json.writeStringField("type", type);
    }

    private static void writeMore(boolean more, JsonGenerator json) throws IOException {
        if (more) {
            json.writeBooleanField("more", true);
        }
    }
}
