package dev.aisle.builder.feed;

import dev.aisle.builder.feed.record.RowName;
import dev.aisle.builder.file.Printable;
import dev.aisle.builder.spill.ExternalSorter;
import dev.aisle.builder.spill.Sequence;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Sorts what was found in one file into the file's order, on disk, since a reader may hand out its rows by product. For
 * one thread.
 */
final class RowFindings implements Closeable {
    private final Path scratch;
    private @Nullable ExternalSorter<byte[]> sorter;

    /**
     * A skipped row, or a warning about one that is kept.
     *
     * @param item its number in a JSON array or in XML, or else 0
     */
    record Finding(long line, long item, boolean isSkipped, String kind, RowName name, String cause) {
        Finding {
            cause = Printable.shortened(cause, RowProblem.LONGEST_CAUSE);
        }
    }

    RowFindings(Path scratch) {
        this.scratch = scratch;
    }

    void add(Finding finding) throws IOException {
        var bytes = new ByteArrayOutputStream();
        var out = new DataOutputStream(bytes);
        out.writeLong(finding.line());
        out.writeLong(finding.item());
        out.writeBoolean(finding.isSkipped());
        out.writeUTF(finding.name().sku());
        out.writeUTF(finding.name().id());
        out.writeUTF(finding.name().title());
        out.writeUTF(finding.kind());
        out.writeUTF(finding.cause());
        if (sorter == null) {
            sorter = ExternalSorter.ofBytes(scratch.resolve("findings-" + UUID.randomUUID()));
        }
        sorter.add(bytes.toByteArray());
    }

    Sequence<Finding> sorted() throws IOException {
        return sorter == null ? () -> null : sorter.sorted().map(RowFindings::read);
    }

    private static Finding read(byte[] bytes) throws IOException {
        var in = new DataInputStream(new ByteArrayInputStream(bytes));
        long line = in.readLong();
        long item = in.readLong();
        boolean isSkipped = in.readBoolean();
        var name = new RowName(in.readUTF(), in.readUTF(), in.readUTF());
        return new Finding(line, item, isSkipped, in.readUTF(), name, in.readUTF());
    }

    @Override
    public void close() throws IOException {
        if (sorter != null) {
            sorter.close();
        }
    }
}
