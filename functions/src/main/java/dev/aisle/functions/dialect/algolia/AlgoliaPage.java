package dev.aisle.functions.dialect.algolia;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.aisle.engine.input.Input;
import dev.aisle.engine.request.Page;
import java.io.IOException;

/**
 * The hits that a request asks for.
 *
 * @param byOffset whether it was asked for by {@code offset} and {@code length}
 */
record AlgoliaPage(int page, int hitsPerPage, Page window, boolean byOffset) {
    static AlgoliaPage read(Input in) {
        Input pageParameter = in.get("page");
        Input offset = in.get("offset");
        Input length = in.get("length");
        int page = ParameterValues.integer(pageParameter, 0, 0, Page.DEEPEST);
        int hitsPerPage = ParameterValues.integer(in.get("hitsPerPage"), 20, 0, Page.MOST_ROWS);
        boolean byOffset = ParameterValues.isGiven(offset) || ParameterValues.isGiven(length);
        Page window = byOffset
                ? new Page(
                        ParameterValues.integer(offset, 0, 0, Page.DEEPEST),
                        ParameterValues.integer(length, hitsPerPage, 0, Page.MOST_ROWS))
                : new Page(page * hitsPerPage, hitsPerPage);
        if (window.end() > Page.DEEPEST) {
            (byOffset ? offset : pageParameter)
                    .fault("reaches past the first " + Page.DEEPEST + " hits; narrow the search");
        }
        return new AlgoliaPage(page, hitsPerPage, window, byOffset);
    }

    /** {@code nbPages} counts only the pages within the deepest offset that a request may ask for. */
    void writeFields(int total, JsonGenerator json) throws IOException {
        json.writeNumberField("nbHits", total);
        json.writeNumberField("page", page);
        json.writeNumberField(
                "nbPages",
                hitsPerPage == 0 ? 0 : Math.min(Math.ceilDiv(total, hitsPerPage), Page.DEEPEST / hitsPerPage));
        json.writeNumberField("hitsPerPage", hitsPerPage);
        if (byOffset) {
            json.writeNumberField("offset", window.start());
            json.writeNumberField("length", window.rows());
        }
    }
}
