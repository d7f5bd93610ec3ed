package dev.aisle.builder.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.builder.file.BadFileException;
import dev.aisle.builder.file.Printable;
import dev.aisle.engine.input.Json;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Recognises errors that a server reports with status 200, where a feed's reader would take them for products, or would
 * quote a secret that they repeat. The builder knows no secrets, so it cannot mask them.
 */
final class ErrorReplies {
    private static final int LONGEST = 4 << 10;
    private static final int LONGEST_QUOTE = 500;
    private static final List<String> COMPLAINTS =
            List.of("error", "errors", "message", "error_description", "errorMessage");
    private static final List<String> STATUSES = List.of("status", "code", "statusCode", "status_code");
    private static final List<String> OF_PRODUCTS = List.of("product_id", "sku", "price", "name", "stock");

    /** A script that dies while it writes a feed has sent its 200 already. PHP then adds its complaint, or a whole page. */
    private static final Pattern LAST_WORDS = Pattern.compile(
            "(?:Fatal error(?:</b>)?: (?s:.*) on line (?:<b>)?\\d+(?:</b><br />)?|\\n\\h*</html>)\\s*\\z");

    private ErrorReplies() {}

    /** Throws {@link BadFileException} if the file is such a reply, or ends in one. */
    static void refuse(String name, Path file, SecretMask secrets) throws IOException {
        long size = Files.size(file);
        String start = read(file, 0);
        if (start.startsWith("<")) {
            return; // The feed's reader names a web page, and finds XML that ends early.
        }
        if (LAST_WORDS.matcher(read(file, Math.max(0, size - LONGEST))).find()) {
            throw new BadFileException(
                    name + " is cut off by an error of the script that writes it; see the shop's error log");
        }
        String complaint = size > LONGEST ? "" : complaintIn(start, secrets);
        if (!complaint.isEmpty()) {
            throw new BadFileException(name + " answered with an error instead of a feed: "
                    + Printable.shortened(secrets.apply(complaint), LONGEST_QUOTE));
        }
    }

    /** Empty if the text may be a feed. */
    private static String complaintIn(String text, SecretMask secrets) throws IOException {
        try {
            JsonNode reply = Json.MAPPER.readTree(text);
            boolean isError = (complains(reply) || (reply.isObject() && secrets.isIn(reply.toString())))
                    && OF_PRODUCTS.stream().allMatch(field -> reply.findValue(field) == null);
            return isError ? reply.toString() : "";
        } catch (JacksonException _) {
            // A table's first line names its columns, of which one may happen to be a weak password.
            String first = text.lines().findFirst().orElse("");
            return secrets.isIn(first) && !text.lines().limit(2).allMatch(ErrorReplies::hasCells) ? first : "";
        }
    }

    private static boolean hasCells(String line) {
        return line.chars().filter(c -> ",;|\t".indexOf(c) >= 0).count() >= 2;
    }

    private static boolean complains(JsonNode reply) {
        return COMPLAINTS.stream().map(reply::path).anyMatch(value -> value.isTextual() || !value.isEmpty())
                || Stream.of("success", "ok").map(reply::path).anyMatch(flag -> flag.isBoolean() && !flag.asBoolean())
                || STATUSES.stream()
                        .map(reply::path)
                        .anyMatch(status -> status.isInt() && status.asInt() >= 400 && status.asInt() < 600);
    }

    private static String read(Path file, long from) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(from);
            return new String(in.readNBytes(LONGEST), UTF_8)
                    .replace("\uFEFF", "")
                    .strip();
        }
    }
}
