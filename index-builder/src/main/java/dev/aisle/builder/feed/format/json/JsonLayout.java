package dev.aisle.builder.feed.format.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import dev.aisle.builder.feed.mapping.ColumnGuesser;
import dev.aisle.builder.feed.mapping.ColumnRole;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.StandardField;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * How a JSON feed lays out its objects, as its first bytes show.
 *
 * @param wrapper the keys that lead to the array, if an object is wrapped around it
 * @param outerKeys the keys of that object, those of its inner objects with dots
 */
record JsonLayout(Form form, List<String> wrapper, List<String> outerKeys) {
    enum Form {
        LINES,
        ARRAY,
        OBJECTS
    }

    /** Enough for the longest line of JSON Lines and the one after it. */
    static final int BYTES = 2 << 20;

    private static final int DEEPEST_WRAPPER = 4;
    private static final int MOST_KEYS = 1000;
    private static final List<String> USUAL_KEYS =
            List.of("products", "items", "data", "hits", "results", "records", "edges", "nodes", "elements");
    private static final Set<ColumnRole> OF_A_PRODUCT =
            EnumSet.of(ColumnRole.ID, ColumnRole.SKU, ColumnRole.GTIN, ColumnRole.PRICE, ColumnRole.SALE_PRICE);
    private static final Pattern LATER_LINE_WITH_OBJECT = Pattern.compile("\\n\\{.*}\\h*(\\r?\\n|$)");

    /** A wrapped array must lie under {@code keys}, or if those are null, look like a list of products. */
    static JsonLayout of(byte[] start, @Nullable Set<String> keys) throws IOException {
        try (JsonParser parser = Json.MAPPER.createParser(start)) {
            var scan = new Scan(parser);
            boolean isWhole = scan.readFirstValue();
            if (scan.first == JsonToken.START_ARRAY) {
                return new JsonLayout(Form.ARRAY, List.of(), List.of());
            }
            List<String> wrapper = keys == null ? scan.wrapperOfProducts() : scan.wrapperAmong(keys);
            if (!wrapper.isEmpty()) {
                return new JsonLayout(Form.ARRAY, wrapper, scan.dottedKeys);
            }
            boolean isLines = isWhole
                    ? scan.first == null
                            || (scan.line == parser.currentLocation().getLineNr()
                                    && endsLine(start, (int)
                                            parser.currentLocation().getByteOffset()))
                    : LATER_LINE_WITH_OBJECT.matcher(new String(start, UTF_8)).find();
            return new JsonLayout(isLines ? Form.LINES : Form.OBJECTS, List.of(), List.of());
        }
    }

    /** Whether no further object follows on this line. Any other trailing text makes it a bad line of JSON Lines. */
    private static boolean endsLine(byte[] text, int from) {
        int next = from;
        while (next < text.length && text[next] == ' ') {
            next++;
        }
        return next == text.length || text[next] != '{';
    }

    /** Scans the first value, as far as the bytes go, and collects its keys and its arrays of objects. */
    private static final class Scan {
        private final JsonParser parser;
        private final List<List<String>> arrays = new ArrayList<>();
        private final Set<String> outerKeys = new HashSet<>();
        private final List<String> dottedKeys = new ArrayList<>();
        private @Nullable JsonToken first;
        private int line;

        Scan(JsonParser parser) {
            this.parser = parser;
        }

        /** Returns whether the value is whole and sound. */
        boolean readFirstValue() throws IOException {
            try {
                first = parser.nextToken();
                line = parser.currentTokenLocation().getLineNr();
                while (first == JsonToken.START_OBJECT
                        && !parser.getParsingContext().inRoot()) {
                    step(parser.nextToken());
                }
                return true;
            } catch (JsonProcessingException _) {
                return false; // The reader reports it, unless it is only the end of these bytes.
            }
        }

        private void step(JsonToken token) throws IOException {
            JsonStreamContext context = parser.getParsingContext();
            if (token == JsonToken.FIELD_NAME
                    && context.getNestingDepth() <= DEEPEST_WRAPPER
                    && dottedKeys.size() < MOST_KEYS) {
                dottedKeys.add(String.join(".", path(context)));
            }
            if (token == JsonToken.FIELD_NAME && context.getNestingDepth() == 1) {
                outerKeys.add(parser.currentName());
            } else if (token == JsonToken.START_ARRAY) {
                List<String> path = path(context.getParent());
                JsonToken element = parser.nextToken();
                boolean isUsualAndEmpty =
                        element == JsonToken.END_ARRAY && path.getLast().equals(USUAL_KEYS.getFirst());
                if (path.size() <= DEEPEST_WRAPPER && (element == JsonToken.START_OBJECT || isUsualAndEmpty)) {
                    arrays.add(path);
                }
                for (; element != JsonToken.END_ARRAY; element = parser.nextToken()) {
                    parser.skipChildren();
                }
            }
        }

        private static List<String> path(JsonStreamContext innermost) {
            List<String> keys = new ArrayList<>();
            for (JsonStreamContext context = innermost; !context.inRoot(); context = context.getParent()) {
                keys.addFirst(context.getCurrentName());
            }
            return keys;
        }

        List<String> wrapperAmong(Set<String> keys) {
            return arrays.stream().filter(keys::containsAll).findFirst().orElse(List.of());
        }

        /**
         * The keys that lead to the array of products, or none if the outer object is itself a product, as a price or a
         * code suggests. A wrapper may have a name, and an id or a code too if its array is called "products".
         */
        List<String> wrapperOfProducts() {
            if (arrays.isEmpty() || outerKeys.contains(StandardField.PRODUCT_ID.key())) {
                return List.of();
            }
            Set<ColumnRole> roles = outerKeys.stream()
                    .map(key -> ColumnGuesser.column(key).role())
                    .collect(Collectors.toCollection(HashSet::new));
            if (outerKeys.contains("code") && !outerKeys.contains("sku")) {
                roles.remove(ColumnRole.SKU); // The status of an API's reply.
            }
            for (String key : USUAL_KEYS) {
                Optional<List<String>> path = arrays.stream()
                        .filter(keys -> keys.getLast().equals(key))
                        .findFirst();
                boolean isCatalog = key.equals(USUAL_KEYS.getFirst()) && !roles.contains(ColumnRole.PRICE);
                if (path.isPresent() && (isCatalog || Collections.disjoint(roles, OF_A_PRODUCT))) {
                    return path.get();
                }
            }
            boolean isNameless = !roles.contains(ColumnRole.TITLE) && Collections.disjoint(roles, OF_A_PRODUCT);
            return arrays.stream()
                    .filter(keys -> isNameless && !JsonProducts.isKeyOfProduct(keys.getLast()))
                    .findFirst()
                    .orElse(List.of());
        }
    }
}
