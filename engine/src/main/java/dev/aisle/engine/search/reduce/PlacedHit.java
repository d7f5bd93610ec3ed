package dev.aisle.engine.search.reduce;

import dev.aisle.engine.search.execute.ShardHit;
import org.jspecify.annotations.Nullable;

/**
 * A hit in the final list.
 *
 * @param by what put it there, if not its rank
 * @param rule the name of that rule or campaign
 */
public record PlacedHit(
        ShardHit hit, @Nullable String by, @Nullable String rule) {
    static final String PINNED = "pinned";

    public boolean isPinned() {
        return PINNED.equals(by);
    }
}
