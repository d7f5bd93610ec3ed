package dev.aisle.functions.dialect.spryker;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.SerializedString;
import dev.aisle.engine.reply.Reply;
import dev.aisle.engine.request.Order;
import dev.aisle.functions.dialect.QueryParameters;
import java.io.IOException;

/** The order that is asked for. Spryker's sorts have the native names, and the other native ones are accepted too. */
record Sorting(String name) implements Reply {
    private static final SerializedString NAMES = new SerializedString("""
            ["rating","name_asc","name_desc","price_asc","price_desc","popularity"]""");
    private static final SerializedString LABELS = new SerializedString("""
            {"rating":"Sort by product ratings","name_asc":"Sort by name ascending",\
            "name_desc":"Sort by name descending","price_asc":"Sort by price ascending",\
            "price_desc":"Sort by price descending","popularity":"Sort by popularity"}""");

    Order.Sort order() {
        return name.isEmpty()
                ? Order.Sort.RELEVANCE
                : QueryParameters.choice("sort", name, Order.Sort.values(), QueryParameters::lowerCase);
    }

    @Override
    public void writeFields(JsonGenerator json) throws IOException {
        json.writeFieldName("sortParamNames");
        json.writeRawValue(NAMES);
        json.writeFieldName("sortParamLocalizedNames");
        json.writeRawValue(LABELS);
        json.writeStringField("currentSortParam", name.isEmpty() ? null : name);
        json.writeStringField("currentSortOrder", name.isEmpty() ? null : name.endsWith("_asc") ? "asc" : "desc");
    }
}
