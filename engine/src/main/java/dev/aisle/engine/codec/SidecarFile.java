package dev.aisle.engine.codec;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.store.ByteArrayDataInput;

/** A memory-mapped file that belongs to one segment, whose id is in its header. Thread-safe until closed. */
public final class SidecarFile implements AutoCloseable {
    public static final ValueLayout.OfInt INT = ValueLayout.JAVA_INT_UNALIGNED.withOrder(ByteOrder.LITTLE_ENDIAN);
    public static final ValueLayout.OfLong LONG = ValueLayout.JAVA_LONG_UNALIGNED.withOrder(ByteOrder.LITTLE_ENDIAN);

    private final Arena arena;
    private final MemorySegment body;

    private SidecarFile(Arena arena, MemorySegment body) {
        this.arena = arena;
        this.body = body;
    }

    @SuppressWarnings("MustBeClosedChecker") // The file owns the arena, and closes it.
    public static SidecarFile open(Path file, String format, int version, byte[] segmentId) throws IOException {
        Arena arena = Arena.ofShared();
        try (FileChannel channel = FileChannel.open(file)) {
            MemorySegment mapped = channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size(), arena);
            int headerLength = CodecUtil.indexHeaderLength(format, "");
            byte[] header = mapped.asSlice(0, headerLength).toArray(ValueLayout.JAVA_BYTE);
            CodecUtil.checkIndexHeader(new ByteArrayDataInput(header), format, version, version, segmentId, "");
            return new SidecarFile(arena, mapped.asSlice(headerLength));
        } catch (IOException | RuntimeException failure) {
            arena.close();
            throw failure;
        }
    }

    /** What follows the header. */
    public MemorySegment body() {
        return body;
    }

    @Override
    public void close() {
        arena.close();
    }
}
