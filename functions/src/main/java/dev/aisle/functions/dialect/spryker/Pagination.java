package dev.aisle.functions.dialect.spryker;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.SerializedString;
import dev.aisle.engine.request.Page;
import dev.aisle.functions.dialect.QueryParameters;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** The page that is asked for, by JSON:API's offset and limit or by the storefront's number and size. */
record Pagination(int offset, int limit) {
    static final String OFFSET = "page[offset]";
    static final String LIMIT = "page[limit]";
    private static final String NUMBER = "page";
    private static final String SIZE = "ipp";
    static final Set<String> PARAMETERS = Set.of(OFFSET, LIMIT, NUMBER, SIZE);

    private static final int DEFAULT_LIMIT = 12;
    private static final SerializedString CONFIG = new SerializedString("""
            {"parameterName":"page","itemsPerPageParameterName":"ipp",\
            "defaultItemsPerPage":12,"validItemsPerPageOptions":[12,24,36]}""");

    /** As in Spryker, {@code page[offset]} and {@code page[limit]} override {@code page} and {@code ipp}. */
    static Pagination take(QueryParameters query) {
        int limit =
                query.takeNumber(LIMIT, query.takeNumber(SIZE, DEFAULT_LIMIT, 1, Page.MOST_ROWS), 1, Page.MOST_ROWS);
        int number = query.takeNumber(NUMBER, 1, 1, Page.DEEPEST / limit);
        return new Pagination(query.takeNumber(OFFSET, (number - 1) * limit, 0, Page.DEEPEST - limit), limit);
    }

    /** The offsets that the links lead to, by their names. None is past the deepest page that may be asked for. */
    Map<String, Integer> links(int total) {
        var links = new LinkedHashMap<String, Integer>();
        int last = Math.max(0, pages(total) - 1) * limit;
        links.put("first", 0);
        links.put("last", last);
        if (offset > 0) {
            links.put("prev", Math.clamp(offset - limit, 0, last));
        }
        if (offset + limit < total && offset + 2 * limit <= Page.DEEPEST) {
            links.put("next", offset + limit);
        }
        return links;
    }

    void write(int total, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("pagination");
        json.writeNumberField("numFound", total);
        json.writeNumberField("currentPage", offset / limit + 1);
        json.writeNumberField("maxPage", pages(total));
        json.writeNumberField("currentItemsPerPage", limit);
        json.writeFieldName("config");
        json.writeRawValue(CONFIG);
        json.writeEndObject();
    }

    private int pages(int total) {
        return Math.min(Math.ceilDiv(total, limit), Page.DEEPEST / limit);
    }
}
