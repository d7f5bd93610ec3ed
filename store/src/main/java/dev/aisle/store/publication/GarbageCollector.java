package dev.aisle.store.publication;

import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.ObjectPage;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.Transfers;
import java.io.IOException;
import java.time.Clock;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Mark-and-sweep clean-up of one index, with the latest manifest as its only root. Garbage under one manifest stays
 * garbage under every later one, so this is safe beside builds and other collectors, even if it is late or interrupted.
 */
public record GarbageCollector(ObjectStore store, IndexName index, Clock clock) {

    /** What a sweep removed. */
    public record Result(int objects, long bytes) {}

    /**
     * Sweeps once.
     *
     * @throws IOException also if a kept manifest cannot be read, since its files are then unknown */
    public Result run() throws IOException {
        Publication current = publications().latest().orElse(null);
        if (current == null) {
            return new Result(0, 0);
        }
        Manifest manifest = current.manifest();
        Set<ObjectKey> needed = needed(current);
        List<ObjectPage.Item> garbage = store.listAll(StoreLayout.files(index));
        garbage.removeIf(item -> needed.contains(item.key())
                || StoreLayout.claimOf(item.key())
                        .filter(claim -> claim.hasLapsedBy(manifest))
                        .isEmpty());
        store.forEach(StoreLayout.manifests(index), item -> {
            if (!needed.contains(item.key()) && StoreLayout.numberOf(item.key()) <= manifest.number()) {
                garbage.add(item);
            }
        });
        collectLog(garbage, manifest.epoch().logFloor());
        Transfers.delete(store, garbage);
        return new Result(
                garbage.size(),
                garbage.stream().mapToLong(ObjectPage.Item::size).sum());
    }

    private Set<ObjectKey> needed(Publication current) throws IOException {
        List<ManifestId> kept = current.kept().toList();
        var needed = new HashSet<ObjectKey>();
        Learned learned = current.contents().learned();
        if (learned != null) {
            learned.allFiles().forEach(file -> needed.add(StoreLayout.file(index, file)));
        }
        kept.forEach(id -> needed.add(StoreLayout.manifest(index, id)));
        for (List<PublishedFile> files :
                Transfers.map(kept, id -> publications().manifest(id).contents().files())) {
            files.forEach(file -> needed.add(StoreLayout.file(index, file)));
        }
        return needed;
    }

    /** Entries list in order, so the listing ends at the floor. */
    private void collectLog(List<ObjectPage.Item> garbage, long floor) throws IOException {
        ObjectKey after = null;
        do {
            ObjectPage page = store.list(StoreLayout.changes(index), after);
            List<ObjectPage.Item> applied = page.items().stream()
                    .filter(item -> StoreLayout.numberOf(item.key()) <= floor)
                    .toList();
            garbage.addAll(applied);
            after = applied.size() == page.items().size() ? page.next() : null;
        } while (after != null);
    }

    private Publications publications() {
        return new Publications(store, index, clock);
    }
}
