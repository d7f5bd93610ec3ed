package dev.aisle.builder.source;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.builder.file.BadFileException;
import dev.aisle.engine.input.Json;
import java.io.CharConversionException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Some servers report an error with status 200, in a small JSON object that a feed's reader would take for a product. */
final class ErrorReplies {
    private static final int LONGEST = 4 << 10;
    private static final List<String> COMPLAINTS =
            List.of("error", "errors", "message", "error_description", "errorMessage");
    private static final List<String> OF_PRODUCTS = List.of("product_id", "sku", "price", "name", "stock");

    private ErrorReplies() {}

    /** Throws {@link BadFileException} if the file is such a reply. */
    static void refuse(String name, Path file) throws IOException {
        if (Files.size(file) > LONGEST) return;
        try {
            JsonNode reply = Json.MAPPER.readTree(file.toFile());
            boolean complains =
                    COMPLAINTS.stream().map(reply::path).anyMatch(value -> value.isTextual() || !value.isEmpty());
            if (complains && OF_PRODUCTS.stream().allMatch(field -> reply.findValue(field) == null)) {
                throw new BadFileException(name + " answered with an error instead of a feed: " + reply);
            }
        } catch (JacksonException | CharConversionException _) {
            // It is no JSON, so the feed's reader will say what it is.
        }
    }
}
