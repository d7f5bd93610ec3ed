package dev.aisle.store.publication;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FileCacheTest {
    @TempDir
    Path scratch;

    @TempDir
    Path local;

    private TestingIndex index;

    @BeforeEach
    void open() {
        index = new TestingIndex(scratch);
    }

    @Test
    void nextPublicationFetchesWhatIsNewAndReleasesWhatIsOld() throws IOException {
        Manifest first = index.publish(Map.of("a", "shared", "b", "old", "twin", "shared"));
        Manifest second = index.publish(Map.of("a", "shared", "b", "new"));
        try (var cache = new FileCache(index.store, local)) {
            Checkout old = cache.checkout(IndexName.DEFAULT, first);
            index.store.takeCalls();
            Checkout next = cache.checkout(IndexName.DEFAULT, second);
            assertThat(index.store.takeCalls()).hasSize(1);
            assertThat(old.directory().resolve("b")).hasContent("old");
            assertThat(copies()).containsExactlyInAnyOrder("shared", "old", "new");

            old.close();
            old.close();
            assertThat(copies()).containsExactlyInAnyOrder("shared", "new");
            assertThat(next.directory().resolve("a")).hasContent("shared");
        }
        assertThat(local).isEmptyDirectory();
    }

    @Test
    void folderStoreIsLinkedToAndLeftAlone() throws IOException {
        Manifest manifest = index.publish(Map.of("a", "one"));
        try (var cache = new FileCache(index.folder, local);
                var checkout = cache.checkout(IndexName.DEFAULT, manifest)) {
            assertThat(checkout.directory().resolve("a")).hasContent("one");
            assertThat(copies()).isEmpty();
        }
        assertThat(index.storedFile("one")).hasContent("one");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void damagedOrMissingFileIsNeverCheckedOut(boolean linked) throws IOException {
        Manifest manifest = index.publish(Map.of("a", "one", "b", "two"));
        try (var cache = new FileCache(linked ? index.folder : index.store, local)) {
            Files.writeString(index.storedFile("two"), "twO");
            assertThatThrownBy(() -> cache.checkout(IndexName.DEFAULT, manifest))
                    .isInstanceOf(DamagedPublicationException.class)
                    .hasMessageContaining("does not match its checksum");
            Files.delete(index.storedFile("two"));
            assertThatThrownBy(() -> cache.checkout(IndexName.DEFAULT, manifest))
                    .isInstanceOf(DamagedPublicationException.class)
                    .hasMessageContaining("is missing");
            assertThat(copies()).isEmpty();

            index.publish(Map.of()); // So that the file is not taken for stored.
            try (var repaired = cache.checkout(IndexName.DEFAULT, index.publish(Map.of("b", "two")))) {
                assertThat(repaired.directory().resolve("b")).hasContent("two");
            }
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void whatDoesNotFitTheDiskGoesToMemoryUntilItsLastUserLeaves() throws IOException {
        Manifest first = index.publish(Map.of("a", "small", "b", "too long for it"));
        Manifest second = index.publish(Map.of("a", "small", "b", "just as long, or longer"));
        try (var cache = new FileCache(index.store, local, room(8, 100))) {
            Checkout old = cache.checkout(IndexName.DEFAULT, first);
            Checkout next = cache.checkout(IndexName.DEFAULT, second);
            assertThat(copies()).containsExactly("small");
            assertThat(filesInMemory()).isEqualTo(2);
            assertThat(old.directory().resolve("b")).hasContent("too long for it");

            old.close();
            assertThat(filesInMemory()).isOne();
            assertThat(next.directory().resolve("b")).hasContent("just as long, or longer");
        }
        assertThat(filesInMemory()).isZero();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void filesInMemoryLeaveMostDescriptorsFree() throws IOException {
        List<PublishedFile> many = IntStream.range(0, 257)
                .mapToObj(n -> new PublishedFile("f" + n, 1, "%064x".formatted(n), 0, UploadClaim.toFollow(null)))
                .toList();
        try (var cache = new FileCache(index.store, local, room(0, 1000))) {
            assertThatThrownBy(() -> cache.checkout(IndexName.DEFAULT, many))
                    .hasMessageContaining("256 files are in memory");
            assertThat(filesInMemory()).isZero();
        }
    }

    @Test
    void publicationWithoutRoomIsRefusedBeforeAnythingIsFetched() throws IOException {
        Manifest first = index.publish(Map.of("a", "four", "b", "five!"));
        Manifest second = index.publish(Map.of("a", "four", "b", "seven!!"));
        try (var cache = new FileCache(index.store, local, room(100, 15))) {
            Checkout old = cache.checkout(IndexName.DEFAULT, first);
            index.store.takeCalls();
            assertThatThrownBy(() -> cache.checkout(IndexName.DEFAULT, second))
                    .hasMessageContainingAll("no room", "need 16 bytes");
            assertThat(index.store.takeCalls()).isEmpty();

            old.close();
            assertThat(cache.checkout(IndexName.DEFAULT, second).directory().resolve("b"))
                    .hasContent("seven!!");
        }
    }

    private static CacheLimits room(long onDisk, long inAll) {
        return new CacheLimits(onDisk, inAll, bytes -> bytes + " bytes");
    }

    private static long filesInMemory() throws IOException {
        long count = 0;
        try (var descriptors = Files.newDirectoryStream(Path.of("/proc/self/fd"))) {
            for (Path descriptor : descriptors) {
                try {
                    count += Files.readSymbolicLink(descriptor).toString().startsWith("/memfd:aisle") ? 1 : 0;
                } catch (NoSuchFileException closedSince) {
                    // By another thread, so it was none of the cache's.
                }
            }
        }
        return count;
    }

    private List<String> copies() throws IOException {
        var contents = new ArrayList<String>();
        try (Stream<Path> paths = Files.walk(local)) {
            for (Path path : paths.filter(path -> Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS))
                    .toList()) {
                contents.add(Files.readString(path));
            }
        }
        return contents;
    }
}
