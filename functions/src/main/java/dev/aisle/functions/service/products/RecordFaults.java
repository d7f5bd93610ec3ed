package dev.aisle.functions.service.products;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.input.Fault;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.record.StandardField;
import dev.aisle.functions.service.ErrorCode;
import dev.aisle.functions.service.ServiceException;
import java.util.ArrayList;

/** Chooses an error code for each fault of an invalid record. */
final class RecordFaults {
    private RecordFaults() {}

    /** @param badId the refusal of an id that is text, but cannot be stored */
    static ServiceException refusal(WriteItem item, InvalidInputException invalid, ErrorCode badId) {
        var causes = new ArrayList<ServiceException.Rejection>();
        for (Fault fault : invalid.faults()) {
            StandardField field = StandardField.named(fault.field());
            ErrorCode error = ErrorCode.WRONG_VALUE;
            if (field != null && !hasType(field, item.json().path(fault.field()))) {
                error = ErrorCode.WRONG_TYPE;
            } else if (field == StandardField.PRODUCT_ID) {
                error = badId;
            }
            causes.addAll(item.refusal(error, fault.field(), fault.problem()).rejections());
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
