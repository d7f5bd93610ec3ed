package dev.aisle.engine.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.TextNode;

/** The JSON mapper that all modules share. */
public final class Json {
    /** Keeps decimals digit for digit, refuses text after the value, and bounds nesting. Thread-safe. */
    public static final ObjectMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(
                            StreamReadConstraints.builder().maxNestingDepth(64).build())
                    .build())
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .build();

    private static final int QUOTED_LENGTH = 60;

    private Json() {}

    /** A value as it may stand in a message: in JSON, so that control characters are escaped, and cut short. */
    public static String quote(JsonNode value) {
        String text = value.toString();
        if (text.codePointCount(0, text.length()) <= QUOTED_LENGTH) {
            return text;
        }
        return text.substring(0, text.offsetByCodePoints(0, QUOTED_LENGTH)) + "…";
    }

    public static String quote(String text) {
        return quote(TextNode.valueOf(text));
    }
}
