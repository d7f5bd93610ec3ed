package dev.aisle.cli.doctor;

import dev.aisle.store.installation.Installation;
import dev.aisle.store.installation.ServingMemory;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.publication.IndexName;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;

/** Checks that the indexes fit into the serving functions' memory, or into the default if none is deployed. */
final class SizeCheck {
    private static final ServingMemory DEFAULT = new ServingMemory(2048);

    private SizeCheck() {}

    /** @param sizes the bytes of each index's current publication */
    static void run(ObjectStore store, Map<IndexName, Long> sizes, FindingCollector report) throws IOException {
        if (sizes.isEmpty()) {
            return;
        }
        Optional<ServingMemory> deployed = new Installation(store).memory();
        ServingMemory memory = deployed.orElse(DEFAULT);
        String account = "the indexes, and the largest once more for a switch, need "
                + memory.compare(ServingMemory.needed(sizes));
        if (memory.fits(sizes)) {
            report.ok(account);
        } else if (deployed.isPresent()) {
            report.fault(account);
        } else {
            report.warn(account);
        }
    }
}
