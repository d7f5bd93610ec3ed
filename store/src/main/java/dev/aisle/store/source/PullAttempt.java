package dev.aisle.store.source;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.store.document.DocumentFields;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;

/**
 * One pull, and what it has learned.
 *
 * @param id also names its upload
 * @param basis stands for the source's target and the settings that its feed is read with
 * @param memo what its connector wants to know next time, such as the feed's ETag
 * @param digest the SHA-256 of what it fetched. Until then, that of the feed which the index holds, or an empty string
 */
public record PullAttempt(
        String id,
        Phase phase,
        Instant startedAt,
        boolean force,
        String basis,
        Map<String, String> memo,
        String digest) {
    /** How far it is. */
    public enum Phase {
        CONNECTING,
        READING,
        /** The shop is still preparing its answer, and no puller is waiting for it. */
        SUSPENDED,
        BUILDING
    }

    public PullAttempt {
        memo = Map.copyOf(memo);
    }

    public PullAttempt in(Phase next, Map<String, String> learned, String fetched) {
        return new PullAttempt(id, next, startedAt, force, basis, learned, fetched);
    }

    static PullAttempt read(DocumentFields json) {
        return new PullAttempt(
                json.text("id"),
                json.constant("phase", Phase.class),
                json.instant("started_at"),
                json.flag("force"),
                json.text("basis"),
                json.texts("memo"),
                json.text("digest"));
    }

    void write(ObjectNode json) {
        json.put("id", id)
                .put("phase", phase.name().toLowerCase(Locale.ROOT))
                .put("started_at", startedAt.toString())
                .put("force", force)
                .put("basis", basis)
                .put("digest", digest);
        memo.forEach(json.putObject("memo")::put);
    }
}
