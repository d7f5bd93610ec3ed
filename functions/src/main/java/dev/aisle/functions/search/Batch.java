package dev.aisle.functions.search;

import dev.aisle.engine.input.Fault;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.reply.Reply;
import dev.aisle.engine.view.TimeBudget;
import dev.aisle.functions.http.Refusal;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;

/**
 * Runs the searches of a batch request one after another, in any dialect.
 *
 * @param results the name of the reply's list
 * @param tooLate the fault of a search that has not begun within {@link #SECONDS_TO_BEGIN}
 * @param refused gives the result that stands for a refused search, or throws to fail the whole batch
 */
public record Batch(String results, Fault tooLate, Function<Refusal, Reply> refused) {
    public static final int MOST_SEARCHES = 50;

    /** No search begins later than this. One that has begun has the time limit of a single search. */
    public static final int SECONDS_TO_BEGIN = 5;

    /** A search whose index has been opened. */
    public interface Entry {
        Reply run(int position) throws IOException;
    }

    private interface Pending {
        Reply result(int position, TimeBudget budget) throws IOException;
    }

    /**
     * Opens every search's index before it starts the clock, so that the wait for a publication does not count. The
     * searches run while the reply is written.
     */
    public <T> Reply run(List<T> searches, Function<T, Entry> authorize, ReadContext context) {
        List<Pending> pending =
                searches.stream().map(search -> prepare(search, authorize)).toList();
        TimeBudget budget = context.startBudget(Duration.ofSeconds(SECONDS_TO_BEGIN));
        return json -> {
            json.writeArrayFieldStart(results);
            for (int i = 0; i < pending.size(); i++) {
                json.writeStartObject();
                pending.get(i).result(i, budget).writeFields(json);
                json.writeEndObject();
            }
            json.writeEndArray();
        };
    }

    private <T> Pending prepare(T search, Function<T, Entry> authorize) {
        try {
            Entry entry = authorize.apply(search);
            return (position, budget) -> run(entry, position, budget);
        } catch (RuntimeException failure) {
            Reply result = resultOf(failure);
            return (_, _) -> result;
        }
    }

    private Reply run(Entry entry, int position, TimeBudget budget) throws IOException {
        try {
            if (budget.isSpent()) {
                throw new InvalidInputException(List.of(tooLate));
            }
            return entry.run(position);
        } catch (RuntimeException failure) {
            return resultOf(failure);
        }
    }

    /** A failure that is no refusal is a defect, and fails the whole batch. */
    private Reply resultOf(RuntimeException failure) {
        return refused.apply(Refusal.of(failure).orElseThrow(() -> failure));
    }
}
