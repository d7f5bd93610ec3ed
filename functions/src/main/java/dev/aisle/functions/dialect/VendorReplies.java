package dev.aisle.functions.dialect;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.record.Availability;
import dev.aisle.engine.record.StandardField;
import java.nio.charset.StandardCharsets;
import java.util.UUID;

/** What the replies of several vendors have in common. */
public final class VendorReplies {
    private VendorReplies() {}

    /** A reply's id, derived from the request's. Instances restored from one snapshot would draw the same random ids. */
    public static String uuid(String requestId) {
        return UUID.nameUUIDFromBytes(requestId.getBytes(StandardCharsets.UTF_8))
                .toString();
    }

    /** Vendors know only available or not, and a pre-order counts as available. */
    public static boolean isAvailable(JsonNode record) {
        return !record.path(StandardField.AVAILABILITY.key()).asText().equals(Availability.OUT_OF_STOCK.name());
    }
}
