package dev.aisle.engine.search.plan;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a campaign adds, hides and filters out while a selection keeps the request in its category. As a selection does, this leaves the
 * domain alone, and each count of a category goes by the campaigns that choosing it would bring.
 *
 * @param category as {@link CategoryNames#path} gives it
 * @param chosenBy the fields of the selections that bring it now. Empty if it does not apply
 */
public record CategoryCampaign(
        String category,
        Set<String> chosenBy,
        List<String> pinned,
        List<String> hidden,
        @Nullable FilterPlan fq) {
    public boolean applies() {
        return !chosenBy.isEmpty();
    }

    /** Whether it applies once a value that stands for some nodes is chosen, and {@code kept} are the other selections. */
    public boolean appliesIn(List<String> nodes, Set<String> kept) {
        return !Collections.disjoint(chosenBy, kept)
                || nodes.stream().anyMatch(node -> CategoryNames.isIn(node, category));
    }
}
