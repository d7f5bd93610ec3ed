package dev.aisle.functions.dialect.algolia;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Input;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the query and the parameters that say how it is matched. */
final class TextParameters {
    private static final int LONGEST_QUERY = 512;
    private static final int MOST_ATTRIBUTES = 200;

    private TextParameters() {}

    /** Returns the query. */
    static String read(Input in, ObjectNode body) {
        String query = in.get("query").text(LONGEST_QUERY);
        body.put("q", query);
        body.put(
                "prefix",
                ParameterValues.choice(in.get("queryType"), "prefixLast", "prefixNone")
                        .equals("prefixLast"));
        Input similar = in.get("similarQuery");
        if (ParameterValues.isGiven(similar)) {
            body.put("like", similar.string(""));
        }
        String typos = ParameterValues.choice(in.get("typoTolerance"), "true", "false", "min", "strict");
        if (typos.equals("false")) {
            body.putObject("spellcheck").put("enable_auto_spelling_correction", false);
        }
        for (String attribute : ParameterValues.names(in.get("restrictSearchableAttributes"), MOST_ATTRIBUTES)) {
            body.withArrayProperty("search_fields").add(AttributeNames.source(attribute));
        }
        readPartialMatches(in, query, body);
        return query;
    }

    private static void readPartialMatches(Input in, String query, ObjectNode body) {
        Input mode = in.get("mode");
        boolean isNeural =
                ParameterValues.choice(mode, "keywordSearch", "neuralSearch").equals("neuralSearch");
        if (ParameterValues.isGiven(mode)) {
            body.put("enable_semantic_search", isNeural);
        }
        boolean dropsWords = ParameterValues.choice(in.get("removeWordsIfNoResults"), "none", "allOptional")
                .equals("allOptional");
        if (areAllOptional(in.get("optionalWords"), query)) {
            body.put("enable_partial_match", true);
        } else if (!dropsWords && !isNeural) {
            body.put("enable_partial_match", false);
        }
    }

    /** The voice search widget names the whole query. The engine cannot make only some words optional. */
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
