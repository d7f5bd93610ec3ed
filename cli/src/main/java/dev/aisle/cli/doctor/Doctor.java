package dev.aisle.cli.doctor;

import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.ObjectStores;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Examines this machine and a store. It is safe beside builds, writes and clean-up. */
public final class Doctor {
    private Doctor() {}

    /** Reads every file of every kept publication, and so takes as long as fetching them. */
    public static List<Finding> examine(@Nullable ObjectStore store, Map<String, String> environment, Clock clock) {
        var report = new FindingCollector("tools", new ArrayList<>());
        boolean deployed = store != null && ObjectStores.isBucket(store.location());
        ToolCheck.run(environment, deployed, report);
        if (store == null) {
            report.on("store").warn("none was checked; name one with --store, or set AISLE_STORE");
        } else {
            new StoreCheck(store, clock, report.on("store")).run();
        }
        return List.copyOf(report.findings());
    }
}
