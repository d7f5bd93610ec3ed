package dev.aisle.builder.file;

import static dev.aisle.builder.testing.Saving.gzip;
import static dev.aisle.builder.testing.Saving.zip;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnpackedFilesTest {
    private final byte[] list = "id,title\n1,Lamp\n".getBytes(UTF_8);

    @TempDir
    Path scratch;

    @Test
    void aZipGivesItsDataFilesInOrderThroughEveryLayer() throws IOException {
        byte[] packed = gzip(zip(Map.of(
                "part10.csv.gz",
                gzip(list),
                "part2.zip",
                zip(Map.of("a.txt", list)),
                "__MACOSX/._part2.zip",
                list,
                ".DS_Store",
                list,
                "README.txt",
                list,
                "logo.png",
                list)));

        try (UnpackedFiles saved = TestingFile.open(packed, scratch, null)) {
            assertThat(saved.files())
                    .extracting(UnpackedFile::name)
                    .containsExactly("shop/part2.zip/a.txt", "shop/part10.csv.gz");
            assertThat(saved.passedOver()).containsExactly("logo.png", "README.txt");
            for (UnpackedFile file : saved.files()) {
                assertThat(file.utf8().readAllBytes()).isEqualTo(list);
            }
        }
        assertThat(scratch).isEmptyDirectory();
    }

    @Test
    void aZipThatIsCutAnywhereOrFailsItsChecksumIsRefused() throws IOException {
        byte[] whole = zip(Map.of("a.csv", list));
        for (int length = 4; length < whole.length - 2; length++) {
            assertRefused(Arrays.copyOf(whole, length), "cut off");
        }
        whole[new String(whole, ISO_8859_1).indexOf("PK\1\2") + 16] ^= 1;
        assertRefused(whole, "checksum");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            %PDF-1.7                        | PDF
            GIF89a                          | image
            ÐÏ\021à                         | xls
            '  <!DOCTYPE html><html>'       | web page
            <?xml version='1.0'?><html>     | web page
            'a\1\2\3\4\5\6\7\1\2b'          | not text
            Dear all, the list is attached. | no header row
            """)
    void whatIsNoTableIsNamed(String content, String what) {
        assertRefused(content.getBytes(ISO_8859_1), what, "expected a list");
    }

    @Test
    void zipsThatHoldNoDataAreNamed() throws IOException {
        assertRefused(zip(Map.of("mimetype", list, "content.xml", list)), "ods");
        assertRefused(zip(Map.of("[Content_Types].xml", list)), "Office document");
        assertRefused(zip(Map.of("xl/workbook.xml", list)), "workbook that cannot be read");
        assertRefused(zip(Map.of()), "no data");
    }

    @Test
    void packingHasLimits() throws IOException {
        assertRefused(gzip(gzip(gzip(gzip(gzip(list))))), "4 layers");

        var members = new ByteArrayOutputStream();
        byte[] megabyte = gzip(" ".repeat(1 << 20).getBytes(UTF_8));
        for (int i = 0; i < 1000; i++) {
            members.write(megabyte);
        }
        try (UnpackedFiles saved = TestingFile.open(members.toByteArray(), scratch, null)) {
            assertThatThrownBy(() -> saved.files().getFirst().utf8().transferTo(OutputStream.nullOutputStream()))
                    .hasMessageContaining("500 times its size");
        }
    }

    private void assertRefused(byte[] bytes, String... causes) {
        assertThatThrownBy(() -> TestingFile.table(bytes, scratch))
                .isInstanceOf(BadFileException.class)
                .hasMessageContainingAll(causes);
        assertThat(scratch).isEmptyDirectory();
    }
}
