package dev.aisle.store.pending;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.POJONode;
import com.fasterxml.jackson.databind.util.RawValue;
import dev.aisle.store.document.DocumentFormat;
import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.Sha256;
import dev.aisle.store.object.StoredObject;
import dev.aisle.store.object.Version;
import dev.aisle.store.object.WriteResult;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.StoreLayout;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Imports many interactions into an inbox. They are staged on disk, so that nothing is sent of a file that turns out to
 * be bad at its end. A receipt, named after the items' digest, makes the import resumable and idempotent. For one
 * thread.
 */
public final class InboxImport {
    private static final DocumentFormat RECEIPT = new DocumentFormat(1, "delete it");
    private static final int ENTRY_BYTES = 2 << 20;

    private final ObjectStore store;
    private final IndexName index;
    private final Path scratch;
    private final Instant began;
    private final ObjectMapper mapper = new ObjectMapper();
    private final MessageDigest digest = Sha256.digest();
    private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
    private JsonGenerator items;
    private int entries;

    /** Whether the store had the items before. */
    public enum Outcome {
        NEW,
        /** An earlier import stopped part of the way, and this one has added the rest. */
        COMPLETED,
        REPEATED
    }

    /** The caller empties {@code scratch} afterwards. */
    public InboxImport(ObjectStore store, IndexName index, Path scratch, Instant began) throws IOException {
        this.store = store;
        this.index = index;
        this.scratch = scratch;
        this.began = began;
        items = beginEntry();
    }

    public void add(JsonNode item) throws IOException {
        if (pending.size() >= ENTRY_BYTES) {
            stage();
            items = beginEntry();
        }
        items.writeTree(item);
    }

    /**
     * Sends the items to the store, in order. Call it once.
     *
     * @param again whether to send them even if the store has had them
     * @param progress told the share that is done, in percent
     */
    public Outcome post(boolean again, IntConsumer progress) throws IOException {
        stage();
        ObjectKey receipt = StoreLayout.of(index, "imports/" + HexFormat.of().formatHex(digest.digest()) + ".json");
        Optional<StoredObject> earlier = store.read(receipt);
        long first = again || earlier.isEmpty()
                ? 0
                : RECEIPT.read(receipt, earlier.get().content(), json -> json.number("posted"));
        Version version = earlier.map(StoredObject::version).orElse(null);
        Inbox inbox = Inbox.of(store, index);
        for (long entry = first; entry < entries; entry++) {
            store.upload(inbox.newKey(timeOf(entry)), fileOf(entry));
            version = acknowledge(receipt, version, entry + 1);
            progress.accept((int) (100 * (entry + 1) / entries));
        }
        return first == 0 ? Outcome.NEW : first < entries ? Outcome.COMPLETED : Outcome.REPEATED;
    }

    private Version acknowledge(ObjectKey receipt, @Nullable Version last, long posted) throws IOException {
        byte[] content = RECEIPT.write(
                json -> json.put("time", began.toString()).put("posted", posted).put("of", entries));
        return switch (last == null ? store.create(receipt, content) : store.replace(receipt, last, content)) {
            case WriteResult.Written(Version version) -> version;
            case WriteResult.Conflict _ ->
                throw new IOException(
                        "the same interactions are being imported elsewhere; let that finish, or run this again");
        };
    }

    private JsonGenerator beginEntry() throws IOException {
        pending.reset();
        JsonGenerator json = mapper.createGenerator(pending);
        json.writeStartArray();
        return json;
    }

    private void stage() throws IOException {
        items.writeEndArray();
        items.close();
        digest.update(pending.toByteArray());
        Files.write(fileOf(entries), Inbox.entry(timeOf(entries), new POJONode(new RawValue(pending.toString(UTF_8)))));
        entries++;
    }

    /** Each entry is a microsecond later than the last, which orders the items that have no time of their own. */
    private Instant timeOf(long entry) {
        return began.plus(entry, ChronoUnit.MICROS);
    }

    private Path fileOf(long entry) {
        return scratch.resolve("entry-" + entry + ".json");
    }
}
