package dev.aisle.builder.feed.format.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.async.ByteArrayFeeder;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import dev.aisle.builder.file.BadFileException;
import dev.aisle.builder.spill.Sequence;
import dev.aisle.builder.value.BadValueException;
import dev.aisle.engine.input.Json;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** JSON Lines: one object on each line. A broken line costs only itself. */
record JsonLines(String feed, LineSplitter lines) implements Sequence<UnparsedObject> {
    private static final int MAX_LINE_BYTES = 1 << 20;
    private static final byte[] BYTE_ORDER_MARK = {(byte) 0xef, (byte) 0xbb, (byte) 0xbf};
    private static final String REMEDY = "; each line must hold one whole JSON object";

    JsonLines(String feed, InputStream content) {
        this(feed, new LineSplitter(content, MAX_LINE_BYTES));
    }

    @Override
    public @Nullable UnparsedObject next() throws IOException {
        for (LineSplitter.Line line = lines.next(); line != null; line = lines.next()) {
            byte[] bytes = line.bytes();
            if (bytes == null) {
                return UnparsedObject.bad(line.number(), "the line is over the limit of 1 MiB" + REMEDY);
            }
            int start = contentStart(bytes);
            if (start == bytes.length) {
                continue;
            }
            if (!line.ended() && breaksOff(bytes, start)) {
                throw new BadFileException(
                        "%s is cut off: line %d ends in the middle of a record; export or copy it again"
                                .formatted(feed, line.number()));
            }
            return new UnparsedObject(line.number(), bytes.length, () -> parse(bytes, start));
        }
        return null;
    }

    /** Skips blanks and a byte-order mark, which concatenated files have on later lines too. */
    private static int contentStart(byte[] line) {
        int mark = BYTE_ORDER_MARK.length;
        int start = line.length >= mark && Arrays.equals(line, 0, mark, BYTE_ORDER_MARK, 0, mark) ? mark : 0;
        while (start < line.length && (line[start] == ' ' || line[start] == '\t' || line[start] == '\r')) {
            start++;
        }
        return start;
    }

    /** Whether the line is sound JSON as far as it goes, and stops inside an object or array. */
    private static boolean breaksOff(byte[] line, int start) throws IOException {
        try (JsonParser parser = Json.MAPPER.getFactory().createNonBlockingByteArrayParser()) {
            ((ByteArrayFeeder) parser.getNonBlockingInputFeeder()).feedInput(line, start, line.length);
            JsonToken token = parser.nextToken();
            while (token != null && token != JsonToken.NOT_AVAILABLE) {
                token = parser.nextToken();
            }
            return !parser.getParsingContext().inRoot();
        } catch (JsonProcessingException _) {
            return false; // Invalid rather than cut off: parsing the line reports why.
        }
    }

    private static JsonNode parse(byte[] line, int start) {
        if (line[start] != '{') {
            throw bad("the line is not a JSON object");
        }
        try {
            return Json.MAPPER.readTree(line, start, line.length - start);
        } catch (MismatchedInputException _) {
            throw bad("more follows the record");
        } catch (JsonEOFException _) {
            throw bad("the line ends in the middle of a record");
        } catch (JsonProcessingException e) {
            throw bad(UnparsedObject.cause(e));
        } catch (IOException e) {
            throw bad("broken text (" + e.getMessage() + ")");
        }
    }

    private static BadValueException bad(String cause) {
        return new BadValueException(cause + REMEDY);
    }
}
