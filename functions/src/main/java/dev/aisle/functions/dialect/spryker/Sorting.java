package dev.aisle.functions.dialect.spryker;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.Locale;

/** The order that is asked for. Spryker's sorts have the native names, and the other native ones are taken too. */
record Sorting(String name) {
    private static final SerializedString NAMES = new SerializedString("""
            ["rating","name_asc","name_desc","price_asc","price_desc","popularity"]""");
    private static final SerializedString LABELS = new SerializedString("""
            {"rating":"Sort by product ratings","name_asc":"Sort by name ascending",\
            "name_desc":"Sort by name descending","price_asc":"Sort by price ascending",\
            "price_desc":"Sort by price descending","popularity":"Sort by popularity"}""");

    static Sorting take(GlueParameters query) {
        return new Sorting(query.take("sort").toLowerCase(Locale.ROOT));
    }

    void addTo(ObjectNode body) {
        if (!name.isEmpty()) {
            body.put("sort", name);
        }
    }

    void write(JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeFieldName("sortParamNames");
        json.writeRawValue(NAMES);
        json.writeFieldName("sortParamLocalizedNames");
        json.writeRawValue(LABELS);
        json.writeStringField("currentSortParam", name.isEmpty() ? null : name);
        json.writeStringField("currentSortOrder", name.isEmpty() ? null : name.endsWith("_asc") ? "asc" : "desc");
        json.writeEndObject();
    }
}
