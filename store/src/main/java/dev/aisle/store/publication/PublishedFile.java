package dev.aisle.store.publication;

import dev.aisle.store.object.Sha256;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;

/**
 * One file of a publication.
 *
 * @param name what the file is called in a checkout
 * @param sha256 with the claim, its address in the store
 * @param crc32c what a reader checks it against, which is many times faster than hashing it
 */
public record PublishedFile(String name, long size, String sha256, long crc32c, UploadClaim claim) {
    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9_][A-Za-z0-9_.-]{0,199}");

    public PublishedFile {
        if (!NAME.matcher(name).matches()) {
            throw new IllegalArgumentException("a file's name must be letters, digits, dots, hyphens and underscores");
        }
        Sha256.checked(sha256);
    }

    /** Reads a local file to describe it. */
    static PublishedFile describe(String name, Path file, UploadClaim claim) throws IOException {
        MessageDigest digest = Sha256.digest();
        var crc = new CRC32C();
        long size = scan(file, chunk -> {
            digest.update(chunk.duplicate());
            crc.update(chunk);
        });
        return new PublishedFile(name, size, HexFormat.of().formatHex(digest.digest()), crc.getValue(), claim);
    }

    /** Reads a local file to see whether it has this size and checksum. */
    boolean matches(Path file) throws IOException {
        var crc = new CRC32C();
        return scan(file, crc::update) == size && crc.getValue() == crc32c;
    }

    private static long scan(Path file, Consumer<ByteBuffer> chunks) throws IOException {
        try (var channel = FileChannel.open(file)) {
            var buffer = ByteBuffer.allocate(1 << 17);
            while (channel.read(buffer.clear()) >= 0) {
                chunks.accept(buffer.flip());
            }
            return channel.position();
        }
    }

    public PublishedFile renamed(String newName) {
        return new PublishedFile(newName, size, sha256, crc32c, claim);
    }
}
