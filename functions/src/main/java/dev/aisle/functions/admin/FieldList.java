package dev.aisle.functions.admin;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.aisle.engine.admin.audit.FieldSummary;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.record.privacy.FieldNames;
import dev.aisle.engine.record.privacy.PrivateFields;
import dev.aisle.engine.reply.JsonFields;
import dev.aisle.engine.reply.Reply;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the reply of {@code GET …/fields}: each field, and whether shoppers see it now and under the draft. */
record FieldList(PrivateFields published, PrivateFields draft) {
    void write(List<FieldSummary> fields, JsonGenerator json) throws IOException {
        JsonFields.objects(json, "data", fields.stream().map(this::entry).toList());
    }

    private Reply entry(FieldSummary field) {
        String name = field.name();
        return json -> {
            json.writeStringField("name", name);
            json.writeStringField("label", FieldNames.label(name));
            json.writeStringField("type", field.type().name().toLowerCase(Locale.ROOT));
            json.writeNumberField("products", field.products());
            json.writePOJOField("examples", field.examples());
            json.writeBooleanField("private", published.covers(name));
            json.writeBooleanField("private_by_default", PrivateFields.isInternal(name));
            json.writeBooleanField("always_public", name.equals(StandardField.PRODUCT_ID.key()));
            writeDraft(name, json);
        };
    }

    private void writeDraft(String field, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("draft");
        json.writeBooleanField("private", draft.covers(field));
        json.writeStringField("reason", reason(draft.decide(field)));
        Stream<String> hiding =
                draft.privateNames().stream().filter(name -> draft.names().reaches(name, field));
        Stream<String> opening = draft.publicNames().stream().filter(name -> draft.opens(name, field));
        JsonFields.strings(json, "private_names", hiding.toList());
        JsonFields.strings(json, "public_names", opening.toList());
        json.writeEndObject();
    }

    private static @Nullable String reason(PrivateFields.Decision decision) {
        return switch (decision) {
            case ORDINARY -> null;
            case INTERNAL -> "default";
            case MADE_PRIVATE, MADE_PUBLIC -> "setting";
            case COPY -> "copy";
        };
    }
}
