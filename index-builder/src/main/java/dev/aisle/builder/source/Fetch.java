package dev.aisle.builder.source;

import dev.aisle.builder.source.connector.Pull;
import dev.aisle.builder.source.connector.ShopClient;
import dev.aisle.store.object.FolderTree;
import dev.aisle.store.object.Sha256;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import org.apache.lucene.util.IORunnable;
import org.jspecify.annotations.Nullable;

/** The temporary files of one call of a connector. Closing it deletes them. */
final class Fetch implements Pull, Closeable {
    private final Path folder;
    private final Map<String, String> memo;
    private final ShopClient client;
    private final IORunnable onConnected;
    private final Ledger.Writer versions;

    Fetch(Path scratch, Map<String, String> memo, ShopClient client, IORunnable onConnected) throws IOException {
        this.folder = Files.createTempDirectory(scratch, "pull");
        this.memo = new HashMap<>(memo);
        this.client = client;
        this.onConnected = onConnected;
        this.versions = new Ledger.Writer(folder.resolve("ledger"));
        Files.createDirectory(scratch());
    }

    @Override
    public Path file() {
        return folder.resolve("feed");
    }

    @Override
    public Path scratch() {
        return folder.resolve("scratch");
    }

    @Override
    public Map<String, String> memo() {
        return memo;
    }

    @Override
    public void connected() throws IOException {
        onConnected.run();
    }

    @Override
    public void saw(String id, @Nullable Instant modified, String key) throws IOException {
        versions.add(id, modified, key);
    }

    @Override
    public boolean hasTimeFor(Duration work) {
        return client.hasTimeFor(work);
    }

    /** The SHA-256 of the feed. */
    String digest() throws IOException {
        MessageDigest digest = Sha256.digest();
        Files.copy(file(), new DigestOutputStream(OutputStream.nullOutputStream(), digest));
        return HexFormat.of().formatHex(digest.digest());
    }

    /** Stores the versions that the connector saw, if it saw any. */
    void saveVersions(Ledger ledger) throws IOException {
        versions.close();
        if (!versions.isEmpty()) ledger.replacePulled(folder.resolve("ledger"));
    }

    @Override
    public void close() throws IOException {
        try (Closeable _ = () -> FolderTree.delete(folder)) {
            versions.close();
        }
    }
}
