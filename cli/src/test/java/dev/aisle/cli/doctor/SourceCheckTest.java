package dev.aisle.cli.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.store.object.ObjectStores;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.source.PullAttempt;
import dev.aisle.store.source.PullReport;
import dev.aisle.store.source.Source;
import dev.aisle.store.source.SourceDefinition;
import dev.aisle.store.testing.ObservedStore;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The source's index has no publication and the store no key, as when a shop's first pull fails. */
class SourceCheckTest {
    private static final String CAUSE = "the shop answered 401; check the credentials";

    private final Instant now = Instant.now();
    private ObservedStore store;
    private Source source;
    private SourceDefinition hourly;

    @BeforeEach
    void addASource(@TempDir Path folder) throws IOException {
        store = new ObservedStore(ObjectStores.folder(folder));
        source = new Source(store, IndexName.DEFAULT, "erp");
        hourly = new SourceDefinition(
                SourceDefinition.Kind.URL,
                "https://shop.example/feed.csv",
                SourceDefinition.Role.CATALOG,
                Duration.ofHours(1),
                null,
                source.addSecret(URI.create("https://shop.example"), Map.of("username", "aisle", "password", "sesame")),
                null);
        source.definition().change(_ -> Optional.of(hourly));
        store.takeCalls();
    }

    @Test
    void aFailedPullIsAWarningUntilTheThirdAndAGoodOneEndsIt() throws IOException {
        pull(PullReport.Outcome.FAILED);
        assertThat(findings(Duration.ZERO)).containsExactly("warning 1 pull in a row brought nothing: " + CAUSE);

        pull(PullReport.Outcome.REFUSED);
        pull(PullReport.Outcome.FAILED);
        assertThat(findings(Duration.ZERO)).containsExactly("fault 3 pulls in a row brought nothing: " + CAUSE);

        pull(PullReport.Outcome.UNCHANGED);
        assertThat(findings(Duration.ZERO)).containsExactly("ok its last pull ended at " + now + ": unchanged");
        assertThat(store.takeCalls()).noneMatch(call -> call.contains("secrets"));
    }

    @Test
    void webhooksThatKeepFailingAreAFault() throws IOException {
        for (int attempt = 0; attempt < 3; attempt++) {
            Instant tried = now.plusSeconds(attempt);
            source.status().change(status -> status.afterWebhooks(now, tried, CAUSE));
        }

        assertThat(findings(Duration.ZERO)).contains("fault its webhooks are not being applied: " + CAUSE);
    }

    @Test
    void workThatNothingTakesUpIsAWarning() throws IOException {
        pull(PullReport.Outcome.PUBLISHED);
        assertThat(findings(Duration.ofMinutes(80))).singleElement().asString().startsWith("ok");
        assertThat(findings(Duration.ofMinutes(100)))
                .last()
                .asString()
                .startsWith("warning a pull or a webhook has waited");

        source.requestPull(false, now);
        assertThat(findings(Duration.ofMinutes(40))).last().asString().contains("'aisle serve' is running");
    }

    @Test
    void aDamagedStatusIsAFaultThatNamesItsFile() throws IOException {
        store.create(source.status().key(), new byte[] {'{'});

        assertThat(findings(Duration.ZERO))
                .singleElement()
                .asString()
                .startsWith("fault")
                .contains("status.json");
    }

    private void pull(PullReport.Outcome outcome) throws IOException {
        var attempt = new PullAttempt("0f", PullAttempt.Phase.READING, now, false, "", Map.of(), "");
        var report = new PullReport(outcome, outcome.isGood() ? null : CAUSE, now, now);
        source.status().change(status -> status.begun(hourly, attempt).ended(attempt, report));
    }

    private List<String> findings(Duration later) {
        return Doctor.examine(store, Map.of(), Clock.offset(Clock.systemUTC(), later)).stream()
                .filter(finding -> finding.subject().equals("source erp of products"))
                .map(finding -> finding.level() + " " + finding.text())
                .toList();
    }
}
