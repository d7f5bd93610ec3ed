package dev.aisle.builder.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTableTest {
    private static final String HEADER = "id,title,price\n";

    @TempDir
    Path scratch;

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void findsTheHeaderUnderATitleAndKeepsLineNumbers(String end) throws IOException {
        String text = "Prices, May;;\n\n id ;title;price\n1;\"Two\nlines\";1,50\n;;\n\uFEFF\"id\";title;price\n2;B;3";

        TestingFile.Read read = read(text.replace("\n", end));

        assertThat(read.text()).isEqualTo("id|title|price");
        assertThat(read.lines()).containsExactly("4: 1|Two\nlines|1,50", "8: 2|B|3");
        assertThat(read.savedAs()).isEqualTo("UTF-8, separated by semicolons, header on line 3");
    }

    @Test
    void aSepLineNamesAnySeparator() throws IOException {
        assertThat(read("sep=:\nid:title\n1:A, B\n").lines()).containsExactly("3: 1|A, B");
    }

    @Test
    void spacesMayStandAroundQuotes() throws IOException {
        assertThat(read("id, title, price\n1, \"A,\nB\" , 2\n2, C, \"3\"\n\n3, \"D\"x, 4\n4, E, 5\n")
                        .lines())
                .containsExactly("2: 1|A,\nB|2", "4: 2|C|3", "6: 3|\"D\"x|4", "7: 4|E|5");
    }

    @Test
    void aStrayQuoteCostsAtMostItsOwnRow() throws IOException {
        assertThat(read(HEADER + "1,\"Lamp,2\n2,Rug,3\n3,\"A, B\",4\n4,\"12\" pizza\",5\n5,5\" nail,6\n")
                        .lines())
                .containsExactly("2: bad", "3: 2|Rug|3", "4: 3|A, B|4", "5: 4|12\" pizza|5", "6: 5|5\" nail|6");
    }

    @Test
    void betweenTabsAQuoteMayBeText() throws IOException {
        assertThat(
                        read("id\ttitle\tprice\n1\t\"Big\t2\n2\tNail 5\"\t3\n3\t\"A\nB\"\t4\n4\t\"Best\" rug\t5\n5\t\"Open\t6\n6\tF\t7\n")
                                .lines())
                .containsExactly(
                        "2: 1|\"Big|2",
                        "3: 2|Nail 5\"|3",
                        "4: 3|A\nB|4",
                        "6: 4|\"Best\" rug|5",
                        "7: 5|\"Open|6",
                        "8: 6|F|7");
    }

    @Test
    void rowsOfTheWrongWidthAreBadUnlessOnlyEmptyCellsDiffer() throws IOException {
        assertThat(read(HEADER + "1,A, B,2\n2,C,3,,\n3,D\nEnd of list\n").lines())
                .containsExactly("2: bad", "3: 2|C|3||", "4: 3|D", "5: bad");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2,\"Half a", "2,\"Two\nlines\n", "2,Half"})
    void aFileThatStopsInARowIsRefused(String last) {
        assertThatThrownBy(() -> read(HEADER + "1,A,2\n" + last))
                .isInstanceOf(BadFileException.class)
                .hasMessageContainingAll("cut off", "line 3");
    }

    @Test
    void aRowOfSumsIsNoItem() throws IOException {
        assertThat(read(HEADER + "Total,Motor oil,2\nTotal,,2.00 EUR\n,Summe:,2\n")
                        .lines())
                .containsExactly("2: Total|Motor oil|2", "3: bad", "4: bad");
    }

    @Test
    void rowsAndHeadersHaveLimits() throws IOException {
        assertThat(read(HEADER + "1," + "x".repeat(TableRow.MAX_CHARS) + ",2\n2" + ",x".repeat(20_000) + "\n3,C,4\n")
                        .lines())
                .containsExactly("2: bad", "3: bad", "4: 3|C|4");
        assertThatThrownBy(() -> read("id" + ",x".repeat(TableRow.MAX_CELLS))).hasMessageContaining("2000 columns");
        assertThatThrownBy(() -> read(HEADER + "1,\"" + "x\n".repeat(CsvLineReader.MAX_HELD_CHARS)))
                .hasMessageContainingAll("line 2", "8 MiB");
    }

    @Test
    void aPipeCanBeReadInSeveralPassesAndLeavesNoCopy() throws IOException {
        try (UnpackedFiles saved =
                TestingFile.open((HEADER + "1,Lamp,2\n".repeat(200_000)).getBytes(UTF_8), scratch, null)) {
            DataTable table = saved.files().getFirst().table(TestingFile::score);
            try (DataTable.Rows open = table.rows()) {
                assertThat(open.next().line()).isEqualTo(2);
                assertThat(TestingFile.rows(table)).hasSize(200_000);
                assertThat(open.next().line()).isEqualTo(3);
            }
        }
        assertThat(scratch).isEmptyDirectory();
    }

    private TestingFile.Read read(String text) throws IOException {
        return TestingFile.table(text.getBytes(UTF_8), scratch);
    }
}
