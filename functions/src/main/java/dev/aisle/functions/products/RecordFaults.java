package dev.aisle.functions.products;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.input.Fault;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.record.StandardField;
import dev.aisle.functions.http.ApiException;
import dev.aisle.functions.http.Refusal;
import java.util.ArrayList;

/** Gives the faults of a record their codes. */
final class RecordFaults {
    private RecordFaults() {}

    /** @param badId the refusal of an id that is text, but cannot be stored */
    static ApiException refusal(WriteItem item, InvalidInputException invalid, ProductError badId) {
        var causes = new ArrayList<Refusal.Cause>();
        for (Fault fault : invalid.faults()) {
            StandardField field = StandardField.named(fault.field());
            ProductError error = ProductError.WRONG_VALUE;
            if (field != null && !hasType(field, item.json().path(fault.field()))) {
                error = ProductError.WRONG_TYPE;
            } else if (field == StandardField.PRODUCT_ID) {
                error = badId;
            }
            causes.addAll(item.refusal(error, fault.field(), fault.problem())
                    .refusal()
                    .causes());
        }
        return new ApiException(new Refusal(causes));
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
