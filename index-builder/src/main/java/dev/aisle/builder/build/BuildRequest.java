package dev.aisle.builder.build;

import dev.aisle.builder.file.FileSource;
import dev.aisle.engine.settings.Settings;
import dev.aisle.store.publication.Author;
import dev.aisle.store.publication.FeedEvent;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.Publication;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What to build. Begin with {@link #of}.
 *
 * @param feeds together the whole catalog; with none, the published records stay
 * @param settings in place of the published ones, or null to keep those
 * @param strict fail at a bad row instead of skipping it
 * @param force publish even if over half of the products would be removed
 * @param event the bucket's notice of the feeds, if any; the build does nothing if it or a later one is published
 * @param asOf when the feeds were handed in, or null for now; writes made since then are kept
 * @param author who asks for the build; at first the command line
 */
public record BuildRequest(
        IndexName index,
        List<FileSource> feeds,
        @Nullable Settings settings,
        boolean strict,
        boolean force,
        @Nullable FeedEvent event,
        @Nullable Instant asOf,
        Origin origin,
        Author author) {
    /** Who hands the feeds in, and as what. */
    public enum Origin {
        PERSON,
        /** A source, one of whose pulls at a time is built. So a feed that changes nothing needs no record of its event. */
        PULL,
        /** A source whose one file patches the catalog. */
        PULLED_UPDATE
    }

    public BuildRequest {
        feeds = List.copyOf(feeds);
    }

    public static BuildRequest of(IndexName index, List<FileSource> feeds) {
        return new BuildRequest(index, feeds, null, false, false, null, null, Origin.PERSON, Author.COMMAND);
    }

    /** A build's own settings, or else those that carry over from {@code base}. */
    public static Settings settingsAfter(@Nullable Publication base, @Nullable Settings own) {
        if (own != null) {
            return own;
        }
        return base == null
                ? Settings.DEFAULT
                : Settings.ofPublished(base.contents().ownSettings());
    }

    public BuildRequest withSettings(@Nullable Settings settings) {
        return new BuildRequest(index, feeds, settings, strict, force, event, asOf, origin, author);
    }

    public BuildRequest withStrict(boolean strict) {
        return new BuildRequest(index, feeds, settings, strict, force, event, asOf, origin, author);
    }

    public BuildRequest withForce(boolean force) {
        return new BuildRequest(index, feeds, settings, strict, force, event, asOf, origin, author);
    }

    public BuildRequest withEvent(FeedEvent event) {
        return new BuildRequest(index, feeds, settings, strict, force, event, event.time(), origin, author);
    }

    public BuildRequest withAsOf(@Nullable Instant asOf) {
        return new BuildRequest(index, feeds, settings, strict, force, event, asOf, origin, author);
    }

    public BuildRequest withAuthor(Author author) {
        return new BuildRequest(index, feeds, settings, strict, force, event, asOf, origin, author);
    }

    public BuildRequest withOrigin(Origin origin) {
        return new BuildRequest(index, feeds, settings, strict, force, event, asOf, origin, author);
    }
}
