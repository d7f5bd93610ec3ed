package dev.aisle.builder.build;

import static dev.aisle.engine.admin.history.Prose.count;

import dev.aisle.engine.admin.edit.ProductSource;
import dev.aisle.engine.admin.history.ProductNames;
import dev.aisle.engine.admin.history.Prose;
import dev.aisle.engine.admin.history.Sentences;
import dev.aisle.engine.record.Variant;
import dev.aisle.engine.settings.Difference;
import dev.aisle.engine.settings.Settings;
import dev.aisle.store.pending.Backlog;
import dev.aisle.store.pending.Change;
import dev.aisle.store.pending.LogEntry;
import dev.aisle.store.publication.Author;
import dev.aisle.store.publication.Provenance;
import dev.aisle.store.publication.Publication;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.util.IOSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Notes who changed what while a publication is prepared, and sums that up in words. Each note has the number of its log
 * entry, since a feed replays entries that an earlier publication has taken the credit for. It names no value of a record
 * but its title and its id. For one thread.
 */
final class ChangeSummary {
    private static final int MOST_DIFFERENCES = 3;
    private static final int LONGEST_PART = 200;

    private final Author starter;
    private final Map<Author, Long> authors = new LinkedHashMap<>();
    private final Map<String, Edited> products = new LinkedHashMap<>();
    private long lastEntry;
    private long rollbackEntry;
    private String rollback = "";
    private String load = "";

    /** A product that writes have changed, with its numbers of variants. Only the first few have their titles kept. */
    private record Edited(
            long entry,
            int before,
            int after,
            String id,
            @Nullable String title) {}

    /** {@code starter} asked for the build. */
    ChangeSummary(Author starter) {
        this.starter = starter;
    }

    void logged(LogEntry entry) {
        lastEntry = entry.number();
        if (entry.author() != null) {
            authors.put(entry.author(), entry.number());
        }
    }

    void wentBack(long entry, Change.Reactivate reactivation, boolean withProducts) {
        rollbackEntry = entry;
        rollback = "Went back to the settings" + (withProducts ? " and the products" : "") + " of publication "
                + reactivation.publication();
        if (withProducts) {
            products.clear();
        }
    }

    void edited(long entry, String key, List<Variant> before, List<Variant> after) throws IOException {
        if (before.equals(after)) {
            return;
        }
        Edited earlier = products.get(key);
        Variant first = (after.isEmpty() ? before : after).getFirst();
        String title = products.size() < MOST_DIFFERENCES ? ProductNames.titleOf(first, first.id()) : null;
        int variants = earlier == null ? before.size() : earlier.before();
        products.put(key, new Edited(entry, variants, after.size(), first.id(), title));
    }

    /** A feed's products, as they differ from the published ones. */
    void fed(long added, long changed, long removed) {
        String counts = counted(added, changed, removed);
        load = "Read a feed: " + (counts.isEmpty() ? "no product changed" : counts);
    }

    /** A feed that there was nothing to compare with. */
    void fedAnew() {
        load = "Read a whole catalog from a feed";
    }

    void updated(long records) {
        load = "Updated " + count(records, "variant") + " from a file";
    }

    /** What a publication with these settings and records would have changed in {@code base}. */
    Provenance since(
            @Nullable Publication base,
            Settings settings,
            boolean recovery,
            boolean learned,
            IOSupplier<ProductSource> records)
            throws IOException {
        long applied = Backlog.lastChangeOf(base);
        var credited = new ArrayList<Author>();
        if (!load.isEmpty() || lastEntry <= applied) {
            credited.add(starter);
        }
        authors.forEach((author, entry) -> {
            if (entry > applied) credited.add(author);
        });
        boolean wasInRecovery = base != null && base.contents().recovery();
        String mode = recovery == wasInRecovery ? "" : recovery ? "Started recovery mode" : "Ended recovery mode";
        List<Difference> differences = base == null || base.isTombstone()
                ? List.of()
                : Difference.between(base.contents().ownSettings(), settings.json());
        String idle = base == null || base.isTombstone()
                ? "Created the index"
                : learned ? "Learned from shoppers" : "Changed nothing";
        String byIds = words(applied, mode, differences, null, idle);
        String byTitles = words(applied, mode, differences, records, idle);
        return new Provenance(credited, ProductNames.areHiddenBy(settings.privateFields()) ? byIds : byTitles, byIds);
    }

    /** Without {@code records}, it names products by their ids. */
    private String words(
            long applied,
            String mode,
            List<Difference> differences,
            @Nullable IOSupplier<ProductSource> records,
            String idle)
            throws IOException {
        var parts = new ArrayList<>(List.of(rollbackEntry > applied ? rollback : "", mode));
        var sentences = new Sentences(records == null ? ProductNames.IDS : ProductNames.titles(records));
        int told = differences.size() > MOST_DIFFERENCES ? MOST_DIFFERENCES - 1 : differences.size();
        for (Difference difference : differences.subList(0, told)) {
            parts.add(Prose.shortened(sentences.of(difference), LONGEST_PART));
        }
        if (told < differences.size()) {
            parts.add(count(differences.size() - told, "more change") + " to the settings");
        }
        parts.add(load);
        parts.addAll(writes(applied, records != null));
        parts.removeIf(String::isEmpty);
        var summary = new StringBuilder(parts.isEmpty() ? idle : parts.removeFirst());
        parts.forEach(part -> summary.append("; ")
                .append(Character.toLowerCase(part.charAt(0)))
                .append(part, 1, part.length()));
        return summary.toString();
    }

    private List<String> writes(long applied, boolean withTitles) throws IOException {
        List<Edited> edited = products.values().stream()
                .filter(product -> product.entry() > applied && product.before() + product.after() > 0)
                .toList();
        if (edited.size() >= MOST_DIFFERENCES) {
            long added =
                    edited.stream().filter(product -> product.before() == 0).count();
            long removed =
                    edited.stream().filter(product -> product.after() == 0).count();
            return List.of(counted(added, edited.size() - added - removed, removed));
        }
        var parts = new ArrayList<String>();
        for (Edited product : edited) {
            String title = product.title();
            parts.add(verb(product) + " " + (withTitles && title != null ? title : ProductNames.IDS.of(product.id())));
        }
        return parts;
    }

    private static String verb(Edited product) {
        int more = product.after() - product.before();
        if (product.before() == 0 || product.after() == 0) {
            return more > 0 ? "Added" : "Deleted";
        }
        if (more == 0) {
            return "Edited";
        }
        return more > 0 ? "Added " + count(more, "variant") + " to" : "Deleted " + count(-more, "variant") + " of";
    }

    /** "3 products added, 1 changed and 2 removed", without the zeros. */
    private static String counted(long added, long changed, long removed) {
        var parts = new ArrayList<String>();
        for (var each :
                List.of(Map.entry("added", added), Map.entry("changed", changed), Map.entry("removed", removed))) {
            if (each.getValue() > 0) {
                String number = count(each.getValue(), "product");
                parts.add((parts.isEmpty() ? number : number.substring(0, number.indexOf(' '))) + " " + each.getKey());
            }
        }
        return Prose.joined(parts);
    }
}
