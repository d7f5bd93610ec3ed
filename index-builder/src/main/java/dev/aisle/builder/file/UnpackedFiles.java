package dev.aisle.builder.file;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.apache.lucene.util.IOUtils;

/** The files that a source holds once gzip and zip are removed: one, unless a zip holds several. */
public final class UnpackedFiles implements Closeable {
    private static final int MAX_LAYERS = 4;
    private static final int MAX_FILES = 1000;

    /** The xlsx library keeps a workbook's shared strings in memory. */
    private static final long MAX_SHARED_STRINGS_BYTES = 256L << 20;

    private final FileOptions options;
    private final OpenResources resources;
    private final UnpackLimit limit;
    private final List<UnpackedFile> files = new ArrayList<>();
    private final List<String> passedOver = new ArrayList<>();

    private UnpackedFiles(FileOptions options, UnpackLimit limit) {
        this.options = options;
        this.limit = limit;
        resources = new OpenResources(options.scratch());
    }

    /**
     * Opens and unpacks a source. {@code progress} is told how many of its stored bytes have been read.
     *
     * @throws BadFileException if it is missing or damaged, or holds neither text nor a workbook
     */
    public static UnpackedFiles open(FileSource source, FileOptions options, LongConsumer progress) throws IOException {
        var unpacked = new UnpackedFiles(options, new UnpackLimit(source.name(), progress));
        try {
            unpacked.unpack(source.name(), new SourceBytes(source, unpacked.resources, unpacked.limit::reachStored), 0);
            return unpacked;
        } catch (IOException | RuntimeException e) {
            IOUtils.closeWhileHandlingException(unpacked);
            throw e;
        }
    }

    /** At least one. They can be read until this is closed. */
    public List<UnpackedFile> files() {
        return List.copyOf(files);
    }

    /** The names of a zip's other files. */
    public List<String> passedOver() {
        return List.copyOf(passedOver);
    }

    private void unpack(String name, ByteSource bytes, int layers) throws IOException {
        if (layers > MAX_LAYERS || files.size() == MAX_FILES) {
            throw new BadFileException("%s is past the limit of %d layers of packing or %d files; unpack it first"
                    .formatted(name, MAX_LAYERS, MAX_FILES));
        }
        MagicBytes start;
        try (InputStream in = bytes.open(ByteSource.Pass.REPEATABLE)) {
            start = new MagicBytes(in.readNBytes(MagicBytes.BYTES));
        }
        refuse(name, start.unsupported());
        if (start.isGzip()) {
            LongConsumer layer = limit.newLayer();
            unpack(name, pass -> UnpackingStream.gunzip(name, bytes.open(pass), layer), layers + 1);
        } else if (start.isZip()) {
            unzip(name, bytes.file(resources), layers);
        } else {
            files.add(new UnpackedFile(name, new DecodedText(name, bytes, options), options, resources));
        }
    }

    private void unzip(String name, Path file, int layers) throws IOException {
        if (layers == 0) {
            limit.reachStored(Files.size(file));
        }
        ZipArchive archive = resources.hold(new ZipArchive(name, file, limit));
        refuse(name, MagicBytes.unsupported(archive));
        if (archive.has(XlsxTable.WORKBOOK)) {
            verifyWorkbook(name, archive);
            files.add(new UnpackedFile(name, new UnpackedFile.Workbook(file), options, resources));
            return;
        }
        List<String> data = archive.dataFiles();
        if (data.isEmpty()) {
            throw options.unexpected(name, "is a zip file with no data in it");
        }
        for (String entry : data) {
            unpack(name + "/" + entry, archive.bytes(entry), layers + 1);
        }
        archive.files().stream().filter(entry -> !data.contains(entry)).forEach(passedOver::add);
    }

    /** Reads every part once, because the xlsx library checks neither sizes nor checksums. */
    private static void verifyWorkbook(String name, ZipArchive workbook) throws IOException {
        for (String part : workbook.files()) {
            if (part.endsWith("sharedStrings.xml") && workbook.size(part) > MAX_SHARED_STRINGS_BYTES) {
                throw new BadFileException(name + " has over the limit of 256 MiB of distinct texts; save it as CSV");
            }
            try (InputStream in = workbook.bytes(part).open(ByteSource.Pass.REPEATABLE)) {
                in.transferTo(OutputStream.nullOutputStream());
            }
        }
    }

    private void refuse(String name, Optional<String> unsupported) {
        if (unsupported.isPresent()) {
            throw options.unexpected(name, "is " + unsupported.get());
        }
    }

    @Override
    public void close() throws IOException {
        resources.close();
    }
}
