package dev.aisle.builder.source;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.builder.build.BuildRequest;
import dev.aisle.builder.feed.AllLeftOutException;
import dev.aisle.builder.feed.FeedReader;
import dev.aisle.builder.file.BadFileException;
import dev.aisle.builder.file.FileSource;
import dev.aisle.builder.source.connector.ShopException;
import dev.aisle.builder.source.connector.ShopProduct;
import dev.aisle.engine.admin.edit.Edit;
import dev.aisle.engine.record.Variant;
import dev.aisle.store.pending.Backlog;
import dev.aisle.store.pending.Change;
import dev.aisle.store.source.Lease;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Logs the products that webhooks told of, as one change. For each product the last writer wins, by the shop's own time
 * of the change, so a webhook may come twice or late.
 *
 * @param pulledAt when the last good pull began, or the epoch
 * @param refusals hears of each product that cannot be read, which stays as it was
 */
record ProductBatch(Visit visit, Lease lease, Instant pulledAt, Consumer<BadFileException> refusals) {
    private static final int MOST_RACES = 200;

    void log(List<ShopProduct> products) throws IOException {
        var ledger = new Ledger(visit.source());
        Map<String, Ledger.Entry> known =
                ledger.find(products.stream().map(ShopProduct::id).collect(Collectors.toSet()));
        Backlog index = visit.log().backlog(null);
        var reader = new FeedReader(BuildRequest.settingsAfter(index.published(), null), false, visit.scratch());
        var noticed = new HashMap<String, Ledger.Entry>();
        var edits = new ArrayList<Edit>();
        for (ShopProduct told : products) {
            Ledger.Entry before = known.get(told.id());
            ShopProduct product = newerThan(before, told);
            if (product == null) continue;
            Ledger.Entry after = entryOf(product, before);
            try {
                edits.addAll(editsOf(product, before, after.key(), reader));
                known.put(told.id(), after);
                noticed.put(told.id(), after);
            } catch (BadFileException e) {
                refusals.accept(e);
            }
        }
        if (noticed.isEmpty()) return;
        append(edits, index);
        ledger.note(noticed, visit.now());
    }

    /** Null if what is known is newer. Platforms count whole seconds, so between two webhooks of one second the shop decides. */
    private @Nullable ShopProduct newerThan(Ledger.@Nullable Entry known, ShopProduct told) throws IOException {
        Instant modified = told.modified();
        if (modified == null || told.isDeleted()) {
            return told;
        }
        if (known == null) {
            return modified.isBefore(pulledAt) ? unlessGone(told) : told;
        }
        if (modified.isAfter(known.modified())) {
            return told;
        }
        if (modified.isBefore(known.modified())) {
            return null;
        }
        ShopProduct current = known.noticed() == null ? null : ask(told.id());
        if (current != null
                && !requireNonNullElse(current.modified(), Instant.EPOCH).isBefore(modified)) {
            return current;
        }
        return known.isDeleted() ? null : told;
    }

    /** A pull since this version did not see the product, so it may have been deleted, and that webhook lost. */
    private ShopProduct unlessGone(ShopProduct told) throws IOException {
        ShopProduct current = ask(told.id());
        return current != null && current.isDeleted()
                ? ShopProduct.deleted(told.id(), told.modified(), current.key())
                : told;
    }

    private @Nullable ShopProduct ask(String id) throws IOException {
        try {
            return visit.connector().current(id).orElse(null);
        } catch (ShopException _) {
            return null; // The order of arrival is then the best guess, and the next pull corrects it.
        }
    }

    private Ledger.Entry entryOf(ShopProduct product, Ledger.@Nullable Entry before) {
        Instant last = before == null ? Instant.EPOCH : before.modified();
        Instant modified = requireNonNullElse(product.modified(), last);
        String key = requireNonNullElse(product.key(), before == null ? "" : before.key());
        return new Ledger.Entry(
                product.id(), modified.isAfter(last) ? modified : last, key, product.isDeleted(), visit.now());
    }

    /** Makes the product have exactly these variants, also if it had another key before. */
    private static List<Edit> editsOf(ShopProduct product, Ledger.@Nullable Entry before, String key, FeedReader reader)
            throws IOException {
        List<Variant> variants = product.isDeleted() ? List.of() : variantsOf(product, reader);
        var edits = new ArrayList<Edit>();
        variants.forEach(variant -> edits.add(new Edit.Put(variant)));
        List<String> kept = variants.stream().map(Variant::id).toList();
        if (before != null && !before.isDeleted() && !before.key().equals(key)) {
            edits.add(new Edit.Prune(before.key(), kept));
        }
        // A repeated deletion must not take a new product that has the key by now.
        boolean isRepeat = product.isDeleted() && before != null && before.isDeleted();
        if (!key.isEmpty() && !isRepeat) {
            edits.add(new Edit.Prune(key, kept));
            if (product.isDeleted()) edits.add(new Edit.Remove(key));
        }
        return edits;
    }

    private static List<Variant> variantsOf(ShopProduct product, FeedReader reader) throws IOException {
        var variants = new ArrayList<Variant>();
        FileSource feed = FileSource.of("product " + product.id(), new ByteArrayInputStream(product.feed()));
        try {
            var _ = reader.read(List.of(feed), variants::add, _ -> {});
        } catch (AllLeftOutException _) {
            return List.of();
        }
        return variants;
    }

    /** Deleting an index removes its sources and their leases first, so no entry follows the deletion. */
    private void append(List<Edit> edits, Backlog known) throws IOException {
        List<JsonNode> json = edits.stream().map(Edit::json).toList();
        Backlog seen = known;
        for (int race = 0; race < MOST_RACES; race++) {
            lease.requireHeld();
            boolean addsNothing =
                    edits.isEmpty() || (!seen.exists() && edits.stream().noneMatch(Edit.Put.class::isInstance));
            if (addsNothing || visit.log().append(seen, new Change.Edits(json)).isPresent()) {
                return;
            }
            seen = visit.log().backlog(seen);
        }
        throw new IOException("other writers came first " + MOST_RACES + " times in a row");
    }
}
