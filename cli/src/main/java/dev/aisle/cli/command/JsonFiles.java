package dev.aisle.cli.command;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.builder.file.FileOptions;
import dev.aisle.builder.file.LocalFile;
import dev.aisle.builder.file.UnpackedFile;
import dev.aisle.builder.file.UnpackedFiles;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;

/** Reads the JSON documents that commands are given, settings and events, however they were saved. */
final class JsonFiles {
    /** Lambda's limit on an event, and ample for settings. */
    private static final int MAX_BYTES = 6 * 1024 * 1024;

    /** The part of a parser's message that speaks of its own switches and sources. */
    private static final String PARSER_ADVICE = "(?s)(: enable `| \\([^(]*(\\[Source:|Feature ')).*";

    private JsonFiles() {}

    static Settings readSettings(Shell shell, Path file) throws IOException {
        try {
            return Settings.parse(readObject(shell, file));
        } catch (InvalidInputException e) {
            throw new CommandFailure(file + ": " + e.getMessage(), e);
        }
    }

    static JsonNode readObject(Shell shell, Path file) throws IOException {
        try {
            JsonNode document = Json.MAPPER.readTree(read(shell, file));
            if (!document.isObject()) throw new CommandFailure(file + " must hold one JSON object");
            return document;
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String line = at == null ? "" : " line " + at.getLineNr();
            String cause = e.getOriginalMessage().replaceFirst(PARSER_ADVICE, "");
            throw new CommandFailure(file + line + " is not valid JSON: " + cause, e);
        }
    }

    private static byte[] read(Shell shell, Path file) throws IOException {
        try (var scratch = new Scratch(shell);
                var saved = UnpackedFiles.open(
                        new LocalFile(file), new FileOptions("one JSON object", scratch.path(), null), _ -> {})) {
            if (saved.files().size() > 1)
                throw new CommandFailure(file + " holds several files; unpack the one you meant");
            UnpackedFile only = saved.files().getFirst();
            byte[] content = only.utf8().readNBytes(MAX_BYTES + 1);
            if (content.length > MAX_BYTES) {
                throw new CommandFailure(file + " is over the limit of 6 MB; check that it is the file you meant");
            }
            only.doubts().forEach(shell::warn);
            return content;
        }
    }
}
