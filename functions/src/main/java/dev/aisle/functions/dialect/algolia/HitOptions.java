package dev.aisle.functions.dialect.algolia;

import dev.aisle.engine.input.Input;
import dev.aisle.engine.record.FieldPatterns;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What each hit shows. */
record HitOptions(
        AttributeSelection retrieved,
        AttributeSelection highlighted,
        Snippets snippets,
        HighlightTags tags,
        boolean rankingInfo) {
    private static final int MOST_ATTRIBUTES = 60;

    /** Algolia highlights the searchable attributes unless told otherwise. These hold no words. */
    private static final AttributeSelection WITH_WORDS = AttributeSelection.of(List.of(
            "-product_id",
            "-product_group_id",
            "-url",
            "-cover_image",
            "-sale_price",
            "-original_price",
            "-rating",
            "-popularity",
            "-availability",
            "-location",
            "-created_at",
            "-language",
            '-' + AttributeNames.PLACE));

    private static final AttributeSelection EVERYTHING = AttributeSelection.of(List.of("*"));

    static HitOptions read(Input in, NativeBody body) {
        var shape = new HitOptions(
                choice(in.get("attributesToRetrieve"), EVERYTHING),
                choice(in.get("attributesToHighlight"), WITH_WORDS),
                Snippets.read(
                        ParameterValues.names(in.get("attributesToSnippet"), MOST_ATTRIBUTES),
                        in.get("snippetEllipsisText")),
                HighlightTags.read(in),
                ParameterValues.bool(in.get("getRankingInfo"), false));
        Set<String> fields = new LinkedHashSet<>();
        fetch(shape.retrieved, "attributesToRetrieve", fields, body);
        fetch(shape.highlighted, "attributesToHighlight", fields, body);
        fetch(shape.snippets.attributes(), "attributesToSnippet", fields, body);
        fields.forEach(body.json().withArrayProperty("fl")::add);
        return shape;
    }

    private static AttributeSelection choice(Input in, AttributeSelection fallback) {
        return in.isPresent() ? AttributeSelection.of(ParameterValues.names(in, MOST_ATTRIBUTES)) : fallback;
    }

    private static void fetch(AttributeSelection choice, String parameter, Set<String> fields, NativeBody body) {
        choice.wanted().patterns().forEach(attribute -> fields.add(AttributeNames.source(attribute)));
        if (!choice.isEmpty() && !choice.wanted().equals(FieldPatterns.ALL)) {
            body.credit("fl", parameter);
        }
    }
}
