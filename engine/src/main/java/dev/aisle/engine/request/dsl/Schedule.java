package dev.aisle.engine.request.dsl;

import static dev.aisle.engine.input.ValueType.STRING;

import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.Property;
import dev.aisle.engine.input.ValueType;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** When a rule is in force. Both ends are included, and either may be open. */
public record Schedule(@Nullable Instant start, @Nullable Instant end) {
    private static final int DATE_LENGTH = "2026-01-31".length();

    private static final ValueType<Optional<Instant>> TIME = STRING.readBy(in -> Optional.ofNullable(in.instant()));
    private static final Property<Optional<Instant>> START_TIME =
            Property.of("start_time", TIME, "An ISO 8601 date or time, in UTC unless it has an offset.");
    private static final Property<Optional<Instant>> END_TIME =
            Property.of("end_time", TIME, "The same. A date takes in that whole day.");

    /** Refuses a schedule that {@linkplain #isEmpty is empty}. */
    public static Schedule read(Input in) {
        Schedule schedule = readUnchecked(in);
        if (schedule.isEmpty()) {
            in.at(END_TIME).fault("is before start_time");
        }
        return schedule;
    }

    /** An end that is a date alone takes in that whole day. */
    public static Schedule readUnchecked(Input in) {
        Instant start = in.get(START_TIME).orElse(null);
        Instant end = in.get(END_TIME).orElse(null);
        if (end != null && in.at(END_TIME).node().asText().length() == DATE_LENGTH) {
            end = end.plus(Duration.ofDays(1)).minusMillis(1);
        }
        return new Schedule(start, end);
    }

    /** Whether it ends before it starts. */
    public boolean isEmpty() {
        return start != null && end != null && end.isBefore(start);
    }

    public boolean overlaps(Schedule other) {
        return !new Schedule(start, other.end).isEmpty() && !new Schedule(other.start, end).isEmpty();
    }

    public boolean startsAfter(Instant time) {
        return start != null && time.isBefore(start);
    }

    public boolean includes(Instant time) {
        return !startsAfter(time) && (end == null || !time.isAfter(end));
    }
}
