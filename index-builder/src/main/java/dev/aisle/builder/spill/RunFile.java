package dev.aisle.builder.spill;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A sort's runs, end to end in one temporary file, so that any number of them takes one file descriptor. */
final class RunFile implements Closeable {
    private static final int BUFFER_BYTES = 64 << 10;

    private record Run(long offset, int items) {}

    private final Path file;
    private final FileChannel channel;
    private final List<Run> runs = new ArrayList<>();

    RunFile(Path file) throws IOException {
        this.file = file;
        this.channel = FileChannel.open(file, CREATE_NEW, READ, WRITE, DELETE_ON_CLOSE);
    }

    void append(List<byte[]> items) throws IOException {
        runs.add(new Run(channel.position(), items.size()));
        var out = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(channel), BUFFER_BYTES));
        try {
            for (byte[] item : items) {
                out.writeInt(item.length);
                out.write(item);
            }
            out.flush();
        } catch (IOException e) {
            throw new IOException("cannot write " + file + " (" + e.getMessage() + "); free some space there", e);
        }
    }

    /** Starts a reader on each run, in the order they were appended. */
    List<Sequence<byte[]>> readers() {
        return runs.stream().<Sequence<byte[]>>map(RunReader::new).toList();
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    private final class RunReader implements Sequence<byte[]> {
        private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES).flip();
        private long position;
        private int remaining;

        RunReader(Run run) {
            position = run.offset();
            remaining = run.items();
        }

        @Override
        public byte @Nullable [] next() throws IOException {
            if (remaining == 0) {
                return null;
            }
            remaining--;
            return read(ByteBuffer.wrap(read(Integer.BYTES)).getInt());
        }

        private byte[] read(int length) throws IOException {
            byte[] bytes = new byte[length];
            int filled = 0;
            while (filled < length) {
                if (!buffer.hasRemaining()) {
                    refill();
                }
                int count = Math.min(buffer.remaining(), length - filled);
                buffer.get(bytes, filled, count);
                filled += count;
            }
            return bytes;
        }

        private void refill() throws IOException {
            int count = channel.read(buffer.clear(), position);
            if (count < 0) {
                throw new EOFException(file + " was shortened during the build; build again");
            }
            position += count;
            buffer.flip();
        }
    }
}
