package dev.aisle.engine.request.dsl;

import dev.aisle.engine.input.Input;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** When a rule is in force: from its start up to and with its end. Either may be open. */
public record Schedule(@Nullable Instant start, @Nullable Instant end) {
    private static final int DATE_LENGTH = "2026-01-31".length();

    /** Refuses a schedule that {@linkplain #isEmpty is empty}. */
    public static Schedule read(Input in) {
        Schedule schedule = readUnchecked(in);
        if (schedule.isEmpty()) {
            in.get("end_time").fault("is before start_time");
        }
        return schedule;
    }

    /** An end that is a date alone takes in that whole day. */
    public static Schedule readUnchecked(Input in) {
        Instant start = in.get("start_time").instant();
        Input endTime = in.get("end_time");
        Instant end = endTime.instant();
        if (end != null && endTime.node().asText().length() == DATE_LENGTH) {
            end = end.plus(Duration.ofDays(1)).minusMillis(1);
        }
        return new Schedule(start, end);
    }

    /** Whether it ends before it starts. */
    public boolean isEmpty() {
        return start != null && end != null && end.isBefore(start);
    }

    public boolean includes(Instant time) {
        return (start == null || !time.isBefore(start)) && (end == null || !time.isAfter(end));
    }
}
