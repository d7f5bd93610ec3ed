package dev.aisle.builder.feed;

import dev.aisle.builder.feed.record.FormatReader;
import dev.aisle.builder.file.BadFileException;
import dev.aisle.builder.file.FileOptions;
import dev.aisle.builder.file.FileSource;
import dev.aisle.builder.file.Printable;
import dev.aisle.builder.file.UnpackedFile;
import dev.aisle.builder.file.UnpackedFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.function.LongConsumer;
import org.apache.lucene.util.IOFunction;

/** Gives a collector each file of one source, which may be an archive of several. */
record FeedFiles(
        FileOptions options,
        IOFunction<UnpackedFile, FormatReader> opener,
        RecordCollector collector,
        ReadListener listener) {
    /** Tells {@code progress} how many of the source's stored bytes are read so far. */
    void read(FileSource source, LongConsumer progress) throws IOException {
        try (UnpackedFiles unpacked = UnpackedFiles.open(source, options, progress)) {
            UnpackedFile first = unpacked.files().getFirst();
            for (UnpackedFile file : unpacked.files()) {
                try (FormatReader format = opener.apply(file)) {
                    requireAlike(first, file);
                    collector.read(file, format, file.equals(first) ? passedOver(source, unpacked) : List.of());
                } catch (BadFileException e) {
                    listener.columns(file.likelyHeader());
                    throw e;
                }
            }
        } catch (UncheckedIOException e) {
            IOException cause = Objects.requireNonNull(e.getCause());
            throw new IOException("could not read " + Printable.of(source.name()) + ": " + cause.getMessage(), cause);
        }
    }

    /** Customers or orders that were zipped with the products must not be published as products. */
    private static void requireAlike(UnpackedFile first, UnpackedFile other) {
        if (!other.isLike(first)) {
            throw new BadFileException(
                    "%s and %s differ in format or columns, so they are not parts of one export; unpack them and name the feeds"
                            .formatted(first.name(), other.name()));
        }
    }

    private static List<String> passedOver(FileSource feed, UnpackedFiles unpacked) {
        if (unpacked.passedOver().isEmpty()) {
            return List.of();
        }
        return List.of(Printable.shortened(
                feed.name() + " holds other files, which were not read: " + String.join(", ", unpacked.passedOver()),
                400));
    }
}
