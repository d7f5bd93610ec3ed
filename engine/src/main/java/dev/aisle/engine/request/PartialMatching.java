package dev.aisle.engine.request;

import dev.aisle.engine.input.Input;
import org.jspecify.annotations.Nullable;

/**
 * When a search also shows products that lack some of its words.
 *
 * @param threshold the most full matches at which it does
 * @param separated whether they get a list of their own
 * @param semantic whether products that are near in meaning are among them; null if the index's setting decides
 */
public record PartialMatching(
        boolean enabled,
        int threshold,
        boolean separated,
        @Nullable Boolean semantic,
        float semanticThreshold) {
    private static final double DEFAULT_SEMANTIC_THRESHOLD = 0.5;

    private enum Mode {
        BLENDED,
        SEPARATED
    }

    static PartialMatching read(Input in) {
        Boolean enabled = in.get("enable_partial_match").bool();
        return new PartialMatching(
                enabled == null || enabled,
                in.get("enable_partial_match_threshold")
                        .integer(Boolean.TRUE.equals(enabled) ? Integer.MAX_VALUE : 0, 0, Integer.MAX_VALUE),
                in.get("partial_match_mode").choice(Mode.BLENDED) == Mode.SEPARATED,
                in.get("enable_semantic_search").bool(),
                (float) in.get("semantic_search_threshold").number(DEFAULT_SEMANTIC_THRESHOLD, 0, 1));
    }
}
