package dev.aisle.cli.command;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.cli.terminal.Terminal;
import dev.aisle.functions.log.Log;
import java.io.IOException;
import java.time.Clock;
import java.util.Map;

/** A command's terminal, environment and clock. Tests supply their own. */
record Shell(Terminal terminal, Map<String, String> environment, Clock clock) {
    void print(String result) throws IOException {
        terminal.print(result);
    }

    void print(JsonNode result) throws IOException {
        terminal.printJson(result.toString());
    }

    /** For the handlers and services that run in this process. */
    Log log() {
        return Log.problemsOnly(this::warn);
    }

    void note(String message) {
        terminal.note(message);
    }

    void warn(String message) {
        terminal.warn(message);
    }
}
