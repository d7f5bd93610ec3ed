package dev.aisle.functions.service.products;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Fault;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.StandardField;
import dev.aisle.functions.service.ErrorCode;
import dev.aisle.functions.service.ServiceException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One object of a write: a record, or a product with its records under {@code variants}.
 *
 * @param place where it stands in the request, such as {@code products[2].variants[0]}
 * @param json which is read again if the write loses a race, and so must not be changed
 */
public record WriteItem(String place, JsonNode json) {
    public static final String ID = StandardField.PRODUCT_ID.key();
    public static final String GROUP = StandardField.PRODUCT_GROUP_ID.key();
    public static final String VARIANTS = "variants";

    /** Whether it lists its variants, even if as none. */
    boolean nests() {
        return json.hasNonNull(VARIANTS);
    }

    /** A copy of its fields, without its variants. */
    ObjectNode fields() {
        if (!(json instanceof ObjectNode object)) {
            throw ErrorCode.MALFORMED.of(
                    place, "must be an object such as {\"product_id\": \"a-1\"}, not " + Json.quote(json));
        }
        ObjectNode shallow = object.objectNode().setAll(object);
        shallow.remove(VARIANTS);
        return shallow.deepCopy();
    }

    List<WriteItem> variants() {
        JsonNode list = json.path(VARIANTS);
        if (nests() && !list.isArray()) {
            throw refusal(ErrorCode.WRONG_TYPE, VARIANTS, Json.quote(list) + " is not a list of records");
        }
        return IntStream.range(0, list.size())
                .mapToObj(n -> new WriteItem(place + "." + VARIANTS + "[" + n + "]", list.get(n)))
                .toList();
    }

    /** The text of an id field, or null if it is absent or blank. */
    public @Nullable String id(String field) {
        JsonNode id = json.path(field);
        if (!json.hasNonNull(field) || (id.isTextual() && id.textValue().isBlank())) {
            return null;
        }
        if (!id.isTextual() && !id.isIntegralNumber()) {
            throw refusal(ErrorCode.WRONG_TYPE, field, Json.quote(id) + " is not a string");
        }
        return id.asText();
    }

    /** Its {@code product_id}, or the given refusal. */
    String requireId(ErrorCode missing) {
        String id = id(ID);
        if (id == null) {
            throw refusal(missing, ID, "is required; give each record its id");
        }
        return id;
    }

    /** Checks that it can be a variant of the product with this key. */
    void requireVariantOf(String key) {
        if (!variants().isEmpty()) {
            throw refusal(ErrorCode.UNKNOWN_RELATION, VARIANTS, "is no relation of a variant; nest one level only");
        }
        String group = id(GROUP);
        if (group != null && !group.equals(key)) {
            throw refusal(
                    ErrorCode.FIXED_RELATION,
                    GROUP,
                    "of a nested variant is its product's, " + Json.quote(key)
                            + "; leave it out, or send the record by itself");
        }
    }

    public ServiceException refusal(ErrorCode error, String field, String problem) {
        return error.of(field, problem + " (at `" + place + (field.equals("record") ? "" : "." + field) + "`)");
    }

    /** Chooses a code for each fault of an invalid record. An id that is text, but cannot be stored, gets {@code badId}. */
    ServiceException refusal(InvalidInputException invalid, ErrorCode badId) {
        var causes = new ArrayList<ServiceException.Rejection>();
        for (Fault fault : invalid.faults()) {
            StandardField field = StandardField.named(fault.field());
            ErrorCode error = ErrorCode.WRONG_VALUE;
            if (field != null && !hasType(field, json.path(fault.field()))) {
                error = ErrorCode.WRONG_TYPE;
            } else if (field == StandardField.PRODUCT_ID) {
                error = badId;
            }
            causes.addAll(refusal(error, fault.field(), fault.problem()).rejections());
        }
        return new ServiceException(causes);
    }

    private static boolean hasType(StandardField field, JsonNode value) {
        return switch (field.kind()) {
            case ID -> value.isTextual() || value.isIntegralNumber();
            case TEXT, TEXT_OR_LIST, LIST, PATHS ->
                holdsOnlyText(value, field.kind() == StandardField.Kind.PATHS ? 2 : 0);
            case NUMBER -> value.isNumber();
            case AVAILABILITY, TIME -> value.isTextual();
            case POINT -> value.isObject() && value.valueStream().allMatch(JsonNode::isNumber);
        };
    }

    private static boolean holdsOnlyText(JsonNode value, int levels) {
        return value.isArray()
                ? levels > 0 && value.valueStream().allMatch(element -> holdsOnlyText(element, levels - 1))
                : value.isTextual() || value.isNumber() || value.isNull();
    }
}
