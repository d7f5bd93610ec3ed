package dev.aisle.builder.build.context;

import dev.aisle.builder.file.BadFileException;
import dev.aisle.engine.codec.IndexLayout;
import dev.aisle.engine.semantic.MissingModelException;
import dev.aisle.engine.semantic.Models;
import dev.aisle.engine.settings.Settings;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.pending.Backlog;
import dev.aisle.store.pending.ChangeLog;
import dev.aisle.store.publication.Author;
import dev.aisle.store.publication.Checkout;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.Publication;
import dev.aisle.store.publication.Publications;
import dev.aisle.store.publication.PublishedFile;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What every step of one build works with. {@code scratch} is deleted when the build ends. */
public record BuildContext(
        ObjectStore store,
        IndexName index,
        Clock clock,
        Checkouts checkouts,
        Models models,
        Path scratch,
        BuildProgress progress,
        Author author) {
    /** Fetches files of the index. The caller closes each checkout. */
    public interface Checkouts {
        Checkout of(Use use, List<PublishedFile> files) throws IOException;
    }

    /** What files are fetched for. {@link WarmFiles} keeps the latest checkout for each use. */
    public enum Use {
        CATALOG,
        LEARNING
    }

    public Publications publications() {
        return new Publications(store, index, clock);
    }

    public ChangeLog log() {
        return new ChangeLog(store, index, clock, author);
    }

    /** Requires the embedding model even if all vectors could be reused, so that its absence shows at once. */
    public void requireModel(Settings settings) {
        String model = IndexLayout.of(settings).model();
        try {
            if (model != null) {
                models.require(model);
            }
        } catch (MissingModelException missing) {
            throw new BadFileException(String.valueOf(missing.getMessage()), missing);
        }
    }

    /** The settings that carry over from {@code start}, or newer ones that wait in the log and are published with this build. */
    public Settings settingsToReadWith(@Nullable Publication start) throws IOException {
        return Settings.ofPublished(log().backlog(start == null ? null : new Backlog(start, List.of()))
                .settings());
    }
}
