package dev.aisle.engine.search;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.Records;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.record.privacy.PrivateFields;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.lucene.util.FixedBitSet;

/** Makes varied requests from a catalog's records, so that running them compiles the paths that real ones take. */
final class Samples {
    private static final int LONGEST_QUERY = 60;

    /** Only the sample at this place lets the hits choose the facets, since each field that they look at stays on the heap. */
    private static final int RESULTS_PAGE = 4;

    private final Random random = new Random(1);
    private final Catalog catalog;
    private final PrivateFields privateFields;

    Samples(Catalog catalog, PrivateFields privateFields) {
        this.privateFields = privateFields;
        this.catalog = catalog;
    }

    List<SampleRequest> draw(int count) throws IOException {
        List<SampleRequest> samples = new ArrayList<>();
        FixedBitSet live = catalog.all();
        Records records = catalog.records();
        while (samples.size() < count && catalog.variants() > 0) {
            int doc = live.nextSetBit(random.nextInt(live.length()));
            JsonNode record =
                    records.get(doc == NO_MORE_DOCS ? live.nextSetBit(0) : doc).tree();
            samples.add(samples.size() == RESULTS_PAGE ? resultsPage(record) : sample(record, samples.size() % 7));
        }
        return samples;
    }

    private static SampleRequest resultsPage(JsonNode record) {
        ObjectNode body = Json.MAPPER
                .createObjectNode()
                .put("q", "")
                .put("auto_facets", true)
                .put("group_spellings", true);
        body.putObject("keep_positions").put(idOf(record), 0);
        return new SampleRequest(false, body, idOf(record));
    }

    private SampleRequest sample(JsonNode record, int kind) {
        String q = words(record);
        ObjectNode body = Json.MAPPER.createObjectNode().put("q", q);
        switch (kind) {
            case 0, 1 -> {
                return new SampleRequest(
                        true, body.put("q", q.substring(0, 1 + random.nextInt(q.length()))), idOf(record));
            }
            case 2 -> body.put("rows", 10).putArray("fl").add(StandardField.TITLE.key());
            case 3 -> narrow(body, record);
            case 4 -> {
                narrow(body.put("q", ""), record);
                if (random.nextBoolean() && !privateFields.covers(StandardField.SALE_PRICE.key())) {
                    body.put("sort", "price_asc");
                }
            }
            case 5 -> body.put("q", "best " + q + " size m under $80 not wool");
            default -> body.put("q", q.substring(1)).put("enable_partial_match", true);
        }
        return new SampleRequest(false, body, idOf(record));
    }

    private void narrow(ObjectNode body, JsonNode record) {
        ArrayNode facets = body.putArray("facets");
        ObjectNode filters = body.putObject("filters");
        for (String field : List.of("brand", "color", "categories", "sale_price", "availability")) {
            if (!privateFields.covers(field)) {
                facets.add(field);
                if (record.path(field).isValueNode() && random.nextBoolean()) {
                    filters.putObject(field).putArray("values").add(record.path(field));
                }
            }
        }
    }

    private static String idOf(JsonNode record) {
        return record.path(StandardField.PRODUCT_ID.key()).asText();
    }

    private String words(JsonNode record) {
        String[] words =
                record.path(StandardField.TITLE.key()).asText("product").strip().split("\\s+", -1);
        int start = random.nextInt(words.length);
        String q = String.join(
                " ", Arrays.copyOfRange(words, start, Math.min(words.length, start + 1 + random.nextInt(3))));
        return q.isEmpty() ? "product" : q.substring(0, Math.min(q.length(), LONGEST_QUERY));
    }
}
