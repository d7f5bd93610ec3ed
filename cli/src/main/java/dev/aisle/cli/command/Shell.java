package dev.aisle.cli.command;

import dev.aisle.cli.terminal.Terminal;
import java.io.IOException;
import java.time.Clock;
import java.util.Map;

/** A command's terminal, environment and clock. Tests supply their own. */
record Shell(Terminal terminal, Map<String, String> environment, Clock clock) {
    void print(String result) throws IOException {
        terminal.print(result);
    }

    void note(String message) {
        terminal.note(message);
    }

    void warn(String message) {
        terminal.warn(message);
    }
}
