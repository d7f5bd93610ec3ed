package dev.aisle.functions.serving;

import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.semantic.Models;
import dev.aisle.engine.settings.Settings;
import dev.aisle.functions.log.Log;
import dev.aisle.store.publication.Checkout;
import dev.aisle.store.publication.Contents;
import dev.aisle.store.publication.DamagedPublicationException;
import dev.aisle.store.publication.Deletion;
import dev.aisle.store.publication.FileCache;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.Manifest;
import dev.aisle.store.publication.ManifestId;
import dev.aisle.store.publication.Pointer;
import dev.aisle.store.publication.Publications;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Follows the pointer of one index. The next publication is fetched, verified and mapped in full before it replaces
 * the current one, and requests under way finish on the one that they began with. Thread-safe.
 */
final class ServedIndex implements AutoCloseable {
    /** How long a publication that proved unusable is left alone, so that it is not fetched over and over. */
    private static final Duration QUARANTINE = Duration.ofMinutes(1);

    /** How many publications one look at the pointer may try. */
    private static final int MOST_ATTEMPTS = 4;

    private final IndexName name;
    private final Publications publications;
    private final FileCache files;
    private final Models models;
    private final Clock clock;
    private final Log log;
    private final PeriodicCheck<Optional<ManifestId>> check;
    private final AtomicReference<@Nullable MappedPublication> current = new AtomicReference<>();
    private volatile boolean declaredPublic;
    private volatile boolean deleted;
    private volatile @Nullable Rejection rejection;

    ServedIndex(
            IndexName name, Publications publications, FileCache files, Models models, StoreChecks checks, Log log) {
        this.name = name;
        this.publications = publications;
        this.files = files;
        this.models = models;
        this.clock = checks.clock();
        this.log = log;
        this.check = new PeriodicCheck<>("the latest publication of " + name, this::pointedAt, this::follow, checks);
    }

    /** Looks at the pointer if that is due. With nothing mapped, the caller waits for what it names. */
    void refresh() {
        if (isMapped()) {
            check.refresh();
        } else {
            check.await();
        }
    }

    /** Opens the mapped publication once more, and closes it. */
    void rehearseSwitch() throws IOException {
        Optional<ManifestId> id = served();
        if (id.isPresent() && id.equals(pointedAt())) {
            load(id.get()).close();
        }
    }

    /** Returns the mapped publication for the caller to close, or empty if the index has none. */
    Optional<MappedPublication> acquire() throws UnavailableException {
        for (MappedPublication mapped = current.get(); mapped != null; mapped = current.get()) {
            if (mapped.tryRetain()) {
                return Optional.of(mapped);
            }
        }
        check.requireSuccess();
        return Optional.empty();
    }

    /** Whether the latest settings read say {@code public}, even if their publication could not be mapped. */
    boolean isDeclaredPublic() {
        return declaredPublic;
    }

    /** Whether the pointer, when it was last read, said that the index is deleted. */
    boolean isDeleted() {
        return deleted;
    }

    boolean isMapped() {
        return current.get() != null;
    }

    PeriodicCheck<?> check() {
        return check;
    }

    @Override
    public void close() {
        switchTo(null);
    }

    /**
     * Serves the publication that the pointer names, and returns whether it switched. Clean-up may delete a replaced
     * publication while it is being fetched. The pointer has then moved, and the newer one is tried.
     */
    private boolean follow(Optional<ManifestId> first) throws IOException {
        Optional<ManifestId> id = first;
        for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
            if (id.equals(served())) {
                return false;
            }
            try {
                switchTo(id.isPresent() ? load(id.get()) : null);
                return true;
            } catch (IOException failure) {
                Optional<ManifestId> failed = id;
                id = pointedAt();
                if (id.equals(failed)) {
                    throw failure;
                }
            }
        }
        throw new IOException("the publications of " + name
                + " are replaced faster than they can be fetched; the next request tries again");
    }

    private Optional<ManifestId> pointedAt() throws IOException {
        Optional<Pointer> pointer = publications.latestPointer();
        deleted = pointer.filter(Pointer::deleted).isPresent();
        return pointer.filter(found -> !found.deleted()).map(Pointer::manifest);
    }

    private Optional<ManifestId> served() {
        return Optional.ofNullable(current.get()).map(MappedPublication::id);
    }

    private MappedPublication load(ManifestId id) throws IOException {
        Rejection known = rejection;
        if (known != null && known.id().equals(id) && clock.instant().isBefore(known.until())) {
            throw known.reason();
        }
        Manifest manifest = publications.manifest(id);
        Deletion deletion = manifest.deletion();
        if (deletion != null
                && served().filter(old -> old.number() < deletion.publication()).isPresent()) {
            switchTo(null); // What is mapped has been deleted since, and must not stand in for the new index.
        }
        try {
            Contents contents = manifest.contents();
            Settings settings = Settings.ofPublished(contents.settings(), contents.columns());
            declaredPublic = settings.isPublic();
            return open(
                    id,
                    contents.recovery() ? settings.inRecovery() : settings,
                    files.checkout(name, contents.servedFiles()));
        } catch (DamagedPublicationException e) {
            throw reject(id, String.valueOf(e.getMessage()), e);
        } catch (InvalidInputException e) {
            String remedy = "serve it with the release of Aisle that built it";
            throw reject(id, "its settings are not understood (" + e.getMessage() + "); " + remedy, e);
        }
    }

    private MappedPublication open(ManifestId id, Settings settings, Checkout checkout) throws IOException {
        try {
            return new MappedPublication(name, id, settings, checkout, models, clock, log);
        } catch (IOException | RuntimeException e) {
            checkout.close();
            String remedy = "build the index again with this release of Aisle";
            throw reject(id, "its files cannot be opened (" + e.getMessage() + "); " + remedy, e);
        }
    }

    private IOException reject(ManifestId id, String problem, Exception cause) {
        var reason = new IOException("cannot serve publication " + id.number() + " of " + name + ": " + problem, cause);
        rejection = new Rejection(id, clock.instant().plus(QUARANTINE), reason);
        return reason;
    }

    private void switchTo(@Nullable MappedPublication next) {
        MappedPublication previous = current.getAndSet(next);
        if (previous != null) {
            previous.close();
        }
    }

    private record Rejection(ManifestId id, Instant until, IOException reason) {}
}
