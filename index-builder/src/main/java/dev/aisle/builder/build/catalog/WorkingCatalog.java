package dev.aisle.builder.build.catalog;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.aisle.builder.build.context.BuildContext;
import dev.aisle.builder.build.context.BuildProgress;
import dev.aisle.builder.build.context.BuildProgress.Phase;
import dev.aisle.builder.build.context.ProgressCounter;
import dev.aisle.builder.build.context.Workspace;
import dev.aisle.builder.spill.Sequence;
import dev.aisle.engine.admin.audit.FieldSummary;
import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.CatalogFiles;
import dev.aisle.engine.index.CatalogWriter;
import dev.aisle.engine.index.ProductCursor;
import dev.aisle.engine.record.Product;
import dev.aisle.engine.semantic.Vectorizer;
import dev.aisle.engine.settings.Settings;
import dev.aisle.store.publication.Checkout;
import dev.aisle.store.publication.Manifest;
import dev.aisle.store.publication.Publication;
import dev.aisle.store.publication.Publications;
import dev.aisle.store.publication.PublishedFile;
import dev.aisle.store.publication.UploadClaim;
import dev.aisle.store.publication.UploadedFiles;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import org.apache.lucene.util.IOFunction;
import org.jspecify.annotations.Nullable;

/**
 * The catalog that a build is writing. It starts as a publication's catalog, or as none, and is downloaded only when
 * its records are needed. For one thread.
 */
public final class WorkingCatalog implements Closeable {
    private final BuildContext context;
    private final Workspace workspace;
    private @Nullable Manifest source;
    private @Nullable Checkout checkout;
    private @Nullable Path directory;
    private @Nullable Catalog catalog;
    private @Nullable List<String> firstFields;

    /** Null until they are needed. */
    private @Nullable LiveMarks marks;

    /** What has been written since the source was checked out, if anything. */
    private @Nullable CatalogFiles written;

    /** The files as they were last hashed, until the next write. */
    private @Nullable List<PublishedFile> described;

    public WorkingCatalog(BuildContext context, @Nullable Publication base) throws IOException {
        this.context = context;
        this.source = base == null || base.isTombstone() ? null : base.manifest();
        this.workspace = new Workspace(context.scratch());
    }

    /** The records, valid until the next change. Null if there is no catalog yet. */
    public @Nullable Catalog catalog() throws IOException {
        if (directory == null && source != null) {
            context.progress().update(Phase.COMPARING, 0, 0);
            checkout = context.checkouts()
                    .of(BuildContext.Use.CATALOG, source.contents().files());
            directory = checkout.directory();
        }
        if (catalog == null && directory != null) {
            catalog = Catalog.open(directory);
            if (written == null && firstFields == null) {
                firstFields = FieldSummary.names(catalog);
            }
        }
        return catalog;
    }

    /** The field names of the first published catalog that it opened, or none. New fields are found against them. */
    public List<String> firstFields() {
        return requireNonNullElse(firstFields, List.of());
    }

    /** Drops everything, and begins again from a publication or from nothing. */
    public void reset(@Nullable Manifest newSource) throws IOException {
        release();
        source = newSource;
        marks = null;
        written = null;
        described = null;
    }

    /** Indexes products into one new segment, in place of all that was there. */
    public void rewrite(Sequence<Product> products, long records, Settings settings) throws IOException {
        rewrite(products, records, folder -> CatalogWriter.create(folder, settings));
    }

    /** As {@link #rewrite}, but faster, for all its own products with no change but in their prices and availability. */
    public void rewriteOffers(Sequence<Product> products, long records, Settings settings) throws IOException {
        Path earlier = requireNonNull(directory);
        rewrite(products, records, folder -> CatalogWriter.withNewOffers(folder, settings, earlier));
    }

    private void rewrite(Sequence<Product> products, long records, IOFunction<Path, CatalogWriter> opener)
            throws IOException {
        LiveMarks kept = marks();
        Path fresh = Files.createTempDirectory(workspace.directory(), "catalog");
        CatalogFiles files;
        try (var writer = opener.apply(fresh)) {
            files = write(writer, products.<ProductUpdate>map(ProductUpdate.Put::new), records);
        }
        reset(null);
        directory = fresh;
        written = files;
        mark(kept);
    }

    /** Adds small segments beside those that are there, which must have been built for these settings. */
    public void update(Sequence<ProductUpdate> updates, long records, Settings settings) throws IOException {
        try (var writer = CatalogWriter.update(requireNonNull(directory), settings)) {
            written = listingMarks(write(writer, updates, records));
        }
        described = null;
        closeCatalog();
    }

    /** The live fields that writes and updates have set. The catalog is downloaded only if it has any. */
    public LiveMarks marks() throws IOException {
        if (marks == null && sourceFiles().stream().anyMatch(file -> file.name().equals(LiveMarks.FILE))) {
            catalog();
            marks = LiveMarks.read(requireNonNull(directory).resolve(LiveMarks.FILE));
        }
        return requireNonNullElse(marks, LiveMarks.NONE);
    }

    /** Replaces the marks of a catalog that exists, and says whether they differ. */
    public boolean mark(LiveMarks next) throws IOException {
        if (next.isSameAs(marks())) {
            return false;
        }
        catalog();
        Path file = requireNonNull(directory).resolve(LiveMarks.FILE);
        Files.deleteIfExists(file);
        if (!next.isEmpty()) {
            next.write(file);
        }
        marks = next;
        List<String> names = written != null
                ? written.names()
                : sourceFiles().stream().map(PublishedFile::name).toList();
        written = listingMarks(new CatalogFiles(names, products(), variants()));
        described = null;
        return true;
    }

    /** As {@link #conformTo}, for a step that changes no product, and so can leave an earlier revision as it is. */
    public void conformIfSettingsDiffer(Settings settings) throws IOException {
        Catalog current = catalog();
        if (current == null || !current.settingsThatDiffer(settings).isEmpty()) {
            conformTo(settings);
        }
    }

    /** Reindexes all records if they were indexed under other settings, or in an earlier revision. With no catalog yet, makes an empty one. */
    public void conformTo(Settings settings) throws IOException {
        Catalog current = catalog();
        if (current == null) {
            rewrite(() -> null, 0, settings);
        } else if (!current.isBuiltFor(settings)) {
            ProductCursor cursor = current.cursor();
            rewrite(() -> cursor.next() ? cursor.product() : null, current.variants(), settings);
        }
    }

    /** Whether nothing has been written to it, and it began with the files of this manifest. */
    public boolean isUntouchedCopyOf(Manifest manifest) {
        return written == null
                && source != null
                && source.contents().files().equals(manifest.contents().files());
    }

    /** The files of the publication that it began as. */
    public List<PublishedFile> sourceFiles() {
        return source == null ? List.of() : source.contents().files();
    }

    /** Uploads its files, except those that are {@code stored} already. */
    public UploadedFiles upload(Collection<PublishedFile> stored, UploadClaim claim) throws IOException {
        if (written == null && stored.containsAll(sourceFiles())) {
            return new UploadedFiles(sourceFiles(), 0);
        }
        catalog();
        Path folder = requireNonNull(directory);
        if (described == null) {
            described =
                    written == null ? sourceFiles() : Publications.describe(folder, written.names(), checkout, claim);
        }
        var counter = new ProgressCounter(
                context.progress(),
                Phase.UPLOADING,
                described.stream().mapToLong(PublishedFile::size).sum());
        return context.publications().upload(folder, described, stored, claim, counter::add);
    }

    public long bytes() throws IOException {
        if (written == null) {
            return sourceFiles().stream().mapToLong(PublishedFile::size).sum();
        }
        long bytes = 0;
        for (String name : written.names()) {
            bytes += Files.size(requireNonNull(directory).resolve(name));
        }
        return bytes;
    }

    public int products() {
        return written != null
                ? written.products()
                : requireNonNull(source).contents().products();
    }

    public int variants() {
        return written != null
                ? written.variants()
                : requireNonNull(source).contents().variants();
    }

    @Override
    public void close() throws IOException {
        try (workspace) {
            release();
        }
    }

    private CatalogFiles write(CatalogWriter writer, Sequence<ProductUpdate> updates, long records) throws IOException {
        BuildProgress progress = context.progress();
        ParallelIndexer.apply(updates, records, writer, progress);
        progress.update(Phase.MERGING, 0, 0);
        return writer.commit(new Vectorizer(
                context.models(),
                catalog == null ? null : catalog.vectors(),
                (done, total) -> progress.update(Phase.EMBEDDING, done, total)));
    }

    private CatalogFiles listingMarks(CatalogFiles files) throws IOException {
        var names = new TreeSet<>(files.names());
        if (marks().isEmpty()) {
            names.remove(LiveMarks.FILE);
        } else {
            names.add(LiveMarks.FILE);
        }
        return new CatalogFiles(List.copyOf(names), files.products(), files.variants());
    }

    private void release() throws IOException {
        try (Checkout _ = checkout) {
            checkout = null;
            directory = null;
            closeCatalog();
        }
    }

    private void closeCatalog() throws IOException {
        try (Catalog _ = catalog) {
            catalog = null;
        }
    }
}
