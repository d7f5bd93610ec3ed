package dev.aisle.cli.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.cli.simulation.Machine.Fault;
import dev.aisle.store.pending.Backlog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Writers, builders, feeds, readers and clean-up on one index, over a store that fails in every way. For a longer
 * search, pass {@code -Dsimulation.seeds=200}. A seed fixes the schedule and the faults, but for the order of transfers that one actor runs side by side.
 */
class SimulationTest {
    private static final int SEEDS = Integer.getInteger("simulation.seeds", 3);
    private static final int STEPS = 7000;
    private static final List<Fault> FAULTS = List.of(Fault.values());

    @TempDir
    Path root;

    @Test
    void nothingIsLostOrHalfServedWhateverGoesWrong() throws Throwable {
        var seen = new TreeMap<String, Integer>();
        for (int seed = 1; seed <= SEEDS; seed++) {
            try {
                simulate(seed).forEach((event, count) -> seen.merge(event, count, Integer::sum));
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError("with seed " + seed, e);
            }
        }
        System.out.println("The simulation saw " + seen);
        // A run in which little happens would prove nothing.
        assertThat(seen)
                .containsKeys(
                        "write 2xx",
                        "write 4xx",
                        "write 5xx",
                        "products read",
                        "searched",
                        "changes published",
                        "gave up",
                        "deleted from files",
                        "deleted from manifests",
                        "deleted from changes");
        assertThat(seen.get("feed published")).isGreaterThan(SEEDS);
    }

    @Test
    void aKillAtEachStepOfAWriteItsBuildAndCleanUpLosesNothing() throws IOException {
        var scheduler = new Scheduler(0);
        var model = new Model(root, scheduler.clock);
        var callsLeft = new AtomicInteger();
        int kills = 0;
        try (var steady = new Actor(model, scheduler, root, 1, () -> Fault.NONE)) {
            steady.buildFeed();
            for (boolean killed = true; killed; kills++) {
                callsLeft.set(kills);
                scheduler.clock.advance(Duration.ofDays(100));
                try (var doomed = new Actor(
                        model,
                        scheduler,
                        root,
                        kills,
                        () -> callsLeft.getAndDecrement() == 0 ? Fault.KILLED_AFTER : Fault.NONE)) {
                    doomed.put();
                    killed = doomed.isDead() || !doomed.survives(doomed::build) || !doomed.survives(doomed::sweep);
                }
                settle(model, steady);
            }
        }
        assertThat(kills).isGreaterThan(30);
    }

    private Map<String, Integer> simulate(int seed) throws Throwable {
        Path folder = Files.createDirectory(root.resolve("seed-" + seed));
        var scheduler = new Scheduler(seed);
        var model = new Model(folder, scheduler.clock);
        var actors = new ArrayList<Actor>();
        // With fewer faults, builds live long enough to lose races.
        int callsPerFault = seed % 2 == 0 ? 30 : 200;
        for (int n = 0; n < 9; n++) {
            var dice = new Random(seed * 100L + n);
            actors.add(new Actor(
                    model,
                    scheduler,
                    folder,
                    dice.nextLong(),
                    () -> dice.nextInt(callsPerFault) > 0 ? Fault.NONE : FAULTS.get(dice.nextInt(FAULTS.size()))));
        }
        try (var steady = new Actor(model, scheduler, folder, seed, () -> Fault.NONE)) {
            steady.buildFeed();
            scheduler.add(actors.get(0)::write);
            scheduler.add(actors.get(1)::write);
            scheduler.add(actors.get(2)::build);
            scheduler.add(actors.get(3)::build);
            scheduler.add(() -> actors.get(4).after(30, actors.get(4)::buildFeed));
            scheduler.add(() -> actors.get(5).after(100, actors.get(5)::reactivate));
            scheduler.add(() -> actors.get(6).after(10, actors.get(6)::sweep));
            scheduler.add(() -> actors.get(7).after(10, actors.get(7)::search));
            scheduler.add(() -> actors.get(8).after(10, actors.get(8)::readProducts));
            scheduler.run(STEPS);
            settle(model, steady);
        } finally {
            for (Actor actor : actors) {
                actor.close();
            }
        }
        return model.seen;
    }

    /** Once the store is sound again, one build publishes everything that was logged. */
    private static void settle(Model model, Actor steady) throws IOException {
        steady.build();
        steady.sweep();
        assertThat(model.violations).isEmpty();
        assertThat(Backlog.lastChangeOf(model.current())).isEqualTo(model.log.size());
    }
}
