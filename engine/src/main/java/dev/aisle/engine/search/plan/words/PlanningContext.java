package dev.aisle.engine.search.plan.words;

import dev.aisle.engine.index.IndexStatistics;
import dev.aisle.engine.index.lexicon.Thesaurus;
import dev.aisle.engine.settings.Settings;
import dev.aisle.engine.view.FieldAccess;
import dev.aisle.engine.view.TimeBudget;

/**
 * What the plan stage may read for one request. It holds no postings and no records. For one thread.
 *
 * @param hasEmbedder whether the model of the index's vectors is at hand
 */
public record PlanningContext(
        IndexStatistics index,
        IndexCounts counts,
        Settings settings,
        Thesaurus thesaurus,
        FieldAccess fields,
        TimeBudget budget,
        boolean hasEmbedder) {

    /** Whether semantic search can run. It cannot if the vectors were made from text that this caller may not match. */
    public boolean canEmbed() {
        return hasEmbedder && index.hasVectors() && !index.maskedFields().hasStandardField();
    }
}
