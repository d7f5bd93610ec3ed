package dev.aisle.functions.service.sources;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Json;
import dev.aisle.store.source.PullAttempt;
import dev.aisle.store.source.PullReport;
import dev.aisle.store.source.Source;
import dev.aisle.store.source.SourceDefinition;
import dev.aisle.store.source.SourceDefinition.Kind;
import dev.aisle.store.source.SourceDefinition.Role;
import dev.aisle.store.source.SourceStatus;
import dev.aisle.store.source.WebAddress;
import java.io.IOException;
import java.net.URI;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A source as the API and the command show it, with no secret.
 *
 * @param all the sources of its index
 */
record SourceDescription(Source source, Map<Source, SourceDefinition> all, Instant now) {
    ObjectNode json(boolean trusted) throws IOException {
        SourceDefinition own = requireNonNull(all.get(source));
        // A puller notes its pull before it deletes the requests, so in this order one of the two reads shows it.
        boolean isRequested = !source.requests().isEmpty();
        SourceStatus status = source.currentStatus(now);
        ObjectNode json = Json.MAPPER
                .createObjectNode()
                .put("name", source.name())
                .put("kind", own.kind().name().toLowerCase(Locale.ROOT))
                .put("url", own.url())
                .put("role", own.role().name().toLowerCase(Locale.ROOT))
                .put("every_minutes", own.every().toMinutes())
                .put("has_credentials", own.credentialsId() != null)
                .put("has_webhook_secret", own.webhookSecret() != null)
                .put("webhook_path", own.kind() == Kind.URL ? null : webhookPath())
                .put("state", state(status, isRequested))
                .put(
                        "next_pull_at",
                        status.nextPull(own, now)
                                .map(next ->
                                        next.truncatedTo(ChronoUnit.SECONDS).toString())
                                .orElse(null))
                .put("failures", status.failures())
                .put("failing", status.isFailing())
                .putNull("last_pull")
                .putNull("last_webhook");
        warnings(own).forEach(json.putArray("warnings")::add);
        PullReport pull = status.lastPull();
        if (pull != null) {
            ObjectNode last = pull.write(json.putObject("last_pull"))
                    .put("forcible", pull.build().path("forcible").asBoolean());
            if (!trusted) last.putNull("cause").putNull("build");
        }
        SourceStatus.Webhooks webhooks = status.webhooks();
        if (webhooks != null) {
            json.putObject("last_webhook")
                    .put("received_at", webhooks.receivedAt().toString())
                    .put("outcome", webhooks.cause() == null ? "applied" : "failed")
                    .put("cause", trusted ? webhooks.cause() : null);
        }
        return json;
    }

    private String webhookPath() {
        return "/v1/indexes/" + source.index() + "/sources/" + source.name() + "/webhook";
    }

    private static String state(SourceStatus status, boolean isRequested) {
        PullAttempt pull = status.current();
        if (pull == null) {
            return isRequested ? "waiting" : "idle";
        }
        return switch (pull.phase()) {
            case CONNECTING -> "connecting";
            case READING, SUSPENDED -> "reading";
            case BUILDING -> "building";
        };
    }

    private List<String> warnings(SourceDefinition own) {
        var warnings = new ArrayList<String>();
        URI url = URI.create(own.url());
        all.forEach((other, definition) -> {
            if (!other.equals(source) && own.role() == Role.CATALOG && definition.role() == Role.CATALOG) {
                warnings.add("the source " + other.name() + " gives this index its whole catalog too, so each pull"
                        + " undoes the other's; remove one, or give it another index");
            }
        });
        if (own.kind() == Kind.URL && own.webhookSecret() != null) {
            warnings.add("the webhook secret has no effect, since a feed at an address has no webhooks");
        }
        if (own.kind() != Kind.URL && own.credentialsId() == null) {
            warnings.add("it has no credentials, so the shop will refuse its pulls");
        }
        if ((own.credentialsId() != null || own.addressId() != null) && WebAddress.isInTheClear(url)) {
            warnings.add("its credentials travel unencrypted; use an https address if the server has one");
        }
        return warnings;
    }
}
