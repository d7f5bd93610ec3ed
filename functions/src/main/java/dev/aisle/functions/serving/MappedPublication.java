package dev.aisle.functions.serving;

import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.record.privacy.PrivateFields;
import dev.aisle.engine.search.SearchEngine;
import dev.aisle.engine.semantic.Embedder;
import dev.aisle.engine.semantic.Models;
import dev.aisle.engine.semantic.Vectors;
import dev.aisle.engine.settings.Settings;
import dev.aisle.functions.log.Log;
import dev.aisle.functions.log.RequestSummary;
import dev.aisle.store.publication.Checkout;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.ManifestId;
import java.io.IOException;
import java.time.Clock;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * One publication, verified and memory-mapped. It is reference-counted: each user closes it once, and the last one
 * unmaps it and releases its files. Thread-safe.
 */
public final class MappedPublication implements AutoCloseable {
    private final RequestSummary.Source source;
    private final ManifestId id;
    private final boolean isPublic;
    private final String currency;
    private final @Nullable String baseUrl;
    private final PrivateFields privateFields;
    private final Checkout checkout;
    private final Catalog catalog;
    private final @Nullable Embedder embedder;
    private final Clock clock;
    private final SearchEngine engine;
    private final ArmEngines arms;
    private final Log log;
    private final AtomicInteger users = new AtomicInteger(1);

    /** Takes over the checkout, unless it throws. The caller is the first user. */
    public MappedPublication(
            IndexName index, ManifestId id, Settings settings, Checkout checkout, Models models, Clock clock, Log log)
            throws IOException {
        this.source = new RequestSummary.Source(index.value(), id.number());
        this.id = id;
        this.isPublic = settings.isPublic();
        this.currency = settings.currency();
        this.baseUrl = settings.feeds().baseUrl();
        this.privateFields = settings.privateFields();
        this.checkout = checkout;
        this.catalog = Catalog.open(checkout.directory());
        this.embedder = embedder(index, catalog.vectors(), models, log);
        this.clock = clock;
        this.engine = SearchEngine.streaming(catalog, settings, embedder, clock);
        this.log = log;
        this.arms = new ArmEngines(settings, engine, this::engineUnder);
    }

    /** The index's name and the publication's number. */
    public RequestSummary.Source source() {
        return source;
    }

    /** The ISO 4217 code of the currency that its prices are in. */
    public String currency() {
        return currency;
    }

    /** The shop's address, if the settings give it. */
    public @Nullable String baseUrl() {
        return baseUrl;
    }

    public PrivateFields privateFields() {
        return privateFields;
    }

    /** The records, which may be used only until this is closed. */
    public Catalog catalog() {
        return catalog;
    }

    /** The engines that shoppers get while experiments run, on the same terms as {@link #engine}. */
    public ArmEngines arms() {
        return arms;
    }

    /** The engine of the index's own settings. It and its replies may be used only until this is closed. */
    public SearchEngine engine() {
        return engine;
    }

    /**
     * A new engine over the same products under other settings, on the same terms. The fields that are private in this
     * publication stay so.
     */
    public SearchEngine engineUnder(Settings other) {
        return SearchEngine.streaming(
                catalog, other.alsoHiding(privateFields), other.isSemantic() ? embedder : null, clock);
    }

    @Override
    public void close() {
        if (users.decrementAndGet() == 0) {
            try (checkout) {
                catalog.close();
            } catch (IOException e) {
                // The request that happened to be last has its answer, and must not fail for this.
                log.problem("cannot release " + checkout.directory() + " (" + e.getMessage()
                        + "); delete it to free its space");
            }
        }
    }

    public ManifestId id() {
        return id;
    }

    boolean isPublic() {
        return isPublic;
    }

    /** Adds a user, unless the last one has left. */
    public boolean tryRetain() {
        return users.getAndUpdate(count -> count == 0 ? 0 : count + 1) > 0;
    }

    /** Loads the model with the first index that has vectors, so that a snapshot holds it exactly when one needs it. */
    private static @Nullable Embedder embedder(IndexName index, @Nullable Vectors vectors, Models models, Log log) {
        try {
            return vectors == null ? null : models.embedder(vectors.model());
        } catch (IOException e) {
            log.problem("searching " + index + " by words alone: " + e.getMessage());
            return null;
        }
    }
}
