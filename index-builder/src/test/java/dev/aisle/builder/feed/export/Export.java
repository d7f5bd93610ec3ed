package dev.aisle.builder.feed.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.builder.feed.FeedReader;
import dev.aisle.builder.feed.FeedReport;
import dev.aisle.builder.file.FileSource;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.settings.Settings;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What reading a platform's export gave. */
public record Export(List<JsonNode> records, FeedReport report) {
    public static Export read(String text) throws IOException {
        return read(text, "{}");
    }

    public static Export read(String text, String settings) throws IOException {
        var records = new ArrayList<JsonNode>();
        FileSource feed = FileSource.of("export", new ByteArrayInputStream(text.getBytes(UTF_8)));
        FeedReport report = new FeedReader(
                        Settings.parse(Json.MAPPER.readTree(settings)),
                        false,
                        Path.of(System.getProperty("java.io.tmpdir")))
                .read(List.of(feed), variant -> records.add(variant.tree()), _ -> {});
        return new Export(records, report);
    }

    /** For each record, the fields at these paths, parted by {@code |}. A list shows as JSON with single quotes. */
    public List<String> fields(String... paths) {
        return records.stream()
                .map(record -> Stream.of(paths)
                        .map(path -> show(record.at("/" + path)))
                        .collect(joining("|")))
                .toList();
    }

    private static String show(JsonNode value) {
        if (value.isNumber()) {
            return value.decimalValue().stripTrailingZeros().toPlainString();
        }
        return value.isContainerNode() ? value.toString().replace('"', '\'') : value.asText();
    }
}
