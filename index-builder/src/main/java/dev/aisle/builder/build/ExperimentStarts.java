package dev.aisle.builder.build;

import dev.aisle.engine.settings.Experiment;
import dev.aisle.engine.settings.Settings;
import dev.aisle.store.publication.Manifest;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Works out when the experiments of a new publication began. */
final class ExperimentStarts {
    private ExperimentStarts() {}

    /** One that the last publication had as it is keeps its start, and any other begins now. */
    static Map<String, Instant> after(@Nullable Manifest last, Settings settings, Instant now) {
        if (settings.experiments().isEmpty()) {
            return Map.of();
        }
        Map<String, Instant> known = last == null ? Map.of() : last.contents().experimentStarts();
        List<Experiment> earlier = last == null || known.isEmpty()
                ? List.of()
                : Settings.ofPublished(last.contents().ownSettings()).experiments();
        Instant begun = now.truncatedTo(ChronoUnit.MILLIS);
        Map<String, Instant> starts = new HashMap<>();
        for (Experiment experiment : settings.experiments()) {
            boolean goesOn = earlier.stream().anyMatch(experiment::isSameTrialAs);
            starts.put(experiment.name(), goesOn ? known.getOrDefault(experiment.name(), begun) : begun);
        }
        return starts;
    }
}
