package dev.aisle.functions.service.sources;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.functions.service.ErrorCode;
import dev.aisle.functions.service.ServiceException;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.source.Source;
import dev.aisle.store.source.SourceDefinition;
import dev.aisle.store.source.Sources;
import dev.aisle.store.source.WebAddress;
import java.io.IOException;
import java.net.URI;
import java.time.Clock;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The sources of a store's indexes, as staff see and change them. An index need not exist to have one. Thread-safe. */
public record ManagedSources(ObjectStore store, Clock clock) {
    private static final int MOST_IN_INDEX = 20;

    /** Refused unless the source exists. */
    public Source existing(IndexName index, String name) throws IOException {
        Source source = named(index, name);
        if (source.definition().read().isEmpty()) {
            throw absent(source);
        }
        return source;
    }

    /** Describes each source of an index. Only a trusted caller gets causes and reports, which may quote private fields. */
    public List<ObjectNode> list(IndexName index, boolean trusted) throws IOException {
        Map<Source, SourceDefinition> all = definitions(index);
        var described = new ArrayList<ObjectNode>();
        for (Source source : all.keySet()) {
            described.add(new SourceDescription(source, all, clock.instant()).json(trusted));
        }
        return described;
    }

    public ObjectNode describe(IndexName index, String name, boolean trusted) throws IOException {
        Source source = named(index, name);
        Map<Source, SourceDefinition> all = definitions(index);
        if (!all.containsKey(source)) {
            throw absent(source);
        }
        return new SourceDescription(source, all, clock.instant()).json(trusted);
    }

    /** Adds a source, or changes it. Stored credentials are kept only for the server that they were given for. */
    public void save(IndexName index, String name, SourceRequest request) throws IOException {
        if (!IndexName.isValid(name)) {
            throw new InvalidInputException("name", "must be " + IndexName.RULE);
        }
        var source = new Source(store, index, name);
        SourceDefinition before = source.definition().read().orElse(null);
        if (before == null && definitions(index).size() >= MOST_IN_INDEX) {
            throw new InvalidInputException(
                    "name", "would pass the limit of " + MOST_IN_INDEX + " sources for an index; remove one first");
        }
        SourceDefinition kept = before != null && before.kind() == request.kind() ? before : null;
        String shown = request.address().shown();
        String secret =
                request.webhookSecret() == null && kept != null ? kept.webhookSecret() : request.webhookSecret();
        String keptCredentials = keptCredentials(request, kept);
        String addressId = addressId(source, request.address(), kept);
        Map<String, String> credentials = request.credentials();
        var after = new SourceDefinition(
                request.kind(),
                shown,
                request.role(),
                request.every(),
                addressId,
                credentials == null || credentials.isEmpty()
                        ? keptCredentials
                        : source.addSecret(request.address().uri(), credentials),
                secret == null || secret.isEmpty() ? null : secret);
        Optional<SourceDefinition> stored =
                source.definition().update(now -> now.equals(Optional.ofNullable(before)) ? Optional.of(after) : now);
        boolean isSaved = stored.equals(Optional.of(after));
        for (String id : secretsOf(isSaved ? before : after)) {
            if (!secretsOf(stored.orElse(null)).contains(id)) source.deleteSecret(id);
        }
        if (!isSaved) {
            throw ErrorCode.BUSY.of(
                    "name", "was changed by somebody else at the same moment; look at it, and try again");
        }
    }

    /** What the source has published stays. */
    public void remove(IndexName index, String name) throws IOException {
        Source source = named(index, name);
        if (!source.remove()) {
            throw absent(source);
        }
    }

    private static @Nullable String keptCredentials(SourceRequest request, @Nullable SourceDefinition kept) {
        if (request.credentials() != null || kept == null || kept.credentialsId() == null) {
            return null;
        }
        return WebAddress.isSameServer(URI.create(kept.url()), request.address().uri()) ? kept.credentialsId() : null;
    }

    /** An address that comes back as it was shown, with its stars, stands for the stored one. */
    private static @Nullable String addressId(Source source, WebAddress address, @Nullable SourceDefinition kept)
            throws IOException {
        String full = address.uri().toString();
        if (kept != null && kept.url().equals(full)) {
            return kept.addressId();
        }
        if (full.contains(WebAddress.STARS)) {
            throw new InvalidInputException(
                    "url", "has stars in place of its secret part; give the whole address again");
        }
        return full.equals(address.shown()) ? null : source.addSecret(address.uri(), Map.of("url", full));
    }

    private static List<String> secretsOf(@Nullable SourceDefinition source) {
        return source == null
                ? List.of()
                : Stream.concat(Stream.ofNullable(source.addressId()), Stream.ofNullable(source.credentialsId()))
                        .toList();
    }

    private Map<Source, SourceDefinition> definitions(IndexName index) throws IOException {
        var all = new LinkedHashMap<Source, SourceDefinition>();
        for (Source source : new Sources(store).of(index)) {
            source.definition().read().ifPresent(definition -> all.put(source, definition));
        }
        return all;
    }

    private Source named(IndexName index, String name) {
        if (!IndexName.isValid(name)) {
            throw ErrorCode.NOT_FOUND.of(
                    "name", "there is no source " + Json.quote(name) + "; a name is " + IndexName.RULE);
        }
        return new Source(store, index, name);
    }

    private static ServiceException absent(Source source) {
        return ErrorCode.NOT_FOUND.of(
                "name", "index " + source.index() + " has no source " + Json.quote(source.name()));
    }
}
