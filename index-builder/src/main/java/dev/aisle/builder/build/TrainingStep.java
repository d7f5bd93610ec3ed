package dev.aisle.builder.build;

import static java.util.Objects.requireNonNull;

import dev.aisle.builder.build.catalog.WorkingCatalog;
import dev.aisle.builder.build.context.BuildContext;
import dev.aisle.builder.build.context.BuildProgress.Phase;
import dev.aisle.builder.signals.Trainer;
import dev.aisle.engine.settings.Settings;
import dev.aisle.store.pending.Inbox;
import dev.aisle.store.publication.Checkout;
import dev.aisle.store.publication.DamagedPublicationException;
import dev.aisle.store.publication.Learned;
import dev.aisle.store.publication.Manifest;
import dev.aisle.store.publication.Publication;
import dev.aisle.store.publication.PublishedFile;
import dev.aisle.store.publication.Reason;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The step of a build that brings the behavioural signals up to date. A training run is expensive, so its result is
 * reused by later attempts to publish, unless another build has published a run meanwhile. For one thread.
 */
final class TrainingStep {
    private final Trainer trainer;
    private final BuildContext context;
    private final boolean always;
    private final List<String> warnings = new ArrayList<>();
    private Trainer.@Nullable Result run;

    /** Unless {@code always}, it trains only when an entry of the change log asks for a build. */
    TrainingStep(BuildContext context, boolean always) {
        this.trainer = new Trainer(Inbox.of(context.store(), context.index()), context.publications(), context.clock());
        this.context = context;
        this.always = always;
    }

    /** The signals for the successor of {@code base}: those of a new training run if one is due, or else the same. */
    @Nullable
    Learned after(@Nullable Publication base, WorkingCatalog working, Settings settings, LogReplay replay)
            throws IOException {
        Manifest manifest = base == null ? null : base.manifest();
        long round = Learned.roundOf(manifest) + 1;
        if (run != null && run.learned().round() == round) {
            return run.learned();
        }
        run = null;
        Learned last = manifest == null ? null : manifest.contents().learned();
        if (!always && !replay.asksForBuild()) {
            return last;
        }
        Inbox.distribute(context.store(), context.clock());
        boolean repairs = last != null && replay.reason().equals(Reason.FEED) && !isIntact(last.served());
        if (!repairs && !trainer.isDue(last, settings)) {
            return last;
        }
        working.conformIfSettingsDiffer(settings);
        context.progress().update(Phase.LEARNING, 0, 0);
        run = trainer.train(round, last, repairs, this::fetch, requireNonNull(working.catalog()), settings);
        warnings.addAll(run.warnings());
        return run.learned();
    }

    boolean hasRun() {
        return run != null;
    }

    long uploadedBytes() {
        return run == null ? 0 : run.uploadedBytes();
    }

    /** Call it after publishing. Deletes the inbox entries that the training run read, and returns its warnings. */
    List<String> finish() {
        if (run == null) {
            return List.of();
        }
        try {
            trainer.inbox().delete(run.consumed());
        } catch (IOException e) {
            warnings.add("the next build will delete the interactions that this one took in: " + e.getMessage());
        }
        return warnings;
    }

    /** Leaves out a file that is still damaged at a second download, or no training run could ever succeed again. */
    private Checkout fetch(List<PublishedFile> files) throws IOException {
        try {
            return context.checkouts().of(BuildContext.Use.LEARNING, files);
        } catch (DamagedPublicationException damaged) {
            var intact = new ArrayList<PublishedFile>();
            for (PublishedFile file : files) {
                if (isIntact(file)) {
                    intact.add(file);
                } else if (!Trainer.isDerived(file)) {
                    warnings.add("the behaviour in " + file.name()
                            + " is damaged and has been given up; import it again if you have it");
                }
            }
            return context.checkouts().of(BuildContext.Use.LEARNING, intact);
        }
    }

    private boolean isIntact(PublishedFile file) throws IOException {
        try (Checkout _ = context.checkouts().of(BuildContext.Use.LEARNING, List.of(file))) {
            return true;
        } catch (DamagedPublicationException damaged) {
            return false;
        }
    }
}
