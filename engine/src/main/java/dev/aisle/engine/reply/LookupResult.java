package dev.aisle.engine.reply;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.record.Variant;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The record for one id. {@code variant} is null if there is none, or the caller may not see it. */
public record LookupResult(String id, @Nullable Variant variant, Projection projection) implements Reply {
    @Override
    public void writeFields(JsonGenerator json) throws IOException {
        if (variant == null) {
            json.writeStringField(StandardField.PRODUCT_ID.key(), id);
        } else {
            projection.writeFields(variant, json);
        }
        json.writeBooleanField("_found", variant != null);
    }
}
