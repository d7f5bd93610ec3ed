package dev.aisle.builder.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.aisle.builder.file.BadFileException;
import dev.aisle.builder.file.Printable;
import dev.aisle.builder.source.connector.Connector;
import dev.aisle.builder.source.connector.Shop;
import dev.aisle.builder.source.connector.ShopClient;
import dev.aisle.engine.settings.Settings;
import dev.aisle.store.object.TemporaryFolder;
import dev.aisle.store.pending.Backlog;
import dev.aisle.store.pending.ChangeLog;
import dev.aisle.store.publication.Publication;
import dev.aisle.store.source.Source;
import dev.aisle.store.source.SourceDefinition;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a pull, or a run of notices, has to work with. For one thread. */
final class Visit {
    /** A shorter password would be found in ordinary words. */
    private static final int SHORTEST_MASKED = 4;

    private final Source source;
    private final SourceDefinition definition;
    private final ShopClient client;
    private final Path scratch;
    private final Clock clock;
    private Map<String, String> credentials = Map.of();
    private @Nullable Connector connector;

    Visit(Source source, SourceDefinition definition, ShopClient client, Path scratch, Clock clock) {
        this.source = source;
        this.definition = definition;
        this.client = client;
        this.scratch = scratch;
        this.clock = clock;
    }

    /** The settings with which the builder would read a feed now. */
    static Settings feedSettings(Backlog index) {
        Publication published = index.published();
        return published == null
                ? Settings.DEFAULT
                : Settings.ofPublished(published.contents().ownSettings());
    }

    Source source() {
        return source;
    }

    SourceDefinition definition() {
        return definition;
    }

    ShopClient client() {
        return client;
    }

    Path scratch() {
        return scratch;
    }

    Instant now() {
        return clock.instant().truncatedTo(ChronoUnit.MILLIS);
    }

    ChangeLog log() {
        return new ChangeLog(source.store(), source.index(), clock);
    }

    /** The first call reads the source's secrets. */
    Connector connector() throws IOException {
        if (connector == null) {
            Shop shop = Connectors.shop(source, definition, client, clock);
            credentials = shop.credentials();
            connector = Connectors.of(definition.kind(), shop);
        }
        return connector;
    }

    /** A failure in words that may be stored and logged, even if a shop's error has repeated a credential. */
    String causeOf(Exception failure) {
        String cause = failure instanceof IOException || failure instanceof BadFileException
                ? String.valueOf(new TemporaryFolder(scratch)
                        .explain(failure)
                        .map(IOException::getMessage)
                        .orElse(failure.getMessage()))
                : "the shop's answer could not be read (" + failure + ")";
        for (var credential : credentials.entrySet()) {
            String value = credential.getValue();
            boolean isName = credential.getKey().equals("username") && !value.startsWith("ck_");
            if (!isName && value.length() >= SHORTEST_MASKED) {
                cause = cause.replace(value, "***").replace(URLEncoder.encode(value, UTF_8), "***");
            }
        }
        return Printable.shortened(cause, 1000);
    }
}
