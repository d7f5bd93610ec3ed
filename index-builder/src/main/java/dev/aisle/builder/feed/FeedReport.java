package dev.aisle.builder.feed;

import dev.aisle.builder.feed.shop.ShopReport;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What reading found. Its size does not grow with the number of rows, however bad they are.
 *
 * @param problems the rows that were skipped
 * @param notes warnings about records that were kept
 * @param shop what the feeds tell of the shop's currency and address
 */
public record FeedReport(List<FileSummary> files, List<Problem> problems, List<Problem> notes, ShopReport shop) {
    /** The report of a build that read no feed. */
    public static final FeedReport NONE = new FeedReport(List.of(), List.of(), List.of(), ShopReport.NONE);

    /** The kind of a row whose id an earlier one has. */
    static final String REPEAT = "repeat";

    public FeedReport {
        files = List.copyOf(files);
        problems = List.copyOf(problems);
        notes = List.copyOf(notes);
    }

    /** {@code count} rows with the same kind of problem, and the first few of them. */
    public record Problem(String kind, long count, List<RowProblem> first) {
        public Problem {
            first = List.copyOf(first);
        }

        private Stream<String> lines() {
            long more = count - first.size();
            return Stream.concat(
                    first.stream().map(RowProblem::describe),
                    more > 0 ? Stream.of("and " + more + " more like that") : Stream.empty());
        }
    }

    public long records() {
        return files.stream().mapToLong(FileSummary::records).sum();
    }

    public long skipped() {
        return problems.stream().mapToLong(Problem::count).sum();
    }

    /** Lines that say how each file was read. */
    public List<String> summary() {
        return files.stream().flatMap(file -> file.lines().stream()).toList();
    }

    /** The {@link #warnings} that are not about skipped rows. */
    public List<String> otherWarnings() {
        return new FeedReport(files, List.of(), notes, shop).warnings();
    }

    /** Lines that say what the feeds' owner should check or correct. */
    public List<String> warnings() {
        return Stream.of(
                        files.stream().flatMap(file -> file.doubts().stream()),
                        Stream.concat(problems.stream(), notes.stream()).flatMap(Problem::lines),
                        shop.warnings().stream())
                .flatMap(Function.identity())
                .toList();
    }
}
