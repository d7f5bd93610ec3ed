package dev.aisle.builder.file;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** A zip file. No entry is extracted under its own name, so none can write outside the scratch folder. */
final class ZipArchive implements Closeable {
    private static final Pattern LITTER =
            Pattern.compile("(?i)(^|/)(__MACOSX/|\\.[^./]|~\\$|Thumbs\\.db$|desktop\\.ini$)");
    private static final Pattern PROSE = Pattern.compile("(?i)(^|/)(read_?me|licen[cs]e|changelog)[^/]*$");

    /** The names of files that may hold data, the likeliest first. */
    private static final List<Pattern> DATA = List.of(
            Pattern.compile("(?i)\\.(csv|tsv|tab|xls[xm]|jsonl?|ndjson|xml|rss|atom|gz|zip)$"),
            Pattern.compile("(?i)\\.txt$"),
            Pattern.compile(""));

    private final String name;
    private final ZipFile zip;
    private final UnpackLimit limit;
    private final List<String> files;

    ZipArchive(String name, Path file, UnpackLimit limit) {
        this.name = name;
        this.limit = limit;
        try {
            zip = ZipFile.builder().setPath(file).get();
        } catch (IOException e) {
            throw new BadFileException(name + " is a zip file that is cut off or damaged; export or copy it again", e);
        }
        files = Collections.list(zip.getEntries()).stream()
                .filter(entry -> !entry.isDirectory())
                .map(ZipArchiveEntry::getName)
                .filter(entry -> !LITTER.matcher(entry).find())
                .distinct()
                .sorted(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    /** Its files, without clutter such as {@code __MACOSX/}, in an order that puts part 2 before part 10. */
    List<String> files() {
        return files;
    }

    /** The files that hold its data, as opposed to pictures and notes that came along. */
    List<String> dataFiles() {
        return DATA.stream()
                .map(data -> files.stream()
                        .filter(file -> data.matcher(file).find()
                                && !PROSE.matcher(file).find())
                        .toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    boolean has(String file) {
        return zip.getEntry(file) != null;
    }

    /** The size that the archive declares. Reading fails if the entry turns out larger. */
    long size(String file) {
        return zip.getEntry(file).getSize();
    }

    ByteSource bytes(String file) {
        ZipArchiveEntry entry = zip.getEntry(file);
        if (!zip.canReadEntryData(entry)) {
            throw new BadFileException(name + " has a password or an unusual compression; unpack it first");
        }
        limit.newLayer().accept(entry.getSize());
        return _ -> open(entry);
    }

    private synchronized InputStream open(ZipArchiveEntry entry) {
        try {
            return new UnpackingStream(name, new Verified(zip.getInputStream(entry), entry), _ -> {});
        } catch (IOException e) {
            throw UnpackingStream.failure(name, e);
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    /** Checks an entry against its declared size and CRC, which the zip library does not do. */
    private static final class Verified extends BlockStream {
        private final ZipArchiveEntry entry;
        private final CRC32 checksum = new CRC32();
        private long position;

        Verified(InputStream in, ZipArchiveEntry entry) {
            super(in);
            this.entry = entry;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = in.read(buffer, offset, length);
            if (count > 0) {
                checksum.update(buffer, offset, count);
                position += count;
            }
            if (position > entry.getSize() || (count < 0 && checksum.getValue() != entry.getCrc())) {
                throw new IOException(entry.getName() + " fails its checksum");
            }
            return count;
        }
    }
}
