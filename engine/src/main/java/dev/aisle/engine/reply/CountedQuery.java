package dev.aisle.engine.reply;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;

/** A query to suggest, and how many products it finds. */
public record CountedQuery(String query, int total) implements Reply {
    @Override
    public void writeFields(JsonGenerator json) throws IOException {
        json.writeStringField("query", query);
        json.writeNumberField("total", total);
    }
}
