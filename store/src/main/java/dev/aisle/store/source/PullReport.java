package dev.aisle.store.source;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.store.document.DocumentFields;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How a pull ended.
 *
 * @param build the builder's report, or a JSON null if nothing was handed to it and no earlier warnings still hold
 */
public record PullReport(
        Outcome outcome, @Nullable String cause, Instant startedAt, Instant finishedAt, JsonNode build) {
    /** What became of it. After the last two, the index is as it was. */
    public enum Outcome {
        PUBLISHED,
        UNCHANGED,
        /** The shop answered, with something that cannot be published. */
        REFUSED,
        /** The shop gave no whole answer, or the store failed. */
        FAILED;

        public boolean isGood() {
            return this == PUBLISHED || this == UNCHANGED;
        }
    }

    /** A pull that handed nothing to the builder. */
    public PullReport(Outcome outcome, @Nullable String cause, Instant startedAt, Instant finishedAt) {
        this(outcome, cause, startedAt, finishedAt, NullNode.getInstance());
    }

    /** A pull that ended as its build did. */
    static PullReport ofBuild(JsonNode build, Instant startedAt, Instant finishedAt) {
        String cause = build.path("cause").textValue();
        Outcome outcome = switch (build.path("outcome").asText()) {
            case "published" -> Outcome.PUBLISHED;
            case "unchanged" -> Outcome.UNCHANGED;
            case "refused" -> Outcome.REFUSED;
            case "superseded" -> {
                cause = "a later feed or an earlier catalog was published while it ran; pull again";
                yield Outcome.REFUSED;
            }
            default -> Outcome.FAILED;
        };
        return new PullReport(outcome, cause, startedAt, finishedAt, build);
    }

    /** The same feed is not built again, but what was wrong with it still is. */
    PullReport repeating(List<JsonNode> warnings) {
        if (warnings.isEmpty()) return this;
        ObjectNode same = JsonNodeFactory.instance.objectNode().put("outcome", "unchanged");
        same.putArray("warnings").addAll(warnings);
        return new PullReport(outcome, cause, startedAt, finishedAt, same);
    }

    static PullReport read(DocumentFields json) {
        return new PullReport(
                json.constant("outcome", Outcome.class),
                json.textOrNull("cause"),
                json.instant("started_at"),
                json.instant("finished_at"),
                json.json("build"));
    }

    /** Adds the fields under which it is stored and shown. */
    public ObjectNode write(ObjectNode json) {
        return json.put("outcome", outcome.name().toLowerCase(Locale.ROOT))
                .put("cause", cause)
                .put("started_at", startedAt.toString())
                .put("finished_at", finishedAt.toString())
                .set("build", build);
    }
}
