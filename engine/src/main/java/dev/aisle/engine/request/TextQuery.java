package dev.aisle.engine.request;

import dev.aisle.engine.input.Input;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The text of a search. {@code q} is plain words, never syntax.
 *
 * @param prefix whether the last word is unfinished
 * @param like a text that the hits should resemble
 * @param language the language that hits should preferably be in
 * @param searchedFields the only fields whose words count; empty for all
 * @param correct whether to search for the corrected words; null if only when those typed match nothing
 */
public record TextQuery(
        String q,
        boolean prefix,
        String like,
        @Nullable String language,
        List<String> searchedFields,
        List<String> excludedFields,
        @Nullable Boolean correct) {
    private static final int LONGEST_LIKE = 10_000;

    static TextQuery read(Input in) {
        String q = in.get("q").text(SearchRequest.LONGEST_Q);
        return new TextQuery(
                q.strip().equals("*") ? "" : q,
                in.get("prefix").bool(false) && q.equals(q.stripTrailing()),
                in.get("like").text(LONGEST_LIKE),
                in.get("language").string(),
                in.get("search_fields").strings(SearchRequest.MOST_FIELDS),
                in.get("exclude_fields_from_search").strings(SearchRequest.MOST_FIELDS),
                in.get("spellcheck")
                        .object(spellcheck -> Optional.ofNullable(spellcheck
                                .get("enable_auto_spelling_correction")
                                .bool()))
                        .orElse(null));
    }
}
