package dev.aisle.builder.feed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aisle.builder.file.BadFileException;
import dev.aisle.builder.file.FileSource;
import dev.aisle.builder.testing.FeedText;
import dev.aisle.builder.testing.Saving;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FeedReaderTest {
    private final List<String> ids = new ArrayList<>();

    @Test
    void toleratesByteOrderMarkCrlfBlankLinesAndNoLastLineEnd() throws IOException {
        FeedReport report = read(feed("\uFEFF" + record("a") + "\r\n\r\n  \n" + record("b") + "\n" + record("c")));

        assertThat(ids).containsExactly("a", "b", "c");
        assertThat(report.summary()).containsExactly("shop: JSON Lines (UTF-8), 3 records");
        assertThat(report.warnings()).isEmpty();
    }

    @Test
    void keepsFeedOrderAndFindsRepeatsAmongManyRecords() throws IOException {
        FeedReport report = read(feed(records(20_000)), feed(records(20_001)));

        assertThat(ids)
                .isEqualTo(IntStream.range(0, 20_001).mapToObj(n -> "p" + n).toList());
        assertThat(report.skipped()).isEqualTo(20_000);
        assertThat(report.warnings())
                .hasSize(6)
                .startsWith("shop line 1: product_id => \"p0\" came earlier; give each record an id of its own")
                .endsWith("and 19995 more like that");
    }

    @Test
    void readsEveryMemberOfAGzipFileWhateverItsName() throws IOException {
        var members = new SequenceInputStream(
                new ByteArrayInputStream(gzip(record("a") + "\n")), new ByteArrayInputStream(gzip(record("b"))));

        read(FileSource.of("shop", members));

        assertThat(ids).containsExactly("a", "b");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"title":"Lamp"}                          | product_id =>
            {"product_id":"x","sale_price":"n/a"}     | sale_price =>
            {"product_id":"x",                        | each line must hold one whole JSON object
            {"product_id":x}                          | broken JSON
            {"product_id":"x"} {"product_id":"y"}     | more follows the record
            id,title                                  | not a JSON object
            """)
    void skipsABadRowAndNamesItsLineAndCause(String row, String cause) throws IOException {
        FeedReport report = read(feed(record("a") + "\n\n" + row + "\n" + record("b")));

        assertThat(ids).containsExactly("a", "b");
        assertThat(report.warnings())
                .singleElement()
                .asString()
                .startsWith("shop line 3: ")
                .contains(cause);
    }

    @Test
    void strictFailsAtTheFirstBadRow() {
        List<FileSource> feeds = List.of(feed(record("a") + "\n{}\nnonsense\n"));

        assertThatThrownBy(() -> FeedText.reader("{}", true).read(feeds, _ -> {}, _ -> {}))
                .isInstanceOf(BadFileException.class)
                .hasMessageStartingWith("shop line 2: product_id =>");
    }

    @Test
    void skipsALineJustOverTheLimitAndKeepsOneAtIt() throws IOException {
        String atLimit = record("a") + " ".repeat((1 << 20) - record("a").length());

        FeedReport report = read(feed(atLimit.replace("\"a\"", "\"ab\"") + "\n" + atLimit + "\r\n" + record("c")));

        assertThat(ids).containsExactly("a", "c");
        assertThat(report.warnings()).singleElement().asString().contains("line 1", "limit of 1 MiB");
    }

    @Test
    void refusesAPlainFeedCutAnywhereInItsLastRecord() {
        byte[] first = (record("a") + "\n").getBytes(UTF_8);
        byte[] whole = (record("a") + "\n{\"product_id\":\"b\",\"title\":\"Tée \\u00e9\",\"x\":[true,-1.5e3,null]}")
                .getBytes(UTF_8);
        for (int length = first.length + 1; length < whole.length; length++) {
            FileSource cut = feed(Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> read(cut)).hasMessageContaining("cut off: line 2");
        }
    }

    @Test
    void aLastLineThatIsWrongRatherThanShortIsOnlySkipped() throws IOException {
        assertThat(read(feed(record("a") + "\n{\"product_id\": oops}")).skipped())
                .isEqualTo(1);
    }

    @Test
    void refusesAGzipFeedCutAnywhere() throws IOException {
        byte[] whole = gzip(records(20));
        for (int length = 2; length < whole.length; length++) {
            FileSource cut = feed(Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> read(cut))
                    .isInstanceOf(BadFileException.class)
                    .hasMessageContaining("cut off");
        }
    }

    @Test
    void refusesAGzipFeedWithAWrongChecksum() throws IOException {
        byte[] packed = gzip(records(20));
        packed[packed.length - 8] ^= 1;

        assertThatThrownBy(() -> read(feed(packed)))
                .isInstanceOf(BadFileException.class)
                .hasMessageContaining("damaged");
    }

    @Test
    void aFailingSourceIsNotMistakenForTheEndOrForABadFeed() throws IOException {
        var broken = new SequenceInputStream(new ByteArrayInputStream(gzip(records(3))), new InputStream() {
            @Override
            public int read() throws IOException {
                throw new EOFException("connection closed");
            }

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                return read();
            }
        });

        assertThatThrownBy(() -> read(FileSource.of("shop", broken)))
                .isInstanceOf(IOException.class)
                .hasMessage("could not read shop: connection closed");
    }

    @Test
    void refusesAFeedThatIsMissingOrHoldsNoProduct(@TempDir Path folder) {
        assertThatThrownBy(() -> read(FileSource.of(folder.resolve("absent")))).hasMessageContaining("does not exist");
        assertThatThrownBy(() -> read(FileSource.of(folder))).hasMessageContaining("is a folder");
        assertThatThrownBy(() -> read(feed(records(3)), feed("\n"))).hasMessageContaining("is empty");
        assertThatThrownBy(() -> read(feed("{}\n")))
                .hasMessageContainingAll("holds no product", "line 1", "product_id");
    }

    @Test
    void theSummaryNamesFormatColumnsAndWhatWasLeftOut() throws IOException {
        FeedReport report = read(feed("""
                Handle;Title;Variant Price;Status;Variant Tax Code
                mug;Mug;12;active;x
                rug;Rug;80;draft;x
                """));

        assertThat(report.skipped()).isZero();
        assertThat(String.join("\n", report.summary()))
                .containsSubsequence(
                        "Shopify",
                        "semicolons), 1 record",
                        "Title → title",
                        "ignored: Variant Tax Code",
                        "left out: draft (1)");
    }

    @Test
    void aZipMayHoldThePartsOfOneExportButNoOtherTable() throws IOException {
        byte[] first = "id,title\na,Lamp\n".getBytes(UTF_8);

        read(feed(Saving.zip(Map.of("1.csv", first, "2.csv", "id,title\nb,Rug\n".getBytes(UTF_8)))));

        assertThat(ids).containsExactly("a", "b");
        FileSource mixed = feed(Saving.zip(Map.of("1.csv", first, "2.csv", "id,name\nc,Customer\n".getBytes(UTF_8))));
        assertThatThrownBy(() -> read(mixed)).hasMessageContainingAll("shop/1.csv", "shop/2.csv", "differ");
    }

    @Test
    void warningsHoldNoControlCharacters() throws IOException {
        FeedReport report = read(feed(record("a") + "\n{\"product_id\": x\u001b\u009b[2J}\n"));

        assertThat(report.warnings()).singleElement().asString().doesNotContainPattern("\\p{Cc}");
    }

    private FeedReport read(FileSource... feeds) throws IOException {
        return FeedText.reader("{}", false).read(List.of(feeds), variant -> ids.add(variant.id()), _ -> {});
    }

    private static String record(String id) {
        return "{\"product_id\":\"" + id + "\"}";
    }

    private static String records(int count) {
        return IntStream.range(0, count).mapToObj(n -> record("p" + n) + "\n").collect(joining());
    }

    private static byte[] gzip(String text) throws IOException {
        return Saving.gzip(text.getBytes(UTF_8));
    }

    private static FileSource feed(String text) {
        return feed(text.getBytes(UTF_8));
    }

    private static FileSource feed(byte[] bytes) {
        return FileSource.of("shop", new ByteArrayInputStream(bytes));
    }
}
