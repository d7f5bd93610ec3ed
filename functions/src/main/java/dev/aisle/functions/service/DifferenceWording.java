package dev.aisle.functions.service;

import dev.aisle.engine.admin.edit.ProductSource;
import dev.aisle.engine.admin.history.ProductNames;
import dev.aisle.engine.admin.history.Sentences;
import dev.aisle.engine.request.Caller;
import dev.aisle.engine.settings.Difference;
import dev.aisle.engine.settings.Settings;
import dev.aisle.functions.serving.MappedPublication;
import dev.aisle.store.pending.Backlog;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.Publication;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Words differences for one caller, with today's titles. It maps the catalog only if a product is named. For one use. */
public final class DifferenceWording {
    /** How many differences are listed. The rest are only counted. */
    private static final int MOST = 1000;

    private final ManagedIndexes indexes;
    private final IndexName index;
    private @Nullable MappedPublication mapped;

    private DifferenceWording(ManagedIndexes indexes, IndexName index) {
        this.indexes = indexes;
        this.index = index;
    }

    public static DifferenceList of(
            ManagedIndexes indexes, IndexName index, Caller caller, List<Difference> differences) throws IOException {
        return new DifferenceWording(indexes, index).list(caller, differences);
    }

    /** Titles that are private, or are about to be, are for trusted callers only. */
    static boolean showsTitles(Caller caller, Backlog backlog) {
        Publication published = backlog.published();
        return caller.trusted()
                || (published != null
                        && List.of(published.contents().ownSettings(), backlog.settings()).stream()
                                .map(settings -> Settings.ofPublished(settings, backlog.columns()))
                                .noneMatch(settings -> ProductNames.areHiddenBy(settings.privateFields())));
    }

    private DifferenceList list(Caller caller, List<Difference> differences) throws IOException {
        Backlog backlog = indexes.configurable(index);
        var sentences = new Sentences(
                showsTitles(caller, backlog) ? ProductNames.titles(() -> records(backlog)) : ProductNames.IDS);
        var listed = new ArrayList<DifferenceList.Worded>();
        try {
            for (Difference difference : differences.subList(0, Math.min(differences.size(), MOST))) {
                listed.add(new DifferenceList.Worded(difference, sentences.of(difference)));
            }
        } finally {
            if (mapped != null) mapped.close();
        }
        return new DifferenceList(listed, differences.size() - listed.size());
    }

    private ProductSource records(Backlog backlog) throws IOException {
        Publication published = backlog.published();
        if (mapped == null && published != null) {
            mapped = indexes.open(index, published.id());
        }
        return ProductSource.of(mapped == null ? null : mapped.catalog());
    }
}
