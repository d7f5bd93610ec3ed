package dev.aisle.cli.doctor;

import dev.aisle.cli.terminal.Text;
import dev.aisle.store.object.ObjectPage;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.source.PullReport;
import dev.aisle.store.source.Source;
import dev.aisle.store.source.SourceDefinition;
import dev.aisle.store.source.SourceStatus;
import dev.aisle.store.source.Sources;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.stream.Stream;

/** Checks that a source is being pulled, and with success. It reads no credentials and calls no shop. */
record SourceCheck(Source source, Instant now, FindingCollector report) {
    /** Longer than one call of the pull function and a turn of its schedule. */
    private static final Duration STUCK_AFTER = Duration.ofMinutes(30);

    /** Includes the sources of indexes that have no publication yet. */
    static void runAll(ObjectStore store, Instant now, FindingCollector report) throws IOException {
        for (String index : store.folders(Sources.ROOT)) {
            if (!IndexName.isValid(index)) continue;
            for (Source source : new Sources(store).of(new IndexName(index))) {
                FindingCollector own = report.on("source " + source.name() + " of " + index);
                own.attempt(new SourceCheck(source, now, own)::run);
            }
        }
    }

    private void run() throws IOException {
        SourceDefinition definition = source.definition().read().orElse(null);
        if (definition == null) return;
        SourceStatus status = source.currentStatus(now);
        PullReport pull = status.lastPull();
        SourceStatus.Webhooks webhooks = status.webhooks();
        Finding.Level level = status.isFailing() ? Finding.Level.FAULT : Finding.Level.WARNING;
        if (pull == null) {
            report.ok("no pull has ended yet");
        } else if (pull.outcome().isGood()) {
            report.ok("its last pull ended at " + pull.finishedAt() + ": "
                    + pull.outcome().name().toLowerCase(Locale.ROOT));
        } else {
            report.add(
                    level,
                    Text.count(Math.max(1, status.failures()), "pull") + " in a row brought nothing: " + pull.cause());
        }
        if (webhooks != null && webhooks.failures() > 0) {
            report.add(level, "its webhooks are not being applied: " + webhooks.cause());
        } else if (status.current() == null) {
            checkThatSomethingPulls(definition, status);
        }
    }

    private void checkThatSomethingPulls(SourceDefinition definition, SourceStatus status) throws IOException {
        Stream<Instant> asked = Stream.concat(source.requests().stream(), source.notices().stream())
                .map(ObjectPage.Item::modified);
        Stream.concat(asked, status.nextPull(definition, now).stream())
                .min(Instant::compareTo)
                .filter(due -> due.plus(STUCK_AFTER).isBefore(now))
                .ifPresent(due -> report.warn("a pull or a webhook has waited since " + due
                        + "; see that the pull function or 'aisle serve' is running"));
    }
}
