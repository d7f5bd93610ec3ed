package dev.aisle.builder.source;

import dev.aisle.builder.file.BadFileException;
import dev.aisle.builder.file.Printable;
import dev.aisle.builder.source.connector.Connector;
import dev.aisle.builder.source.connector.Shop;
import dev.aisle.builder.source.connector.ShopClient;
import dev.aisle.store.object.TemporaryFolder;
import dev.aisle.store.pending.ChangeLog;
import dev.aisle.store.publication.Author;
import dev.aisle.store.source.Source;
import dev.aisle.store.source.SourceDefinition;
import dev.aisle.store.source.WebAddress;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/** What a pull, or a run of notices, has to work with. For one thread. */
final class Visit {
    private final Source source;
    private final SourceDefinition definition;
    private final ShopClient client;
    private final Path scratch;
    private final Clock clock;
    private SecretMask secrets = SecretMask.NONE;
    private @Nullable Connector connector;

    Visit(Source source, SourceDefinition definition, ShopClient client, Path scratch, Clock clock) {
        this.source = source;
        this.definition = definition;
        this.client = client;
        this.scratch = scratch;
        this.clock = clock;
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
        return new ChangeLog(source.store(), source.index(), clock, Author.source(source.name()));
    }

    /** The first call reads the source's secrets. */
    Connector connector() throws IOException {
        if (connector == null) {
            Shop shop = Connectors.shop(source, definition, client, clock);
            secrets = SecretMask.of(new WebAddress(shop.url(), shop.credentials()));
            connector = Connectors.of(definition.kind(), shop);
        }
        return connector;
    }

    /** Knows the source's secrets once there is a {@link #connector}. */
    SecretMask secrets() {
        return secrets;
    }

    /** A failure in words that may be stored and logged, even if a shop's error has repeated a credential. */
    String causeOf(Exception failure) {
        String cause = failure instanceof IOException || failure instanceof BadFileException
                ? String.valueOf(new TemporaryFolder(scratch)
                        .explain(failure)
                        .map(IOException::getMessage)
                        .orElse(failure.getMessage()))
                : "the shop's answer could not be read (" + failure + ")";
        return Printable.shortened(secrets.apply(cause), 1000);
    }
}
