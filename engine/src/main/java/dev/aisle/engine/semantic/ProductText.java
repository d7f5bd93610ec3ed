package dev.aisle.engine.semantic;

import static dev.aisle.engine.record.StandardField.BRAND;
import static dev.aisle.engine.record.StandardField.CATEGORIES;
import static dev.aisle.engine.record.StandardField.DESCRIPTION;
import static dev.aisle.engine.record.StandardField.TITLE;
import static dev.aisle.engine.record.StandardField.TYPE;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.analysis.PlainText;
import dev.aisle.engine.record.FieldPatterns;
import dev.aisle.engine.record.StandardField;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Predicate;

/** The text that is embedded for a product. It has no price or stock, so most updates need no new vector. */
public final class ProductText {
    private static final List<StandardField> FIELDS = List.of(TITLE, BRAND, TYPE, CATEGORIES, DESCRIPTION);

    /** Embedding time grows with the length, and the rest of a description is mostly about care and delivery. */
    private static final int LONGEST = 200;

    private ProductText() {}

    /** Leaves out private fields, and a part that repeats what stands before it, as a brand often does. */
    public static String of(JsonNode record, Predicate<String> isPrivate) {
        StringJoiner text = new StringJoiner(". ");
        for (StandardField field : FIELDS) {
            if (text.length() < LONGEST && !isPrivate.test(field.key())) {
                String part = part(field, record.path(field.key())).strip().toLowerCase(Locale.ROOT);
                if (!text.toString().contains(part)) {
                    text.add(part);
                }
            }
        }
        return shortened(text.toString());
    }

    /** Whether any of these fields goes into the text. */
    public static boolean drawsOn(FieldPatterns fields) {
        return FIELDS.stream().anyMatch(field -> fields.covers(field.key()));
    }

    private static String part(StandardField field, JsonNode value) {
        return switch (field) {
            case CATEGORIES -> PlainText.ofName(leaf(value.path(0)));
            case DESCRIPTION -> PlainText.ofProse(value.asText(""));
            default -> PlainText.ofName(value.asText(""));
        };
    }

    private static String leaf(JsonNode path) {
        return path.path(path.size() - 1).asText("");
    }

    private static String shortened(String text) {
        if (text.length() <= LONGEST) {
            return text;
        }
        int space = text.lastIndexOf(' ', LONGEST);
        return text.substring(0, space > LONGEST / 2 ? space : LONGEST);
    }
}
