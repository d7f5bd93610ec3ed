package dev.aisle.functions.dialect.algolia;

import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.RequestBuilder;
import dev.aisle.engine.request.PartialMatching;
import dev.aisle.engine.request.TextQuery;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the query and the parameters that say how it is matched. */
final class TextParameters {
    private static final int LONGEST_QUERY = 512;
    private static final int MOST_ATTRIBUTES = 200;

    private TextParameters() {}

    /** Sets the request's properties, and returns the query. */
    static String read(Input in, RequestBuilder request) {
        String query = in.get("query").text(LONGEST_QUERY);
        String queryType = ParameterValues.choice(in.get("queryType"), "prefixLast", "prefixNone");
        request.set(TextQuery.Q, query).set(TextQuery.PREFIX, queryType.equals("prefixLast"));
        Input similar = in.get("similarQuery");
        if (ParameterValues.isGiven(similar)) {
            request.set(TextQuery.LIKE, similar.string(""));
        }
        String typos = ParameterValues.choice(in.get("typoTolerance"), "true", "false", "min", "strict");
        if (typos.equals("false")) {
            request.set(TextQuery.SPELLCHECK, Optional.of(false));
        }
        List<String> searched = ParameterValues.names(in.get("restrictSearchableAttributes"), MOST_ATTRIBUTES);
        request.set(
                TextQuery.SEARCH_FIELDS,
                searched.stream().map(AlgoliaAttributes::source).toList());
        readPartialMatches(in, query, request);
        return query;
    }

    private static void readPartialMatches(Input in, String query, RequestBuilder request) {
        Input mode = in.get("mode");
        boolean isNeural =
                ParameterValues.choice(mode, "keywordSearch", "neuralSearch").equals("neuralSearch");
        if (ParameterValues.isGiven(mode)) {
            request.set(PartialMatching.ENABLE_SEMANTIC_SEARCH, isNeural);
        }
        String ifNoResults = ParameterValues.choice(in.get("removeWordsIfNoResults"), "none", "allOptional");
        if (areAllOptional(in.get("optionalWords"), query)) {
            request.set(PartialMatching.ENABLE_PARTIAL_MATCH, true).set(TextQuery.INTERPRET, false);
        } else if (ifNoResults.equals("none") && !isNeural) {
            request.set(PartialMatching.ENABLE_PARTIAL_MATCH, false);
        }
    }

    /** The engine makes all words optional or none. That suits the voice search widget, which lists the whole query. */
    private static boolean areAllOptional(Input in, String query) {
        Set<String> optional = wordsOf(String.join(" ", ParameterValues.names(in, LONGEST_QUERY)));
        if (optional.isEmpty()) {
            return false;
        }
        if (!optional.containsAll(wordsOf(query))) {
            in.fault(
                    "is supported only if it has every word of the query; or set removeWordsIfNoResults to allOptional");
        }
        return true;
    }

    private static Set<String> wordsOf(String text) {
        return text.isBlank()
                ? Set.of()
                : Stream.of(text.toLowerCase(Locale.ROOT).split("[\\s,]+", -1))
                        .filter(word -> !word.isEmpty())
                        .collect(Collectors.toSet());
    }
}
