package dev.aisle.builder.feed.record;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.builder.value.BadValueException;
import dev.aisle.builder.value.CurrencyMark;
import dev.aisle.engine.input.Fault;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.record.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The part of a feed that can be parsed on its own: one row or object, or all the rows of one product. */
public interface FeedEntry {
    /** Roughly the bytes that the entry holds until it is parsed. They limit how far the reader runs ahead. */
    int size();

    /** Called once, on any thread. */
    List<Outcome> parse();

    /** An entry that leaves {@code parsing} to a parser thread, and holds about {@code size} bytes until then. */
    static FeedEntry deferred(int size, Supplier<List<Outcome>> parsing) {
        record Deferred(int size, Supplier<List<Outcome>> parsing) implements FeedEntry {
            @Override
            public List<Outcome> parse() {
                return parsing.get();
            }
        }
        return new Deferred(size, parsing);
    }

    /** The entries one after the other, which hold about {@code size} bytes together. */
    static FeedEntry concat(int size, List<FeedEntry> parts) {
        return deferred(
                size,
                () -> parts.stream().flatMap(part -> part.parse().stream()).toList());
    }

    /**
     * This entry as one object of JSON or one item of XML, which no later pass could find by its line. {@code name} is
     * called only for a bad row.
     *
     * @param number its place among them from 1, or 0 if its line tells that
     */
    default FeedEntry asItem(long number, Supplier<RowName> name) {
        return deferred(size(), () -> {
            var outcomes = new ArrayList<Outcome>();
            if (number > 0) {
                outcomes.add(new Item(number));
            }
            List<Outcome> own = parse();
            RowName known = own.stream().anyMatch(Bad.class::isInstance) ? name.get() : RowName.NONE;
            own.forEach(outcome -> outcomes.add(outcome instanceof Bad bad ? bad.named(known) : outcome));
            return outcomes;
        });
    }

    /** Checks a record's fields as the engine will, and returns a {@link Valid} or a {@link Bad}. */
    static Outcome validate(long line, JsonNode fields) {
        try {
            return new Valid(line, Variant.parseIncoming(fields));
        } catch (InvalidInputException e) {
            String cause = e.faults().stream().map(Fault::detail).collect(joining("; "));
            return new Bad(line, "field " + e.faults().getFirst().field(), cause, RowName.of(fields));
        }
    }

    /** The kind that a message is grouped under: its text before the quoted value, which is usually the column. */
    static String kindOf(String message) {
        int quote = message.indexOf('"');
        return quote < 0 ? message : message.substring(0, quote).strip();
    }

    /** A result of parsing. It is an entry too, so a reader that knows the result at once can return it directly. */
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

    /** A row to skip. The report groups rows of the same {@code kind}. */
    record Bad(long line, String kind, String cause, RowName name) implements Outcome {
        public Bad(long line, String kind, String cause) {
            this(line, kind, cause, RowName.NONE);
        }

        public Bad named(RowName known) {
            return new Bad(line, kind, cause, name.or(known));
        }

        public static Bad of(long line, BadValueException e) {
            return new Bad(line, kindOf(e.getMessage()), e.getMessage());
        }
    }

    /** A sound row that is not for shoppers. The report counts them by {@code reason}, such as "draft". */
    record LeftOut(long line, String reason) implements Outcome {}

    /** The outcomes from here on are of the item with this number. */
    record Item(long number) implements Outcome {}

    /** The currency that a row gives for its price. */
    record PricedIn(CurrencyMark mark) implements Outcome {}

    /** A warning about a record that is kept. The report groups warnings of the same {@code kind}. */
    record Warning(long line, String kind, String text) implements Outcome {}
}
