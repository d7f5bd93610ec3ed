package dev.aisle.store.publication;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.store.document.DocumentFields;
import java.util.List;

/**
 * Who made a publication, and what it changed. Each manifest repeats this for every publication that it keeps, so that
 * one read lists them all.
 *
 * @param authors the first {@value #MOST_AUTHORS}, in the order of their changes
 * @param summary in words, with the titles of the products that it names
 * @param summaryByIds the same with their ids, for those who may not see titles
 */
public record Provenance(List<Author> authors, String summary, String summaryByIds) {
    /** That of a publication whose release kept none. */
    public static final Provenance UNKNOWN = new Provenance(List.of(), "", "");

    private static final int MOST_AUTHORS = 10;

    public Provenance {
        authors = authors.stream().distinct().limit(MOST_AUTHORS).toList();
    }

    static Provenance of(DocumentFields json) {
        if (!json.has("summary")) {
            return UNKNOWN;
        }
        return new Provenance(
                json.list("authors", Author::read),
                json.text("summary"),
                json.text(json.has("summary_by_ids") ? "summary_by_ids" : "summary"));
    }

    void addTo(ObjectNode json) {
        if (equals(UNKNOWN)) {
            return;
        }
        json.putArray("authors").addAll(authors.stream().map(Author::json).toList());
        json.put("summary", summary);
        if (!summaryByIds.equals(summary)) {
            json.put("summary_by_ids", summaryByIds);
        }
    }
}
