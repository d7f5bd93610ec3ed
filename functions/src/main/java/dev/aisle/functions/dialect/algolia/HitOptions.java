package dev.aisle.functions.dialect.algolia;

import static java.util.Map.entry;

import dev.aisle.engine.input.Input;
import dev.aisle.engine.record.FieldPatterns;
import dev.aisle.engine.record.StandardField;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which attributes each hit shows, highlights and cuts into snippets. */
record HitOptions(
        AttributeSelection retrieved,
        AttributeSelection highlighted,
        Snippets snippets,
        HighlightTags tags,
        boolean rankingInfo) {
    private static final int MOST_ATTRIBUTES = 60;
    private static final String RETRIEVE = "attributesToRetrieve";
    private static final String HIGHLIGHT = "attributesToHighlight";
    private static final String SNIPPET = "attributesToSnippet";
    private static final AttributeSelection EVERYTHING = new AttributeSelection(FieldPatterns.ALL, FieldPatterns.NONE);

    /** Algolia highlights the searchable attributes by default. Here those are all but the ones without words. */
    private static final AttributeSelection WITH_WORDS = new AttributeSelection(FieldPatterns.ALL, withoutWords());

    static HitOptions read(Input in) {
        return new HitOptions(
                selection(in.get(RETRIEVE), EVERYTHING),
                selection(in.get(HIGHLIGHT), WITH_WORDS),
                Snippets.read(ParameterValues.names(in.get(SNIPPET), MOST_ATTRIBUTES), in.get("snippetEllipsisText")),
                HighlightTags.read(in),
                ParameterValues.bool(in.get("getRankingInfo"), false));
    }

    /** The record fields that the engine must return for all of this. */
    List<String> fields() {
        return Stream.of(retrieved, highlighted, snippets.attributes())
                .flatMap(selection -> selection.wanted().patterns().stream())
                .map(AlgoliaAttributes::source)
                .distinct()
                .toList();
    }

    /** The parameters that an error about one of those fields names. */
    String parametersNamingFields() {
        return Stream.of(
                        entry(RETRIEVE, retrieved),
                        entry(HIGHLIGHT, highlighted),
                        entry(SNIPPET, snippets.attributes()))
                .filter(given -> !given.getValue().isEmpty()
                        && !given.getValue().wanted().equals(FieldPatterns.ALL))
                .map(Map.Entry::getKey)
                .collect(Collectors.joining(" or "));
    }

    private static AttributeSelection selection(Input in, AttributeSelection fallback) {
        return in.isPresent() ? AttributeSelection.of(ParameterValues.names(in, MOST_ATTRIBUTES)) : fallback;
    }

    private static FieldPatterns withoutWords() {
        Stream<String> standard =
                Stream.of(StandardField.values()).filter(HitOptions::hasNoWords).map(StandardField::key);
        return new FieldPatterns(
                Stream.concat(standard, Stream.of(AlgoliaAttributes.PLACE)).toList());
    }

    private static boolean hasNoWords(StandardField field) {
        return switch (field.kind()) {
            case ID, NUMBER, AVAILABILITY, POINT, TIME -> true;
            default ->
                Set.of(StandardField.URL, StandardField.COVER_IMAGE, StandardField.LANGUAGE)
                        .contains(field);
        };
    }
}
