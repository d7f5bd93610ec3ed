package dev.aisle.functions.dialect.algolia;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.input.Input;
import java.util.Map;
import java.util.Set;

/** Checks the parameters that have no counterpart in the engine's request. */
final class FixedParameters {
    /** Those that cannot change the hits or the counts here, whatever their value. */
    private static final Set<String> WITHOUT_EFFECT = Set.of(
            "analytics",
            "analyticsTags",
            "percentileComputation",
            "enableABTest",
            "enableReRanking",
            "reRankingApplyFilter",
            "relevancyStrictness",
            "minimumAroundRadius",
            "facetingAfterDistinct",
            "advancedSyntaxFeatures",
            "queryLanguages",
            "naturalLanguages",
            "replaceSynonymsInHighlight",
            "responseFields");

    /** Those that are accepted with one value only: the one that describes what Aisle does anyway. */
    private static final Map<String, String> ONE_VALUE = Map.ofEntries(
            Map.entry("synonyms", "true"),
            Map.entry("ignorePlurals", "true"),
            Map.entry("removeStopWords", "true"),
            Map.entry("decompoundQuery", "true"),
            Map.entry("advancedSyntax", "false"),
            Map.entry("allowTyposOnNumericTokens", "false"),
            Map.entry("sumOrFiltersScores", "false"),
            Map.entry("restrictHighlightAndSnippetArrays", "false"),
            Map.entry("attributeCriteriaComputedByMinProximity", "false"),
            Map.entry("exactOnSingleWordQuery", "attribute"),
            Map.entry("minWordSizefor1Typo", "4"),
            Map.entry("minWordSizefor2Typos", "8"),
            Map.entry("minProximity", "1"),
            Map.entry("aroundPrecision", "10"));

    /** Those that are refused unless they are empty, and what to do in their place. */
    private static final Map<String, String> UNSUPPORTED = Map.of(
            "insidePolygon", "use insideBoundingBox or aroundRadius",
            "ranking", "sort through a replica",
            "customRanking", "sort through a replica",
            "disableTypoToleranceOnAttributes", "set typoTolerance for the whole query",
            "disableExactOnAttributes", "leave it out",
            "alternativesAsExact", "leave it out",
            "attributeCriteriaComputedBy", "leave it out",
            "semanticSearch", "leave it out",
            "renderingContent", "leave it out",
            "extensions", "leave it out");

    private FixedParameters() {}

    static void check(Input in) {
        for (Map.Entry<String, JsonNode> member : in.node().properties()) {
            String name = member.getKey();
            if (WITHOUT_EFFECT.contains(name)) {
                in.get(name);
            } else if (ONE_VALUE.containsKey(name)) {
                ParameterValues.choice(in.get(name), ONE_VALUE.get(name));
            } else if (UNSUPPORTED.containsKey(name) && ParameterValues.isGiven(in.get(name))) {
                in.get(name).fault("is not supported; " + UNSUPPORTED.get(name));
            }
        }
    }
}
