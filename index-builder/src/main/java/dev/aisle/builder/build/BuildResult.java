package dev.aisle.builder.build;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.builder.feed.FeedReport;
import dev.aisle.engine.input.Json;
import dev.aisle.store.publication.Contents;
import dev.aisle.store.publication.Manifest;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The publication that a build made, or the current one if it had nothing to change.
 *
 * @param bytes the size of the publication's files
 * @param uploadedBytes how much of that this build had to send
 * @param warnings about anything but the feeds
 * @param fields null if the build had no need to read the catalog
 */
public record BuildResult(
        Outcome outcome,
        long publication,
        int products,
        int variants,
        long bytes,
        long uploadedBytes,
        FeedReport report,
        List<String> warnings,
        @Nullable FieldChanges fields) {
    public BuildResult {
        warnings = List.copyOf(warnings);
    }

    /** What the build did. */
    public enum Outcome {
        /** It published other records or settings. */
        PUBLISHED,
        /** The published records and settings are these already. */
        UNCHANGED,
        /** Nothing, since its feed is out of date: a later feed, a deletion or a restored catalog came first. */
        SUPERSEDED
    }

    /** The result of a build that found {@code current} in place, and uploaded nothing. */
    static BuildResult of(Outcome outcome, Manifest current, FeedReport report) {
        return of(outcome, current, 0, report, List.of(), null);
    }

    static BuildResult of(
            Outcome outcome,
            Manifest manifest,
            long uploadedBytes,
            FeedReport report,
            List<String> warnings,
            @Nullable FieldChanges fields) {
        Contents contents = manifest.contents();
        return new BuildResult(
                outcome,
                manifest.number(),
                contents.products(),
                contents.variants(),
                contents.bytes(),
                uploadedBytes,
                report,
                warnings,
                fields);
    }

    BuildResult withWarning(String warning) {
        List<String> all = Stream.concat(warnings.stream(), Stream.of(warning)).toList();
        return new BuildResult(outcome, publication, products, variants, bytes, uploadedBytes, report, all, fields);
    }

    public BuildResult withOutcome(Outcome other) {
        return new BuildResult(other, publication, products, variants, bytes, uploadedBytes, report, warnings, fields);
    }

    public long skipped() {
        return report.skipped();
    }

    /** The figures, as {@code aisle build --json} prints them. */
    public ObjectNode json() {
        ObjectNode json = Json.MAPPER
                .createObjectNode()
                .put("publication", publication)
                .put("products", products)
                .put("variants", variants)
                .put("skipped", skipped())
                .put("bytes", bytes)
                .put("uploaded_bytes", uploadedBytes);
        if (fields != null) fields.addTo(json);
        return json;
    }

    /** All that is known of the build, as the function logs it and the index's status shows it. */
    public ObjectNode account() {
        ObjectNode account = Json.MAPPER
                .createObjectNode()
                .put("outcome", outcome.name().toLowerCase(Locale.ROOT))
                .setAll(json());
        ArrayNode feeds = account.putArray("feeds");
        report.files().forEach(file -> feeds.add(file.json()));
        report.shop().notes().forEach(account.putArray("notes")::add);
        Stream.concat(report.warnings().stream(), warnings.stream()).forEach(account.putArray("warnings")::add);
        return account;
    }
}
