package dev.aisle.store.publication;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.ObjectStores;
import dev.aisle.store.object.Sha256;
import dev.aisle.store.testing.ManualClock;
import dev.aisle.store.testing.ObservedStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** An index of text files in a folder that is read as a bucket is. */
final class TestingIndex {
    final ManualClock clock = new ManualClock();
    final ObjectStore folder;
    final ObservedStore store;
    final Publications publications;
    private final Path scratch;

    TestingIndex(Path scratch) {
        this.scratch = scratch;
        folder = ObjectStores.folder(scratch.resolve("store"));
        store = new ObservedStore(folder);
        publications = new Publications(store, IndexName.DEFAULT, clock);
    }

    static Contents contents(List<PublishedFile> files) {
        return new Contents(files, JsonNodeFactory.instance.objectNode(), 0, 0);
    }

    /** Publishes files, given by name and text, after the current publication. */
    Manifest publish(Map<String, String> files) throws IOException {
        Path directory = Files.createTempDirectory(scratch, "build");
        for (var file : files.entrySet()) {
            Files.writeString(directory.resolve(file.getKey()), file.getValue());
        }
        UploadedFiles upload = publications.upload(
                directory, List.copyOf(files.keySet()), publications.current().orElse(null));
        var result = publications.publish(publications.current().orElse(null), "feed", contents(upload.files()));
        return result.orElseThrow();
    }

    /** Where the folder keeps the published file that has this text. */
    Path storedFile(String text) throws IOException {
        try (var files = Files.list(scratch.resolve("store/indexes/products/files"))) {
            return files.filter(file -> file.getFileName().toString().startsWith(Sha256.hex(text.getBytes(UTF_8))))
                    .findFirst()
                    .orElseThrow();
        }
    }

    Path pointerFile() {
        return scratch.resolve("store/indexes/products/current.json");
    }
}
