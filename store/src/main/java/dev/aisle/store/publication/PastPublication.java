package dev.aisle.store.publication;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/**
 * An earlier publication that is still kept, with all its files.
 *
 * @param milestone whether it is kept for longer, because it or its successor came from more than a routine write
 */
public record PastPublication(
        ManifestId id,
        Instant createdAt,
        Instant replacedAt,
        String reason,
        int products,
        boolean milestone,
        Provenance provenance) {
    private static final int RECENT = 30;
    private static final int MILESTONES = 30;
    private static final Duration LONGEST = Duration.ofDays(90);

    /** The publications that are kept once {@code base} has been replaced, newest first. */
    static List<PastPublication> keptAfter(Publication base, String nextReason, Instant now) {
        Manifest last = base.manifest();
        var kept = new ArrayList<PastPublication>();
        kept.add(new PastPublication(
                base.pointer().manifest(),
                last.createdAt(),
                now,
                last.reason(),
                last.contents().products(),
                !Reason.isRoutine(last.reason()) || !Reason.isRoutine(nextReason),
                last.provenance()));
        int milestones = 0;
        for (PastPublication past : last.history()) {
            boolean recent = last.number() - past.id.number() < RECENT;
            if (past.replacedAt.plus(LONGEST).isAfter(now)
                    && (recent || (past.milestone && milestones++ < MILESTONES))) {
                kept.add(past);
            }
        }
        return kept;
    }
}
