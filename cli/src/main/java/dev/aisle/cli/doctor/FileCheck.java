package dev.aisle.cli.doctor;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.aisle.cli.terminal.Text;
import dev.aisle.store.object.MissingObjectException;
import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.ObjectStream;
import dev.aisle.store.object.Sha256;
import dev.aisle.store.object.Transfers;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.Learned;
import dev.aisle.store.publication.ManifestId;
import dev.aisle.store.publication.Publication;
import dev.aisle.store.publication.Publications;
import dev.aisle.store.publication.PublishedFile;
import dev.aisle.store.publication.StoreLayout;
import java.io.IOException;
import java.io.OutputStream;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/**
 * Reads the files of an index's kept publications, each once, and compares them with their manifests. Damage that only
 * an earlier publication has is a warning: nothing serves it, and nothing but time removes it.
 */
final class FileCheck {
    private final ObjectStore store;
    private final IndexName index;
    private final Publications publications;
    private final FindingCollector report;
    private final Map<ObjectKey, Optional<String>> damage = new HashMap<>();
    private long bytes;

    FileCheck(ObjectStore store, IndexName index, Publications publications, FindingCollector report) {
        this.store = store;
        this.index = index;
        this.publications = publications;
        this.report = report;
    }

    void run(Publication current) throws IOException {
        var found = new LinkedHashMap<ManifestId, List<String>>();
        for (ManifestId id : current.kept().toList()) {
            found.put(id, damageOf(id));
        }
        // What clean-up removed while it was being read is no damage.
        List<ManifestId> stillKept =
                publications.current(current).orElse(current).kept().toList();
        found.keySet().retainAll(stillKept);
        List<String> served = requireNonNullElse(found.remove(current.id()), List.of());
        served.forEach(cause -> report.fault("publication " + current.number() + " is damaged: " + cause
                + "; build the index again with 'aisle build FEED --index " + index
                + "', or restore the file from a backup"));
        if (served.isEmpty()) {
            report.ok("publication " + current.number() + " has "
                    + Text.count(current.contents().products(), "product")
                    + "; checked " + Text.count(damage.size(), "file") + " (" + Text.size(bytes) + ") of "
                    + Text.count(found.size() + 1, "kept publication"));
        }
        reportEarlier(found, served);
        Learned learned = current.contents().learned();
        if (learned != null) {
            checkLearned(learned, current);
        }
    }

    private void checkLearned(Learned learned, Publication current) throws IOException {
        List<PublishedFile> files = learned.allFiles().toList();
        List<Optional<String>> found = Transfers.map(files, file -> verify(StoreLayout.file(index, file), file));
        if (Learned.roundOf(publications.current(current).orElse(current).manifest()) != learned.round()) {
            return; // A build has replaced these files meanwhile.
        }
        found.getFirst()
                .ifPresent(cause -> report.fault("what it has learned from shoppers is damaged: " + cause
                        + "; learn it again from the log with 'aisle build FEED --index " + index + "'"));
        found.stream()
                .skip(1)
                .flatMap(Optional::stream)
                .forEach(cause -> report.warn("its behaviour log or analytics are damaged: " + cause
                        + "; restore the file from a backup, or the next build that learns will go on without it"));
        if (found.stream().allMatch(Optional::isEmpty)) {
            report.ok("it last learned from shoppers at " + learned.at() + "; searches read "
                    + Text.size(learned.served().size()) + " of that");
        }
    }

    private void reportEarlier(Map<ManifestId, List<String>> found, List<String> reported) {
        var numbers = new LinkedHashMap<String, StringJoiner>();
        found.forEach((id, causes) -> causes.stream()
                .filter(cause -> !reported.contains(cause))
                .forEach(cause -> numbers.computeIfAbsent(cause, _ -> new StringJoiner(", "))
                        .add(Long.toString(id.number()))));
        numbers.forEach((cause, affected) ->
                report.warn("the products of earlier publication " + affected + " cannot be brought back: " + cause
                        + "; restore the file from a backup, or let the publication age out"));
    }

    private List<String> damageOf(ManifestId id) throws IOException {
        List<PublishedFile> files;
        try {
            files = publications.manifest(id).contents().files();
        } catch (IOException unreadable) {
            return List.of(StoreLayout.manifest(index, id) + " is missing or unreadable (" + unreadable.getMessage()
                    + "), which also stops clean-up");
        }
        var unread = new LinkedHashMap<ObjectKey, PublishedFile>();
        files.forEach(file -> unread.put(StoreLayout.file(index, file), file));
        unread.keySet().removeAll(damage.keySet());
        for (var result : Transfers.map(
                List.copyOf(unread.entrySet()),
                file -> Map.entry(file.getKey(), verify(file.getKey(), file.getValue())))) {
            damage.put(result.getKey(), result.getValue());
        }
        bytes += unread.values().stream().mapToLong(PublishedFile::size).sum();
        return files.stream()
                .flatMap(file -> requireNonNull(damage.get(StoreLayout.file(index, file))).stream())
                .distinct()
                .toList();
    }

    private Optional<String> verify(ObjectKey key, PublishedFile file) throws IOException {
        MessageDigest digest = Sha256.digest();
        var crc = new CRC32C();
        try (ObjectStream content = store.open(key)) {
            if (content.size() != file.size()) {
                return Optional.of(key + " has " + Text.count(content.size(), "byte") + " in place of "
                        + Text.count(file.size(), "byte"));
            }
            new CheckedInputStream(new DigestInputStream(content, digest), crc)
                    .transferTo(OutputStream.nullOutputStream());
        } catch (MissingObjectException e) {
            return Optional.of(key + " is missing");
        }
        boolean intact = crc.getValue() == file.crc32c()
                && HexFormat.of().formatHex(digest.digest()).equals(file.sha256());
        return intact ? Optional.empty() : Optional.of(key + " does not match its checksum");
    }
}
