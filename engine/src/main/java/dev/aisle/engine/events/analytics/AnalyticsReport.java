package dev.aisle.engine.events.analytics;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Json;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/** The analytics of the last days. It holds only the top queries, however many the file has. For one thread. */
public final class AnalyticsReport {
    private final LocalDate first;
    private final SearchCounts[] days;
    private final TopQueries top;
    private final TopQueries empty;
    private final TopQueries unclicked;

    /** Covers {@code today} and the days before it, with up to {@code rows} queries in each list. */
    public AnalyticsReport(LocalDate today, int days, int rows) {
        this.first = today.minusDays(days - 1L);
        this.days = Stream.generate(SearchCounts::new).limit(days).toArray(SearchCounts[]::new);
        this.top = new TopQueries(rows, SearchCounts::searches);
        this.empty = new TopQueries(rows, SearchCounts::empty);
        this.unclicked = new TopQueries(rows, counts -> counts.clicked() > 0 ? 0 : counts.searches() - counts.empty());
    }

    /** Adds up the counts of some {@linkplain AnalyticsFile files}. The caller closes the streams. */
    public void read(List<InputStream> files) throws IOException {
        var readers = new ArrayList<AnalyticsFile.Reader>();
        try (Closeable _ = () -> IOUtils.close(readers)) {
            for (InputStream file : files) {
                readers.add(new AnalyticsFile.Reader(file));
            }
            for (String query = firstQuery(readers); query != null; query = firstQuery(readers)) {
                var sum = new SearchCounts();
                for (AnalyticsFile.Reader reader : readers) {
                    if (query.equals(reader.query())) {
                        reader.days().forEach((day, counts) -> add(day, counts, sum));
                        reader.next();
                    }
                }
                if (!query.isEmpty()) {
                    for (TopQueries queries : List.of(top, empty, unclicked)) {
                        queries.offer(query, sum);
                    }
                }
            }
        }
    }

    private static @Nullable String firstQuery(List<AnalyticsFile.Reader> readers) {
        String first = null;
        for (AnalyticsFile.Reader reader : readers) {
            String query = reader.query();
            first = query != null && (first == null || AnalyticsFile.compare(query, first) < 0) ? query : first;
        }
        return first;
    }

    private void add(int day, SearchCounts counts, SearchCounts ofQuery) {
        long place = day - first.toEpochDay();
        if (place >= 0 && place < days.length) {
            days[(int) place].add(counts);
            ofQuery.add(counts);
        }
    }

    public ObjectNode json() {
        var total = new SearchCounts();
        ArrayNode byDay = Json.MAPPER.createArrayNode();
        for (int i = 0; i < days.length; i++) {
            total.add(days[i]);
            describe(
                    days[i],
                    byDay.addObject().put("date", first.plusDays(i).toString()).put("searches", days[i].searches()));
        }
        ObjectNode json = describe(
                total, Json.MAPPER.createObjectNode().put("days", days.length).put("searches", total.searches()));
        json.set("by_day", byDay);
        top.write(json.putArray("top_queries"));
        empty.write(json.putArray("zero_result_queries"));
        unclicked.write(json.putArray("no_click_queries"));
        ArrayNode positions = json.putArray("click_positions");
        for (int position = 1; position <= SearchCounts.POSITIONS + 1; position++) {
            positions.addObject().put("position", position).put("count", total.atPosition(position));
        }
        return json;
    }

    private static ObjectNode describe(SearchCounts counts, ObjectNode json) {
        return counts.describe(json).put("revenue", counts.revenue()).put("search_revenue", counts.searchRevenue());
    }

    /** The queries with the highest counts of one kind. */
    private static final class TopQueries {
        private static final Comparator<Row> ORDER =
                Comparator.comparingLong(Row::count).reversed().thenComparing(Row::query);

        private final NavigableSet<Row> rows = new TreeSet<>(ORDER);
        private final int most;
        private final ToLongFunction<SearchCounts> count;

        private record Row(String query, long count, SearchCounts counts) {}

        TopQueries(int most, ToLongFunction<SearchCounts> count) {
            this.most = most;
            this.count = count;
        }

        void offer(String query, SearchCounts counts) {
            long own = count.applyAsLong(counts);
            if (own > 0 && rows.add(new Row(query, own, counts)) && rows.size() > most) {
                rows.pollLast();
            }
        }

        void write(ArrayNode list) {
            rows.forEach(row -> row.counts()
                    .describe(list.addObject().put("query", row.query()).put("count", row.count()))
                    .put("revenue", row.counts().searchRevenue()));
        }
    }
}
