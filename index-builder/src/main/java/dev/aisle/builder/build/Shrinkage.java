package dev.aisle.builder.build;

import static dev.aisle.engine.admin.history.Prose.count;

import dev.aisle.builder.feed.FeedReport;
import dev.aisle.builder.feed.SkipCause;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.StandardField;
import dev.aisle.store.publication.IndexName;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Works out why a feed lacks so many of the published products, and words its refusal.
 *
 * @param products those that are published, in {@code variants} records
 * @param removed those of them that the feed lacks
 * @param added the feed's products that are not published
 */
record Shrinkage(
        IndexName index, boolean isPulled, FeedReport report, int products, int variants, long removed, long added) {
    /** The likeliest cause. */
    enum Cause {
        SKIPPED_ROWS,
        OTHER_IDS,
        LEFT_OUT,
        FEWER_ROWS
    }

    MassRemovalException refusal() {
        Optional<SkipCause> skips = SkipCause.commonestIn(report);
        boolean isRenamed = added * 2 >= removed;
        boolean isMostlySkipped = report.skipped() >= report.records();
        if (skips.isPresent() && report.skipped() * 2 >= removed && (isMostlySkipped || !isRenamed)) {
            return new MassRemovalException(Cause.SKIPPED_ROWS, bySkips(skips.get()));
        }
        if (isRenamed) {
            String finding = String.format(Locale.ROOT, "it has %,d products with other ids in their place", added);
            return unlessMeant(Cause.OTHER_IDS, finding + idColumn() + "; check that the ids are the right ones");
        }
        if (leftOut().values().stream().mapToLong(Long::longValue).sum() >= Math.max(removed, missingRecords() / 2)) {
            return unlessMeant(
                    Cause.LEFT_OUT,
                    "it marks rows as not for shoppers: " + leftOutCounts() + "; check their status in the shop");
        }
        long kept = products - removed + added;
        if (report.records() * 4 >= variants * 3L && added > 0) {
            String finding =
                    String.format(Locale.ROOT, "its %,d rows make only %s", report.records(), count(kept, "product"));
            return unlessMeant(Cause.OTHER_IDS, finding + idColumn() + "; check that the ids are the right ones");
        }
        return unlessMeant(
                Cause.FEWER_ROWS,
                "it has only " + count(kept, "product") + ", so it may be cut short or filtered; check that "
                        + (isPulled ? "the shop's catalog" : "it") + " is complete");
    }

    private String bySkips(SkipCause skips) {
        long rows = report.records() + report.skipped();
        long others = report.skipped() - skips.rows();
        return String.format(
                        Locale.ROOT,
                        "%,d of %,d rows %s, such as %s",
                        skips.rows(),
                        rows,
                        skips.fault(),
                        skips.exampleInBrief())
                + (others > 0 ? String.format(Locale.ROOT, ". Other faults cost %s more", count(others, "row")) : "")
                + ". Without them " + removal() + "; correct those rows, and "
                + (isPulled ? "pull again" : "send the feed again");
    }

    private MassRemovalException unlessMeant(Cause cause, String finding) {
        return new MassRemovalException(
                cause,
                removal() + (isPulled ? ", which is half or more: " : ", which is over half: ") + finding
                        + ", and if this is meant, " + (isPulled ? "force the pull" : "run aisle build with --force"));
    }

    private String removal() {
        String work = isPulled ? "pull" : "feed";
        return String.format(
                Locale.ROOT, "the %s would remove %,d of the %,d products in index %s", work, removed, products, index);
    }

    private long missingRecords() {
        return variants - report.records();
    }

    /** Names the column that tells products apart, if the feed has columns. */
    private String idColumn() {
        return columnOf(StandardField.PRODUCT_GROUP_ID)
                .or(() -> columnOf(StandardField.PRODUCT_ID))
                .map(column -> ", going by the column " + Json.quote(column))
                .orElse("");
    }

    private Optional<String> columnOf(StandardField field) {
        return report.files().stream()
                .flatMap(file -> file.columns().entrySet().stream())
                .filter(column -> column.getValue().equals(field.key()))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private Map<String, Long> leftOut() {
        var rows = new TreeMap<String, Long>();
        report.files().forEach(file -> file.leftOut().forEach((reason, count) -> rows.merge(reason, count, Long::sum)));
        return rows;
    }

    private String leftOutCounts() {
        return leftOut().entrySet().stream()
                .map(reason -> String.format(Locale.ROOT, "%s (%,d)", reason.getKey(), reason.getValue()))
                .collect(Collectors.joining(", "));
    }
}
