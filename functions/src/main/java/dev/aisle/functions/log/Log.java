package dev.aisle.functions.log;

import dev.aisle.store.installation.Metrics;
import java.io.PrintStream;
import java.time.Clock;
import java.util.function.Consumer;

/** Where a handler reports. Called from any thread, and never given a key or what a shopper typed. */
public interface Log {
    /** One JSON object a line, for CloudWatch, with the metrics of the installation that this process belongs to. */
    static Log json(PrintStream out, Clock clock) {
        return json(out, clock, Metrics.of(System.getenv()));
    }

    /** The same, with the given metrics. */
    static Log json(PrintStream out, Clock clock, Metrics metrics) {
        return new JsonLog(out, clock, metrics);
    }

    /** Problems alone, each as a sentence, for a terminal. */
    static Log problemsOnly(Consumer<String> warnings) {
        return new Log() {
            @Override
            public void request(RequestSummary request) {}

            @Override
            public void problem(String message) {
                warnings.accept(message);
            }

            @Override
            public void defect(String requestId, Throwable cause) {
                warnings.accept("request " + requestId + " failed inside Aisle; please report this: " + cause);
            }
        };
    }

    /** A request was answered. */
    void request(RequestSummary request);

    /** Something outside Aisle is wrong. The message names the cause and the remedy. */
    void problem(String message);

    /** A request met a fault in Aisle itself. */
    void defect(String requestId, Throwable cause);
}
