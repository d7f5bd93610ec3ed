package dev.aisle.store.publication;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.testing.FaultyLink;
import dev.aisle.store.testing.FaultyLink.Fault;
import dev.aisle.store.testing.S3Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DownloadTest {
    private static final ObjectKey KEY = new ObjectKey("file");

    @AutoClose
    private static S3Server server;

    @TempDir
    Path folder;

    @AutoClose
    private FaultyLink link;

    @AutoClose
    private ObjectStore direct;

    @AutoClose
    private ObjectStore store;

    private byte[] content;
    private PublishedFile file;

    @BeforeAll
    static void start() throws IOException {
        server = S3Server.start();
    }

    @BeforeEach
    void connect() throws IOException {
        link = new FaultyLink(server);
        direct = server.newStore();
        store = link.open(direct.location());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, Download.RANGE_BYTES})
    void fileOfUpToOneRangeTakesOneRequest(int size) throws IOException {
        publish(size);

        assertArrivesWhole();
        assertThat(link.requests()).hasSize(1);
    }

    @Test
    void rangesOfALargeFileAreUnderWayAtOnce() throws IOException {
        publish(2 * Download.RANGE_BYTES + 12_345);
        var asked = new CountDownLatch(3);
        link.follow(_ -> {
            asked.countDown();
            asked.await();
            return Fault.NONE;
        });

        assertArrivesWhole();
        assertThat(link.requests()).hasSize(3);
    }

    @Test
    void rangeThatIsCutShortGoesOnWhereItBrokeOff() throws IOException {
        publish(1000);
        link.follow(_ -> new Fault.CutAfter(200));

        assertArrivesWhole();
        assertThat(link.requests()).hasSize(5).last().asString().contains("bytes=800-");
    }

    @Test
    void rangeThatGainsNothingIsGivenUp() throws IOException {
        publish(1000);
        link.follow(_ -> new Fault.CutAfter(0));

        assertThatIOException().isThrownBy(this::download).withMessageContaining("broke off");
        assertThat(link.requests()).hasSize(3);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 999, 1001})
    void objectOfAnotherLengthDoesNotPass(int length) throws IOException {
        publish(1000);
        upload(Arrays.copyOf(content, length));

        assertThat(download()).isFalse();
    }

    @Test
    void oneWrongBitInAnEarlyRangeDoesNotPass() throws IOException {
        publish(Download.RANGE_BYTES + 1);
        content[7] ^= 1;
        upload(content);

        assertThat(download()).isFalse();
    }

    private void publish(int size) throws IOException {
        content = new byte[size];
        new Random(size).nextBytes(content);
        file = PublishedFile.describe("file", upload(content), UploadClaim.toFollow(null));
    }

    private Path upload(byte[] bytes) throws IOException {
        Path original = Files.write(folder.resolve("original"), bytes);
        direct.upload(KEY, original);
        return original;
    }

    private boolean download() throws IOException {
        return new Download(store, KEY, file).into(folder.resolve("copy"));
    }

    private void assertArrivesWhole() throws IOException {
        assertThat(download()).isTrue();
        assertThat(Arrays.mismatch(Files.readAllBytes(folder.resolve("copy")), content))
                .isEqualTo(-1);
    }
}
