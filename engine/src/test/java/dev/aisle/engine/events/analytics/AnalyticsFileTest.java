package dev.aisle.engine.events.analytics;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.store.OutputStreamDataOutput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnalyticsFileTest {
    private final AnalyticsReport report = new AnalyticsReport(LocalDate.ofEpochDay(7), 1, 5);

    @Test
    void aFileOfVersionOneOpensWithoutRevenue() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var out = new OutputStreamDataOutput(new GZIPOutputStream(bytes))) {
            CodecUtil.writeHeader(out, "AisleAnalytics", 1);
            out.writeVInt(1);
            out.writeString("tent");
            out.writeBytes(new byte[] {7, 1, 3, 0}, 4); // On day 7 only searches, three of them; then the end.
        }

        report.read(List.of(new ByteArrayInputStream(bytes.toByteArray())));

        assertThat(report.json().at("/top_queries/0/count").asInt()).isEqualTo(3);
        assertThat(report.json().path("revenue").doubleValue()).isZero();
    }

    @Test
    void inventedRevenueCannotOverflow(@TempDir Path folder) throws IOException {
        var counts = new SearchCounts();
        for (int n = 0; n < 10_000; n++) {
            counts.addRevenue(1e12);
        }
        try (var out = new AnalyticsFile.Writer(folder.resolve("file"))) {
            out.add("", Map.of(7, counts));
        }

        report.read(List.of(Files.newInputStream(folder.resolve("file"))));

        assertThat(report.json().path("revenue").doubleValue()).isGreaterThan(9e15);
    }
}
