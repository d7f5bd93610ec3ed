package dev.aisle.builder.feed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aisle.builder.file.FileSource;
import dev.aisle.builder.testing.FeedText;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every skipped row is told, by the number and the name that the file's owner knows. */
class SkippedRowsTest {
    private final List<String> told = new ArrayList<>();
    private final List<String> columns = new ArrayList<>();

    private final ReadListener listener = new ReadListener() {
        @Override
        public void columns(Collection<String> names) {
            columns.addAll(names);
        }

        @Override
        public void skipped(RowProblem row) {
            told.add(String.join(
                    "|",
                    row.unit().key() + " " + row.number(),
                    row.name().sku(),
                    row.name().id(),
                    row.name().title()));
        }
    };

    @Test
    void aRowHasTheNumberThatASpreadsheetShows() throws IOException {
        String feed = "\uFEFFSpring list\r\n\r\nsku,title,description,price\r\nA,Mug,\"Big\r\n\r\nand blue\",4\r\n"
                + "B,\"Tea\npot\",,dear\r\n\r\n,,,\r\nC,Cup,,3,extra\r\nD,Jug,,2";

        FeedReport report = read(feed, listener);

        assertThat(told).containsExactly("row 5|B|B|Tea pot", "row 8|C||Cup");
        assertThat(report.warnings()).anyMatch(line -> line.startsWith("shop row 5 (line 7): price \"dear\""));
        assertThatThrownBy(() -> FeedText.reader("{}", true).read(source(feed), _ -> {}, _ -> {}))
                .hasMessageStartingWith("shop row 5 (line 7): ");
    }

    @Test
    void excelsSeparatorLineIsNoRow() throws IOException {
        read("sep=;\nid;title;price\n1;Mug;4\n2;Cup;dear\n", listener);

        assertThat(told).containsExactly("row 3||2|Cup");
    }

    @Test
    void anExportsRowsComeInTheFilesOrderWithTheirProductsTitle() throws IOException {
        read("""
                Handle,Title,Body (HTML),Option1 Name,Option1 Value,Variant SKU,Variant Price
                tee,Tee,"<p>Soft</p>
                <p>Cotton</p>",Size,S,T-S,9
                tee,,,,M,T-M,ask
                cap,Cap,,Size,One,C-1,ask
                tee,,,,L,T-L,ask
                """, listener);

        assertThat(told).containsExactly("row 3|T-M|tee|Tee", "row 4|C-1|cap|Cap", "row 5|T-L|tee|Tee");
    }

    @Test
    void magentosSkuIsItsIdToo() throws IOException {
        read("""
                sku,store_view_code,attribute_set_code,product_type,name,price,product_online
                M-1,,Default,simple,Mug,4,1
                C-1,,Default,simple,Cup,ask,1
                """, listener);

        assertThat(told).containsExactly("row 3|C-1|C-1|Cup");
    }

    @Test
    void jsonOnOneLineCountsItsItems() throws IOException {
        read(
                "[{'id':1,'name':'Mug','price':4},{'id':2,'sku':'C','name':'Cup','price':'ask'},7]".replace('\'', '"'),
                listener);

        assertThat(told).containsExactly("item 2|C|2|Cup", "item 3|||");
    }

    @Test
    void aNestedVariantIsNamedByItsOwnSku() throws IOException {
        read("""
                {"products": [{"id": 7, "handle": "tee", "title": "Tee", "body_html": "", "variants": [
                  {"id": 1, "sku": "T-S", "price": "9"}, {"id": 2, "sku": "T-M", "price": "ask"}]}]}
                """, listener);

        assertThat(told).containsExactly("item 1|T-M|7|Tee");
    }

    @Test
    void xmlCountsItsItems() throws IOException {
        String item = "<item><g:id>%s</g:id><title>%s</title><g:price>%s</g:price></item>";
        read(
                "<rss xmlns:g=\"http://base.google.com/ns/1.0\"><channel>" + item.formatted("a", "Mug", "4 EUR")
                        + item.formatted("b", "Cup", "ask") + item.formatted("a", "Jug", "2 EUR") + "</channel></rss>",
                listener);

        assertThat(told).containsExactly("item 2||b|Cup", "item 3||a|Jug");
    }

    @Test
    void aRefusedFileStillTellsItsColumnsAndItsRows() {
        assertThatThrownBy(() -> read("Kennung X;Was;Wieviel\n1;Mug;4,50\n", listener))
                .hasMessageContaining("no header row");
        assertThat(columns).containsExactly("Kennung X", "Was", "Wieviel");

        assertThatThrownBy(() -> read("id,title,price\n1,Mug,ask\n2,Cup,ask\n", listener))
                .hasMessageContaining("holds no product");
        assertThat(told).containsExactly("row 2||1|Mug", "row 3||2|Cup");
    }

    @Test
    void rowsPastTheLimitAreOnlyCounted() throws IOException {
        var rows = new AtomicLong();
        String feed = "id,title,price\n1,Mug,4\n" + "x\n".repeat(ReadListener.MOST_SKIPPED + 10);

        FeedReport report = read(feed, new ReadListener() {
            @Override
            public void skipped(RowProblem row) {
                assertThat(row.number()).isEqualTo(rows.incrementAndGet() + 2);
            }
        });

        assertThat(rows).hasValue(ReadListener.MOST_SKIPPED);
        assertThat(report.skipped()).isEqualTo(ReadListener.MOST_SKIPPED + 10);
    }

    @Test
    void noCellOfTheCsvIsAFormula(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("skipped.csv");
        try (var csv = new SkippedRowsCsv(file)) {
            read("id,title,price\n1,Mug,4\n@2,\"=SUM(1,2)\",ask\n", csv);
        }

        assertThat(Files.readString(file))
                .startsWith("\uFEFFfile,row,line,sku,id,title,cause\r\nshop,3,3,,'@2,\"'=SUM(1,2)\",\"price ");
    }

    private static FeedReport read(String text, ReadListener listener) throws IOException {
        return FeedText.reader("{}", false).read(source(text), _ -> {}, _ -> {}, listener);
    }

    private static List<FileSource> source(String text) {
        return List.of(FileSource.of("shop", new ByteArrayInputStream(text.getBytes(UTF_8))));
    }
}
