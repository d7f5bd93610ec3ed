package dev.aisle.engine.request;

import static dev.aisle.engine.input.ValueType.BOOLEAN;
import static dev.aisle.engine.input.ValueType.choice;
import static dev.aisle.engine.input.ValueType.integer;
import static dev.aisle.engine.input.ValueType.number;

import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.Property;
import org.jspecify.annotations.Nullable;

/** When a search also shows products that lack some of its words. */
public record PartialMatching(
        boolean enabled,
        int threshold,
        boolean separated,
        @Nullable Boolean semantic,
        float semanticThreshold) {
    public static final Property<Boolean> ENABLE_PARTIAL_MATCH = Property.of(
            "enable_partial_match",
            BOOLEAN,
            "Whether hits may lack some words. Absent: only when nothing matches in full.");
    public static final Property<Integer> ENABLE_PARTIAL_MATCH_THRESHOLD = Property.of(
            "enable_partial_match_threshold",
            integer(0, Integer.MAX_VALUE),
            "Partial matches come only when at most this many match in full.");
    public static final Property<Mode> PARTIAL_MATCH_MODE = Property.of(
            "partial_match_mode",
            choice(Mode.class),
            Mode.BLENDED,
            "`separated` lists partial matches apart, outside `total` and the facets.");
    public static final Property<Boolean> ENABLE_SEMANTIC_SEARCH = Property.of(
            "enable_semantic_search",
            BOOLEAN,
            "Whether products that are near in meaning are partial matches. Absent: as the index is set.");
    public static final Property<Double> SEMANTIC_SEARCH_THRESHOLD =
            Property.of("semantic_search_threshold", number(0, 1), 0.5, "How near in meaning they must be.");

    /** Whether partial matches follow the full ones, or get a list of their own. */
    public enum Mode {
        BLENDED,
        SEPARATED
    }

    static PartialMatching read(Input in) {
        Boolean enabled = in.find(ENABLE_PARTIAL_MATCH);
        return new PartialMatching(
                enabled == null || enabled,
                in.get(ENABLE_PARTIAL_MATCH_THRESHOLD, Boolean.TRUE.equals(enabled) ? Integer.MAX_VALUE : 0),
                in.get(PARTIAL_MATCH_MODE) == Mode.SEPARATED,
                in.find(ENABLE_SEMANTIC_SEARCH),
                in.get(SEMANTIC_SEARCH_THRESHOLD).floatValue());
    }
}
