package dev.aisle.engine.search.reduce;

import dev.aisle.engine.search.execute.rank.Hit;
import org.jspecify.annotations.Nullable;

/**
 * A hit in the final list.
 *
 * @param by what put it there, if not its rank
 * @param rule the name of that rule or campaign
 */
public record Placed(Hit hit, @Nullable String by, @Nullable String rule) {
    static Placed ranked(Hit hit) {
        return new Placed(hit, null, null);
    }
}
