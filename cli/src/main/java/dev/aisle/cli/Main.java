package dev.aisle.cli;

import dev.aisle.cli.command.AisleCommand;
import dev.aisle.cli.terminal.Terminal;
import java.lang.ref.Reference;
import java.time.Clock;
import java.util.logging.Level;
import java.util.logging.Logger;

/** The {@code aisle} process. */
final class Main {
    /** The launcher sets this property for a server under the serial collector. */
    static final String WATCH_HEAP = "aisle.watchHeap";

    private Main() {}

    static void main(String[] args) {
        // Lucene gives advice on JVM flags, which are the launcher's business. Loggers are only weakly held.
        Logger lucene = Logger.getLogger("org.apache.lucene");
        lucene.setLevel(Level.SEVERE);
        if (Boolean.getBoolean(WATCH_HEAP)) HeapWatch.start();
        try {
            System.exit(AisleCommand.run(Terminal.ofProcess(), System.getenv(), Clock.systemUTC(), args));
        } finally {
            Reference.reachabilityFence(lucene);
        }
    }
}
