package dev.aisle.store.source;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.store.document.DocumentFields;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a source is doing.
 *
 * @param target the {@linkplain SourceDefinition#target target} of the latest pull that was begun
 * @param current the pull under way
 * @param failures how many pulls in a row have failed or were refused
 * @param baseline the last pull that the builder accepted
 */
public record SourceStatus(
        String target,
        @Nullable PullAttempt current,
        @Nullable PullReport lastPull,
        int failures,
        @Nullable Baseline baseline,
        @Nullable Webhooks webhooks) {
    static final SourceStatus NEW = new SourceStatus("", null, null, 0, null, null);

    /** A shop's hiccup passes within two retries, and should wake nobody. */
    private static final int FAILURES_TO_ALARM = 3;

    private static final Duration FIRST_RETRY = Duration.ofMinutes(5);

    /** The schedule's events come some seconds apart from their times, which must not cost a whole turn. */
    private static final Duration SLACK = Duration.ofSeconds(30);

    /** A pull, the publication that has held its feed since, and what the builder warned of when it read that feed. */
    public record Baseline(PullAttempt pull, long publication, List<JsonNode> warnings) {
        public Baseline {
            warnings = List.copyOf(warnings);
        }

        private static Baseline read(DocumentFields json) {
            return new Baseline(
                    PullAttempt.read(json),
                    json.number("publication"),
                    json.has("warnings") ? json.values("warnings") : List.of());
        }

        private void write(ObjectNode json) {
            pull.write(json.put("publication", publication));
            json.putArray("warnings").addAll(warnings);
        }
    }

    /**
     * What became of the latest webhooks.
     *
     * @param cause why the last one was not applied, or null if it was
     * @param failures how many tries in a row have failed
     */
    public record Webhooks(
            Instant receivedAt, Instant triedAt, @Nullable String cause, int failures) {}

    /** Whether the alarm should ring. */
    public boolean isFailing() {
        return failures >= FAILURES_TO_ALARM || (webhooks != null && webhooks.failures() >= FAILURES_TO_ALARM);
    }

    /** If so, the index may differ from the baseline's feed even though the shop does not: a later webhook may be lost. */
    public boolean hasWebhooksSinceBaseline() {
        return baseline != null
                && webhooks != null
                && !webhooks.triedAt().isBefore(baseline.pull().startedAt());
    }

    /** When the schedule pulls next, which may be in the past. After a failure it tries sooner, with exponential backoff. */
    public Optional<Instant> nextPull(SourceDefinition source, Instant now) {
        Duration every = source.every();
        if (every.isZero()) {
            return Optional.empty();
        }
        if (!target.equals(source.target())) {
            return Optional.of(now);
        }
        if (current != null || lastPull == null) {
            return Optional.of(current == null ? now : current.startedAt().plus(every));
        }
        Duration retry = failures == 0 ? every : FIRST_RETRY.multipliedBy(1L << Math.min(failures - 1, 20));
        return Stream.of(every, retry).min(Comparator.naturalOrder()).map(lastPull.startedAt()::plus);
    }

    public boolean isDue(SourceDefinition source, Instant now) {
        Duration slack = source.every().compareTo(FIRST_RETRY) < 0 ? Duration.ZERO : SLACK;
        return nextPull(source, now)
                .filter(next -> !next.isAfter(now.plus(slack)))
                .isPresent();
    }

    /** Failures at another address, or with other credentials, no longer count. */
    public SourceStatus begun(SourceDefinition source, PullAttempt attempt) {
        int counted = target.equals(source.target()) ? failures : 0;
        return new SourceStatus(source.target(), attempt, lastPull, counted, baseline, webhooks);
    }

    /** Changes nothing unless that attempt is still the one under way. */
    public SourceStatus advanced(PullAttempt attempt) {
        return isAt(attempt) ? new SourceStatus(target, attempt, lastPull, failures, baseline, webhooks) : this;
    }

    /** The same. A good pull has read all that earlier webhooks told of, so their failures no longer count. */
    public SourceStatus ended(PullAttempt attempt, PullReport report) {
        if (!isAt(attempt)) {
            return this;
        }
        if (!report.outcome().isGood()) {
            return new SourceStatus(target, null, report, failures + 1, baseline, webhooks);
        }
        long publication = report.build().path("publication").asLong(baseline == null ? 0 : baseline.publication());
        Webhooks hooks = webhooks != null && webhooks.receivedAt().isBefore(report.startedAt())
                ? new Webhooks(webhooks.receivedAt(), webhooks.triedAt(), webhooks.cause(), 0)
                : webhooks;
        PullReport whole = report.build().isNull() && baseline != null ? report.repeating(baseline.warnings()) : report;
        List<JsonNode> warnings = whole.build().path("warnings").valueStream().toList();
        return new SourceStatus(target, null, whole, 0, new Baseline(attempt, publication, warnings), hooks);
    }

    public SourceStatus afterWebhooks(Instant receivedAt, Instant now, @Nullable String cause) {
        if (webhooks != null
                && webhooks.triedAt().equals(now)
                && webhooks.receivedAt().equals(receivedAt)) {
            return this;
        }
        int failed = cause == null ? 0 : (webhooks == null ? 0 : webhooks.failures()) + 1;
        return new SourceStatus(
                target, current, lastPull, failures, baseline, new Webhooks(receivedAt, now, cause, failed));
    }

    private boolean isAt(PullAttempt attempt) {
        return current != null && current.id().equals(attempt.id());
    }

    static SourceStatus read(DocumentFields json) {
        return new SourceStatus(
                json.text("target"),
                json.optional("current", PullAttempt::read).orElse(null),
                json.optional("last_pull", PullReport::read).orElse(null),
                json.count("failures"),
                json.optional("baseline", Baseline::read).orElse(null),
                json.optional(
                                "webhooks",
                                own -> new Webhooks(
                                        own.instant("received_at"),
                                        own.instant("tried_at"),
                                        own.textOrNull("cause"),
                                        own.count("failures")))
                        .orElse(null));
    }

    void write(ObjectNode json) {
        json.put("target", target).put("failures", failures);
        if (current != null) current.write(json.putObject("current"));
        if (lastPull != null) lastPull.write(json.putObject("last_pull"));
        if (baseline != null) baseline.write(json.putObject("baseline"));
        if (webhooks != null) {
            json.putObject("webhooks")
                    .put("received_at", webhooks.receivedAt().toString())
                    .put("tried_at", webhooks.triedAt().toString())
                    .put("cause", webhooks.cause())
                    .put("failures", webhooks.failures());
        }
    }
}
