package dev.aisle.builder.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.builder.feed.FeedReader;
import dev.aisle.builder.feed.FeedReport;
import dev.aisle.builder.feed.FileSummary;
import dev.aisle.builder.file.FileSource;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.settings.Settings;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** What reading a feed's text gave. JSON is written with single quotes, in the settings and in what is returned. */
public record FeedText(List<ObjectNode> records, FeedReport report) {
    public static FeedText read(String text) throws IOException {
        return read(text, "{}");
    }

    public static FeedText read(String text, String settings) throws IOException {
        var records = new ArrayList<ObjectNode>();
        FileSource feed = FileSource.of("shop", new ByteArrayInputStream(text.getBytes(UTF_8)));
        return new FeedText(
                records, reader(settings, false).read(List.of(feed), variant -> records.add(variant.tree()), _ -> {}));
    }

    public static FeedReader reader(String settings, boolean strict) throws IOException {
        return new FeedReader(Settings.parse(json(settings)), strict, Path.of(System.getProperty("java.io.tmpdir")));
    }

    public static JsonNode json(String singleQuoted) throws IOException {
        return Json.MAPPER.readTree(singleQuoted.replace('\'', '"'));
    }

    /** The given fields of each record, between bars. A field may be a path such as {@code custom_attributes/fit}. */
    public List<String> show(String... fields) {
        return show(JsonNode::asText, fields);
    }

    /** As {@link #show}, with numbers written without trailing zeros. */
    public List<String> fields(String... fields) {
        return show(
                value -> value.isNumber()
                        ? value.decimalValue().stripTrailingZeros().toPlainString()
                        : value.asText(),
                fields);
    }

    private List<String> show(Function<JsonNode, String> text, String... fields) {
        return records.stream()
                .map(record -> Stream.of(fields)
                        .map(field -> record.at("/" + field))
                        .map(value -> value.isContainerNode() ? value.toString().replace('"', '\'') : text.apply(value))
                        .collect(joining("|")))
                .toList();
    }

    public List<String> warnings() {
        return report.warnings();
    }

    /** The warnings without those about a whole file, such as that it has no prices. */
    public List<String> rowWarnings() {
        return warnings().stream()
                .filter(line -> !file().doubts().contains(line))
                .toList();
    }

    public FileSummary file() {
        return report.files().getFirst();
    }
}
