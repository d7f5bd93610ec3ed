package dev.aisle.cli.doctor;

import dev.aisle.cli.terminal.Text;
import dev.aisle.store.installation.IndexMapping;
import dev.aisle.store.keys.Keys;
import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.ObjectStores;
import dev.aisle.store.object.Version;
import dev.aisle.store.object.WriteResult;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.Publications;
import dev.aisle.store.source.Sources;
import dev.aisle.store.users.Users;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.UUID;

/** Checks that a store can be used, and then all that it holds. */
record StoreCheck(ObjectStore store, Clock clock, FindingCollector report) {

    void run() {
        var indexes = new ArrayList<IndexName>();
        if (!report.attempt(() -> indexes.addAll(Publications.indexes(store)))) {
            return;
        }
        if (indexes.isEmpty() && hasNoKeysOrSources()) {
            // No write is tried, which would make the folder of a mistyped name.
            report.fault(store.location() + (isMissingFolder() ? " does not exist" : " holds no index and no key")
                    + "; check the name, or begin it with 'aisle build FEED'");
            return;
        }
        report.attempt(this::checkWriting);
        report.on("keys").attempt(this::checkKeys);
        FindingCollector users = report.on("users");
        users.attempt(() -> users.ok(Text.count(new Users(store, clock).list().size(), "user")));
        if (indexes.isEmpty()) {
            report.warn("holds no index; publish one with 'aisle build FEED'");
        }
        var sizes = new HashMap<IndexName, Long>();
        for (IndexName index : indexes) {
            var check = new IndexCheck(store, index, clock, report.on("index " + index));
            check.run()
                    .ifPresent(
                            published -> sizes.put(index, published.contents().bytes()));
        }
        report.on("sources").attempt(() -> SourceCheck.runAll(store, clock.instant(), report));
        report.on("mappings").attempt(this::checkMappings);
        report.on("size").attempt(() -> SizeCheck.run(store, sizes, report.on("size")));
    }

    private boolean hasNoKeysOrSources() {
        try {
            return new Keys(store, clock).list().isEmpty() && store.isEmpty(Sources.ROOT);
        } catch (IOException damaged) {
            return false; // The check of the keys reports it.
        }
    }

    private boolean isMissingFolder() {
        return !ObjectStores.isBucket(store.location()) && Files.notExists(Path.of(store.location()));
    }

    /** Everything rests on conditional writes, which some servers that speak S3 ignore. */
    private void checkWriting() throws IOException {
        var key = new ObjectKey("doctor-" + UUID.randomUUID());
        WriteResult first = store.create(key, new byte[] {1});
        try {
            boolean conditional = first instanceof WriteResult.Written(Version version)
                    && store.create(key, new byte[] {2}) instanceof WriteResult.Conflict
                    && store.replace(key, version, new byte[] {3}) instanceof WriteResult.Written
                    && store.replace(key, version, new byte[] {4}) instanceof WriteResult.Conflict;
            if (conditional) {
                report.ok(store.location() + " can be read and written");
            } else {
                report.fault(store.location() + " does not honour conditional writes, so changes could be lost; use"
                        + " S3, or a server that supports If-Match and If-None-Match");
            }
        } finally {
            store.delete(key);
        }
    }

    private void checkKeys() throws IOException {
        int keys = new Keys(store, clock).list().size();
        if (keys == 0) {
            report.on("keys")
                    .warn("there is none, so only public indexes can be searched; make one with 'aisle keys create'");
        } else {
            report.on("keys").ok(Text.count(keys, "key"));
        }
    }

    private void checkMappings() throws IOException {
        List<IndexMapping> mappings = IndexMapping.of(store).read();
        boolean sound = true;
        for (IndexName index :
                mappings.stream().map(IndexMapping::index).distinct().toList()) {
            if (new Publications(store, index, clock).pointer().isEmpty()) {
                sound = false;
                report.on("mappings")
                        .fault("they send searches to " + index + ", which has no publication; build it with"
                                + " 'aisle build FEED --index " + index
                                + "', or correct them with PUT /v1/index-mappings");
            }
        }
        if (sound && !mappings.isEmpty()) {
            report.on("mappings").ok(Text.count(mappings.size(), "mapping"));
        }
    }
}
