package dev.aisle.builder.feed.record;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.input.Fault;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.record.Variant;
import java.util.List;
import java.util.function.Supplier;

/** The part of a feed that can be parsed on its own: one row, or the rows of one product. */
public interface FeedEntry {
    /** Roughly the bytes that this row holds on to, which bound how far the reader runs ahead. */
    int size();

    /** Called once, on any thread. */
    List<Outcome> parse();

    /** A row that holds about {@code size} bytes until {@code parsing} is done. */
    static FeedEntry later(int size, Supplier<List<Outcome>> parsing) {
        return new FeedEntry() {
            @Override
            public int size() {
                return size;
            }

            @Override
            public List<Outcome> parse() {
                return parsing.get();
            }
        };
    }

    /** Validates what a format made of a row. */
    static Outcome validate(long line, JsonNode fields) {
        try {
            return new Valid(line, Variant.parseIncoming(fields));
        } catch (InvalidInputException e) {
            String cause = e.faults().stream().map(Fault::detail).collect(joining("; "));
            return new Bad(line, "field " + e.faults().getFirst().field(), cause);
        }
    }

    /** What came of a row. Being parsed already, it can stand as a row itself. */
    sealed interface Outcome extends FeedEntry {
        @Override
        default int size() {
            return 0;
        }

        @Override
        default List<Outcome> parse() {
            return List.of(this);
        }
    }

    /** A record to publish. */
    record Valid(long line, Variant variant) implements Outcome {
        @Override
        public int size() {
            return variant.json().length;
        }
    }

    /** A row to skip. The report sums up rows of the same {@code kind}. */
    record Bad(long line, String kind, String cause) implements Outcome {}

    /** A sound row that is not for shoppers. The report counts them by {@code reason}, such as "draft". */
    record LeftOut(long line, String reason) implements Outcome {}

    /** A warning about a record that is kept. The report sums up notes of the same {@code kind}. */
    record Note(long line, String kind, String text) implements Outcome {}
}
