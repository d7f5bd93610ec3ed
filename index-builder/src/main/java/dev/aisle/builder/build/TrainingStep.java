package dev.aisle.builder.build;

import static java.util.Objects.requireNonNull;

import dev.aisle.builder.build.catalog.WorkingCatalog;
import dev.aisle.builder.build.context.BuildContext;
import dev.aisle.builder.build.context.BuildProgress.Phase;
import dev.aisle.builder.signals.Trainer;
import dev.aisle.engine.settings.Settings;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.pending.Inbox;
import dev.aisle.store.publication.Checkout;
import dev.aisle.store.publication.DamagedPublicationException;
import dev.aisle.store.publication.Learned;
import dev.aisle.store.publication.Manifest;
import dev.aisle.store.publication.Publication;
import dev.aisle.store.publication.PublishedFile;
import dev.aisle.store.publication.Reason;
import java.io.IOException;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The part of a build that takes behaviour in. What it has learned holds for every later round of the race, unless
 * another build publishes a lesson first. For one thread.
 */
final class TrainingStep {
    private final ObjectStore store;
    private final Clock clock;
    private final Trainer learner;
    private final BuildContext tools;
    private final boolean always;
    private final List<String> warnings = new ArrayList<>();
    private Trainer.@Nullable Lesson lesson;

    /** Unless {@code always}, it learns only when the change log asks for a build. */
    TrainingStep(ObjectStore store, Clock clock, BuildContext tools, boolean always) {
        this.store = store;
        this.clock = clock;
        this.learner = new Trainer(store, tools.index(), clock);
        this.tools = tools;
        this.always = always;
    }

    /** What the publication after {@code base} holds of its shoppers. */
    @Nullable
    Learned after(@Nullable Publication base, WorkingCatalog working, Settings settings, LogReplay replay)
            throws IOException {
        Manifest manifest = base == null ? null : base.manifest();
        if (lesson != null && lesson.learned().round() == Learned.roundOf(manifest) + 1) {
            return lesson.learned();
        }
        lesson = null;
        Learned last = manifest == null ? null : manifest.contents().learned();
        if (!always && !replay.asksForBuild()) {
            return last;
        }
        Inbox.distribute(store, clock);
        boolean repairs = last != null && replay.reason().equals(Reason.FEED) && !isWhole(last.served());
        if (!repairs && !learner.isDue(last, settings)) {
            return last;
        }
        working.conformTo(settings);
        tools.progress().update(Phase.LEARNING, 0, 0);
        try (Checkout inputs = fetch(Trainer.inputs(last))) {
            lesson = learner.learn(
                    Learned.roundOf(manifest) + 1,
                    last,
                    inputs.directory(),
                    requireNonNull(working.catalog()),
                    settings);
        }
        warnings.addAll(lesson.warnings());
        return lesson.learned();
    }

    boolean hasLesson() {
        return lesson != null;
    }

    /** Adds its part to the result of the publication that holds its lesson, and clears the inbox. */
    BuildResult published(BuildResult result) {
        if (lesson == null) {
            return result;
        }
        try {
            learner.tidy(lesson);
        } catch (IOException e) {
            warnings.add("the next build will delete the interactions that this one took in: " + e.getMessage());
        }
        return result.plus(lesson.uploadedBytes(), warnings);
    }

    /** A part of the log that is damaged twice over is given up, or nothing could ever be learned again. */
    private Checkout fetch(List<PublishedFile> files) throws IOException {
        try {
            return tools.checkouts().of(BuildContext.Use.LEARNING, files);
        } catch (DamagedPublicationException damaged) {
            var whole = new ArrayList<PublishedFile>();
            for (PublishedFile file : files) {
                if (isWhole(file)) {
                    whole.add(file);
                } else {
                    warnings.add("the behaviour in " + file.name()
                            + " is damaged and has been given up; import it again if you have it");
                }
            }
            return tools.checkouts().of(BuildContext.Use.LEARNING, whole);
        }
    }

    private boolean isWhole(PublishedFile file) throws IOException {
        try (Checkout _ = tools.checkouts().of(BuildContext.Use.LEARNING, List.of(file))) {
            return true;
        } catch (DamagedPublicationException damaged) {
            return false;
        }
    }
}
